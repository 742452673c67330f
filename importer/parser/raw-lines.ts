import type { EmbeddedPython, InvalidLine, RawLine, Span } from "../../graph-model/index.ts";
import { Cursor, SyntaxFault } from "./cursor.ts";

/** Reads a line of a screen, ATL, a style or a layered image, and notes where its Python stands. */
export class BodyCursor extends Cursor {
  constructor(
    line: RawLine,
    readonly python: EmbeddedPython[],
  ) {
    super(line);
  }

  /** Notes `code`, which by default is what was read last. */
  note<Code extends string | null>(
    code: Code,
    clause: string,
    form: EmbeddedPython["form"] = "property",
    from = this.at - (code?.length ?? 0),
  ): Code {
    const { start, line } = this.line.span;
    if (code) this.python.push({ code, start: start + from, line, form, clause });
    return code;
  }

  value(clause: string): string {
    return this.note(this.needExpression(clause), clause);
  }

  /** Simple expressions joined by commas, which make a tuple. */
  values(clause: string): string {
    let value = this.value(clause);
    while (this.symbol(",")) value += `,${this.note(this.expression(), clause) ?? ""}`;
    return value;
  }

  /** Whether nothing is left of the line but the colon that opens its block. */
  get atEnd(): boolean {
    return this.done || this.text.slice(this.at).trim() === ":";
  }
}

export const unreadLines = (lines: readonly RawLine[]): EmbeddedPython[] =>
  lines.flatMap(({ text, span, children }) => [
    { code: text, start: span.start, line: span.line, form: "unread", clause: "" },
    ...unreadLines(children),
  ]);

/** Reads each line by itself, so that a syntax error costs only its own line. */
export function readEach<Item>(
  lines: readonly RawLine[],
  python: EmbeddedPython[],
  read: (cursor: BodyCursor) => Item | Item[],
): (Item | InvalidLine)[] {
  return lines.flatMap((line): Item | InvalidLine | Item[] => {
    const noted = python.length;
    try {
      return read(new BodyCursor(line, python));
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      python.length = noted;
      for (const unread of unreadLines([line])) python.push(unread);
      return { kind: "fault", message: fault.message, line: line.span.line };
    }
  });
}

/** The clauses that end a statement's first line, as a line of their own. */
export function clausesAsLine(clauses: string, span: Span, text: string): RawLine {
  const header = text.slice(span.start, span.end).replace(/:$/, "").trimEnd();
  const start = span.start + header.length - clauses.length;
  return { text: clauses, span: { ...span, start }, children: [] };
}

/** The source of a Python block, indented as it is written, with the line that it starts on. */
export function pythonBlock(
  text: string,
  header: Pick<RawLine, "span">,
): { code: string; line: number } {
  return {
    code: text.slice(header.span.lineEnd, header.span.blockEnd),
    line: header.span.line + 1,
  };
}
