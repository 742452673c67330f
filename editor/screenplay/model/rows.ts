import { readChange } from "../../../codegen/index.ts";
import type {
  Block,
  Branch,
  Choice,
  ParsedSection,
  Prose,
  Span,
  Statement,
  StatementOf,
} from "../../../graph-model/index.ts";
import { countNewlines } from "../../../importer/index.ts";
import type { Conflict } from "../../../merge/index.ts";
import { hasUnreadLines } from "./unread-lines.ts";

/**
 * Where a line with no words yet will go: `after` passes a row's whole block. It is not in the
 * script until it has some.
 */
export type BlankPlace = "before" | "below" | "after";

type Details =
  | {
      kind: "dialogue";
      statement: StatementOf<"say">;
      prose: Prose;
      menu: StatementOf<"menu"> | null;
    }
  | { kind: "choice"; statement: StatementOf<"menu">; prose: Prose; choice: Choice }
  | {
      kind: "blank";
      statement: Statement;
      who: string | null;
      beside: Row | null;
      place: BlankPlace;
    }
  | { kind: "branch"; statement: StatementOf<"if"> | StatementOf<"while">; branch: Branch }
  | { kind: "menu" | "menuEnd"; statement: StatementOf<"menu"> }
  | { kind: "heading"; statement: Statement; block: Block }
  | { kind: "direction" | "code"; statement: Statement }
  | { kind: "note"; statement: Statement }
  | { kind: "conflict"; statement: Statement; conflict: Conflict };

/** One line of the screenplay. */
export type Row = Details & {
  section: ParsedSection;
  /** What the surface holds for it. Like the key, it is given after the rows are read. */
  text: string;
  /** Stays the same while the line is edited or moved. */
  key: number;
  depth: number;
  /** From 0 within the section. */
  line: number;
  /** Its own text in the section, without any block below it. */
  from: number;
  to: number;
  /** Two rows of one kind look the same if their signatures are equal. */
  signature: string;
};

export type RowOf<Kind extends Row["kind"]> = Row & { kind: Kind };
export type TextRow = RowOf<"dialogue" | "choice" | "blank">;

export type ProseRow = RowOf<"dialogue" | "choice">;
export type CodeRow = RowOf<"code" | "note">;

export const isCodeRow = (row: Row): row is CodeRow => row.kind === "code" || row.kind === "note";

/** A blank line that the script does not have, as against one that stands for `pass`. */
export const isLoose = (row: Row): boolean => row.kind === "blank" && row.beside !== null;

export const isTextRow = (row: Row): row is TextRow =>
  row.kind === "dialogue" || row.kind === "choice" || row.kind === "blank";

/** Whether a row is drawn with controls, and has no text to type in. */
export const isObjectRow = (row: Row): boolean => !isTextRow(row) && !isCodeRow(row);

export const speakerOf = (row: Row | undefined): string | null => {
  const who = row?.kind === "blank" ? row.who : row?.kind === "dialogue" ? row.statement.who : null;
  return who === "extend" ? null : who;
};

/** The row of a section that holds one of its lines, counted from 0. */
export const rowAtLine = (rows: readonly Row[], line: number): Row | undefined =>
  rows.findLast((row) => row.kind !== "menuEnd" && !isLoose(row) && row.line <= line) ?? rows[0];

/** Whether a statement is shown with controls, and not as code. */
function hasForm(statement: Statement): boolean {
  switch (statement.kind) {
    case "scene":
    case "show":
      return statement.atl.length === 0 && statement.image?.expression === null;
    case "hide":
      return statement.image.expression === null;
    case "jump":
      return "name" in statement.target;
    case "call":
      return "name" in statement.target && statement.arguments === null;
    case "return":
      return statement.value === null;
    case "nvl":
      return statement.action === "clear";
    case "pythonLine":
      return readChange(statement.code) !== null;
    default:
      return statement.kind === "with" || statement.kind === "audio" || statement.kind === "pause";
  }
}

class RowReader {
  readonly rows: Row[] = [];
  /** Everything above this offset has its rows. */
  private done = 0;
  private doneLine = 0;

  private readonly text: string;

  constructor(
    private readonly section: ParsedSection,
    private readonly conflicts: readonly Conflict[],
  ) {
    this.text = section.text;
  }

  block(block: Block, depth: number): void {
    for (const statement of block) this.statement(statement, depth);
  }

  /** Rows for the comments and conflicts between what has been read and an offset. */
  notes(statement: Statement, end: number, depth: number): void {
    for (const conflict of this.conflicts) {
      const { from, to, line } = conflict;
      if (from < this.done || from > end) continue;
      this.comments(statement, from, depth);
      const signature = this.text.slice(from, to);
      this.rows.push({
        kind: "conflict",
        statement,
        conflict,
        section: this.section,
        text: "",
        key: 0,
        depth,
        line,
        from,
        to,
        signature,
      });
      this.done = to;
      this.doneLine = line + countNewlines(signature);
    }
    this.comments(statement, end, depth);
  }

  private comments(statement: Statement, end: number, depth: number): void {
    const gap = end - this.done > 1 ? this.text.slice(this.done, end) : "";
    for (const { 0: lines, index } of gap.includes("#")
      ? gap.matchAll(/(?:^[ \t]*#.*(?:\n|$))+/gm)
      : []) {
      const from = this.done + index;
      const line = this.doneLine + countNewlines(gap, 0, index);
      this.rows.push({
        kind: "note",
        statement,
        section: this.section,
        text: "",
        key: 0,
        depth,
        line,
        from,
        to: from + lines.length,
        signature: lines,
      });
    }
  }

  /** Reads on to the end of some lines. False if they are shown by a conflict, between git's markers. */
  private readTo(statement: Statement, span: Span, depth: number, end: number): boolean {
    const { line, lineStart } = span;
    this.notes(statement, lineStart, depth);
    if (end > this.done) {
      this.done = end;
      this.doneLine = line + countNewlines(this.text, lineStart, end);
    }
    return !this.conflicts.some(({ from, to }) => from <= lineStart && end <= to);
  }

  private add(details: Details, span: Span, depth: number, end = span.lineEnd): void {
    if (!this.readTo(details.statement, span, depth, end)) return;
    this.rows.push({
      section: this.section,
      text: "",
      key: 0,
      depth,
      line: span.line,
      from: span.lineStart,
      to: end,
      signature: this.text.slice(span.start, end),
      ...details,
    });
  }

  private say(
    statement: StatementOf<"say">,
    depth: number,
    menu: StatementOf<"menu"> | null,
  ): void {
    const { span, parts, who } = statement;
    if (!this.readTo(statement, span, depth, span.lineEnd)) return;
    const isWhole = parts.length === 1;
    for (const prose of parts) {
      const { range } = prose;
      const below = prose === parts[0] ? 0 : countNewlines(this.text, span.start, range.from);
      this.rows.push({
        kind: "dialogue",
        statement,
        prose,
        menu,
        section: this.section,
        text: "",
        key: 0,
        depth,
        line: span.line + below,
        from: isWhole ? span.lineStart : range.from,
        to: isWhole ? span.lineEnd : range.to,
        signature: isWhole ? this.text.slice(span.start, span.lineEnd) : `${who} ${prose.value}`,
      });
    }
  }

  private menu(statement: StatementOf<"menu">, depth: number): void {
    const { span, prompt, choices } = statement;
    this.add({ kind: "menu", statement }, span, depth);
    for (const item of [...(prompt ? [prompt] : []), ...choices].sort(
      (a, b) => a.span.start - b.span.start,
    )) {
      if ("kind" in item) this.say(item, depth + 1, statement);
      else {
        this.add(
          { kind: "choice", statement, choice: item, prose: item.text },
          item.span,
          depth + 1,
        );
        this.block(item.block ?? [], depth + 2);
      }
    }
    const from = span.blockEnd;
    const line = this.doneLine - 1;
    this.rows.push({
      kind: "menuEnd",
      statement,
      section: this.section,
      text: "",
      key: 0,
      depth: depth + 1,
      line,
      from,
      to: from,
      signature: "",
    });
  }

  private statement(statement: Statement, depth: number): void {
    const { span } = statement;
    const [script] =
      statement.kind === "custom" && statement.sequential && !statement.init
        ? statement.blocks
        : [];
    if (statement.kind === "say" && statement.parts.length > 0) this.say(statement, depth, null);
    else if (
      (statement.kind === "menu" || statement.kind === "if") &&
      hasUnreadLines(this.text, statement)
    )
      this.add({ kind: "code", statement }, span, depth, span.blockEnd);
    else if (statement.kind === "menu") this.menu(statement, depth);
    else if (statement.kind === "pass")
      this.add({ kind: "blank", statement, who: null, beside: null, place: "below" }, span, depth);
    else if (statement.kind === "if" || statement.kind === "while") {
      for (const branch of statement.kind === "if" ? statement.branches : [statement]) {
        this.add({ kind: "branch", statement, branch }, branch.span, depth);
        this.block(branch.block, depth + 1);
      }
    } else if (statement.kind === "label" || script?.length) {
      const block = statement.kind === "label" ? statement.block : (script ?? []);
      this.add({ kind: "heading", statement, block }, span, depth);
      this.block(block, statement.kind === "label" && depth === 0 ? 0 : depth + 1);
    } else
      this.add(
        { kind: hasForm(statement) ? "direction" : "code", statement },
        span,
        depth,
        span.blockEnd,
      );
  }
}

/** A section as a flat list of lines. Their keys and texts are yet to be given. */
export function rowsOf(section: ParsedSection, conflicts: readonly Conflict[] = []): Row[] {
  const { text, statements } = section;
  const reader = new RowReader(section, conflicts);
  const last = statements.at(-1);
  reader.block(statements, 0);
  if (last) reader.notes(last, text.length, 0);
  return reader.rows;
}
