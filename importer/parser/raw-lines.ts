import type {
  DatedNames,
  EmbeddedPython,
  InvalidLine,
  RawLine,
  Refusal,
  RefusedWhen,
  Span,
} from "../../graph-model/index.ts";
import { Cursor, SyntaxFault } from "./cursor.ts";

/** What reading a body finds beside its tree. */
export interface BodyNotes {
  readonly python: EmbeddedPython[];
  readonly refusals: Refusal[];
}

/**
 * Reads a line of a screen, ATL, a style or a layered image. It notes where its Python stands, and
 * what the engine would refuse. Only a line that cannot be read at all is left out of the tree.
 */
export class BodyCursor extends Cursor {
  constructor(
    line: RawLine,
    readonly notes: BodyNotes,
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
    if (code) this.notes.python.push({ code, start: start + from, line, form, clause });
    return code;
  }

  refuse(message: string, details: Partial<Refusal> = {}): void {
    this.notes.refusals.push({ line: this.line.span.line, message, ...details });
  }

  /** Refuses a name in the releases that are too old for it. */
  needsRelease(what: string, since: string | null | undefined): void {
    if (since) this.refuse(`${what} needs a newer Ren'Py.`, { before: since });
  }

  /** Refuses a property that is not among `known`. */
  needsProperty(name: string, known: DatedNames, owner: string, when: RefusedWhen = {}): void {
    if (known.has(name)) this.needsRelease(`"${name}"`, known.get(name));
    else {
      const unknown = { word: name, known: [...known.keys()] };
      this.refuse(`"${name}" is not a property of ${owner}.`, { ...when, unknown });
    }
  }

  value(clause: string): string {
    return this.note(this.needExpression(clause), clause);
  }

  /** Simple expressions joined by commas, which make a tuple. */
  values(clause: string): string {
    let value = this.value(clause);
    for (let last: string | null = value; last !== null && this.symbol(","); ) {
      last = this.note(this.expression(), clause);
      value += `,${last ?? ""}`;
    }
    return value;
  }

  /** Whether nothing is left of the line but the colon that opens its block. */
  get atEnd(): boolean {
    return this.done || this.text.slice(this.at).trim() === ":";
  }

  /** Reads the colon that must end this line, and gives the lines that must be below it. */
  block(what: string): readonly RawLine[] {
    if (!this.atEnd) {
      if (this.symbol(":")) this.fail("a new line after the colon");
      this.fail("a colon");
    }
    const { children } = this.line;
    if (!this.symbol(":")) this.refuse(`"${what}" needs a colon at the end of its line.`);
    else if (children.length === 0)
      this.refuse(`"${what}" needs at least one indented line below it.`);
    return children;
  }

  /** The same, for a statement that may have neither. */
  optionalBlock(what: string): readonly RawLine[] {
    return this.done && this.line.children.length === 0 ? [] : this.block(what);
  }

  noBlock(): void {
    const line = this.line.children[0]?.span.line;
    if (line !== undefined)
      this.refuse("This line is indented, but the line above it takes no block.", { line });
  }

  /** Ends a statement that takes no block. */
  end(): void {
    if (this.symbol(":")) this.refuse("This line takes no block, so it cannot end in a colon.");
    else this.noBlock();
    this.finish();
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
  notes: BodyNotes,
  read: (cursor: BodyCursor) => Item | Item[],
): (Item | InvalidLine)[] {
  return lines.flatMap((line): Item | InvalidLine | Item[] => {
    const { python } = notes;
    const noted = python.length;
    const cursor = new BodyCursor(line, notes);
    try {
      return read(cursor);
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      python.length = noted;
      for (const unread of unreadLines([line])) python.push(unread);
      cursor.refuse(fault.message);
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
