import * as Y from "yjs";
import { ScriptText } from "../../../codegen/index.ts";
import type { ParsedSection, Range } from "../../../graph-model/index.ts";
import { countNewlines, spliceBetween } from "../../../importer/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { type Cursor, selectedBy } from "../../workspace/index.ts";
import { indentIn, scriptFor, shownCode } from "./row-text.ts";
import type { CodeRow, Row } from "./rows.ts";

/**
 * A code block or a note while it is typed in. Each keystroke goes into the script, whether or not
 * it parses, and the lines stay one row until the caret leaves, whatever they read as meanwhile.
 */
export class TypedCode {
  private ends: Cursor | null = null;
  private readonly indent: string;
  /** The exact keys typed, for as long as the script still holds what they gave. */
  typed: { text: string; source: string } | null = null;

  constructor(
    private readonly session: ProjectSession,
    readonly row: CodeRow,
  ) {
    const { section } = row;
    const source = section.text.slice(row.from, row.to).replace(/\n$/, "");
    this.indent = indentIn(source);
    this.hold(section.pieces, { from: row.from, to: row.from + source.length });
    session.undo.stopCapturing();
  }

  /**
   * Where its lines are now, without the last line end. Null once someone else has deleted them.
   */
  rangeIn({ pieces, text }: ParsedSection): Range | null {
    const found = this.ends && selectedBy(this.session.project, pieces, this.ends);
    if (!found || found.head <= found.anchor) return null;
    const from = found.anchor === 0 ? 0 : text.lastIndexOf("\n", found.anchor - 1) + 1;
    const to = text.indexOf("\n", found.head - 1);
    return { from, to: to < 0 ? text.length : to };
  }

  private textIn(section: ParsedSection): string | null {
    const range = this.rangeIn(section);
    if (!range) return null;
    const source = section.text.slice(range.from, range.to);
    return source === this.typed?.source ? this.typed.text : shownCode(this.row.kind, source);
  }

  write(section: ParsedSection, text: string): void {
    const range = this.rangeIn(section);
    if (!range) return;
    const { project, origin } = this.session;
    const source = scriptFor(this.row.kind, text, this.indent);
    const { from, to, insert } = spliceBetween(section.text.slice(range.from, range.to), source);
    const script = new ScriptText(
      project,
      section.pieces.map(({ id }) => id),
    );
    this.typed = { text, source };
    // In one transaction, so that whoever hears of the change finds the new ends.
    project.doc.transact(() => {
      if (from < to || insert)
        script.edit([{ from: range.from + from, to: range.from + to, insert }], origin);
      this.hold(script.pieces, { from: range.from, to: range.from + source.length });
    }, origin);
  }

  /** The rows of a section, with one in place of all that these lines read as. */
  amongRows(section: ParsedSection, rows: readonly Row[]): Row[] {
    const range = this.rangeIn(section);
    if (!range) return [...rows];
    const { from, to } = range;
    const startOf = (row: Row): number =>
      row.kind === "menuEnd" ? row.statement.span.lineStart : row.from;
    const isOwn = (row: Row): boolean => from <= startOf(row) && startOf(row) <= to;
    const others = rows.filter((row) => !isOwn(row));
    const own: Row = {
      ...this.row,
      statement: rows.find(isOwn)?.statement ?? this.row.statement,
      section,
      text: this.textIn(section) ?? "",
      key: 0,
      line: countNewlines(section.text, 0, from),
      from,
      to: Math.min(to + 1, section.text.length),
      signature: section.text.slice(from, to),
    };
    const above = others.findLastIndex(
      (row) => row.from < from || (row.kind === "menuEnd" && row.from === from),
    );
    return others.toSpliced(above + 1, 0, own);
  }

  /**
   * Holds on to the first and the last character, so that lines which a teammate adds around them
   * stay outside.
   */
  private hold(pieces: ParsedSection["pieces"], { from, to }: Range): void {
    const [anchor, head] = [from, to - 1].map((offset, isLast) => {
      const piece = pieces.findLast(({ start }) => start <= offset);
      const text = piece && this.session.project.section(piece.id)?.text;
      return (
        text && Y.createRelativePositionFromTypeIndex(text, offset - piece.start + isLast, -isLast)
      );
    });
    this.ends = anchor && head ? { anchor, head } : null;
  }
}
