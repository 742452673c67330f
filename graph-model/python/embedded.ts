import type { RawLine } from "../source.ts";

/** A piece of Python in a script, a screen, ATL, a style or a layered image. */
export interface EmbeddedPython {
  readonly code: string;
  /** The offset of `code` in its section. */
  readonly start: number;
  /** Where its logical line starts in the section, from 0. */
  readonly line: number;
  readonly form:
    | "statement"
    | "expression"
    /**
     * The value of a property or a clause. Words that the parser does not know are taken for these
     * too.
     */
    | "property"
    /** What a `define`, a loop or a parameter gives a value to. */
    | "target"
    /** The name of an argument in a call to a label. */
    | "keyword"
    /** A line that could not be parsed, whose words may or may not be Python. */
    | "unread";
  /** The word that it belongs to, such as `at`, `action` or `$`. */
  readonly clause: string;
  /** The lines below a line of a Python block. */
  readonly block?: readonly EmbeddedPython[];
}

export const pythonLines = (lines: readonly RawLine[]): EmbeddedPython[] =>
  lines.map(({ text, span, children }) => ({
    code: text,
    start: span.start,
    line: span.line,
    form: "statement",
    clause: "python",
    block: pythonLines(children),
  }));
