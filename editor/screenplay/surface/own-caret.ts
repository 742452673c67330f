import type { SelectionRange } from "@codemirror/state";
import { type Cursor, cursorAt, selectedBy, shareCursor } from "../../workspace/index.ts";
import type { Page, Point } from "../model/page.ts";
import { takesLineBelow } from "../model/places.ts";
import { indexOfKey } from "../model/row-keys.ts";
import { offsetInRow, sectionOffsets } from "../model/row-text.ts";
import { isLoose, isTextRow, type Row, speakerOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";

/** One end of the selection, and its place in the shared text. */
interface End extends Point {
  readonly cursor: Cursor | null;
}

/** Keeps the selection beside its own words while teammates change them, and shows it to them. */
export class OwnCaret {
  private ends: { anchor: End; head: End } | null = null;

  constructor(private readonly model: ScreenplayModel) {}

  remember(page: Page, range: SelectionRange): void {
    const head = this.endAt(page, range.head);
    const anchor = range.empty ? head : this.endAt(page, range.anchor);
    this.ends = anchor && head ? { anchor, head } : null;
    this.model.caret = head
      ? { key: head.row.key, cursor: "prose" in head.row ? head.cursor : null }
      : null;
  }

  share(): void {
    const anchor = this.ends?.anchor.cursor?.head;
    const head = this.ends?.head.cursor?.head;
    shareCursor(this.model.session, head ? { anchor: anchor ?? head, head } : null);
  }

  /** Where the selection is in the model's page. Null if its head's row has gone. */
  find(): { anchor: number; head: number; isExact: boolean } | null {
    const head = this.ends && this.follow(this.ends.head);
    if (!this.ends || !head) return null;
    const anchor = (this.ends.anchor !== this.ends.head && this.follow(this.ends.anchor)) || head;
    const { page } = this.model;
    const positionOf = ({ row, offset }: Point): number => page.positionOf(row.key, offset) ?? 0;
    return {
      anchor: positionOf(anchor),
      head: positionOf(head),
      isExact: anchor.isExact && head.isExact,
    };
  }

  /** After the caret's line has been deleted by someone else, typing goes on where it was. */
  regain(before: Page): void {
    const { model } = this;
    const lost = this.ends?.head.row;
    const keys = new Set(model.rows.map(({ key }) => key));
    const at = before.rows.findIndex(({ key }) => key === lost?.key);
    const own = model.rowsIn(lost?.section.id ?? "");
    const above =
      model.row(before.rows.slice(0, Math.max(0, at)).findLast(({ key }) => keys.has(key))?.key) ??
      own.find(({ kind }) => kind === "heading");
    if (lost?.kind === "dialogue" && above && takesLineBelow(above) && model.session.canEdit)
      model.startLine(above, "below", speakerOf(lost));
    else if (own.length > 0)
      model.focus(model.page.rows.includes(above as Row) ? above : own.find(isTextRow));
  }

  private endAt(page: Page, position: number): End | undefined {
    const point = page.pointAt(position);
    if (!point) return undefined;
    const { row, offset } = point;
    const at = sectionOffsets(row)[offset];
    const cursor =
      at === undefined || isLoose(row) || row.kind === "menuEnd"
        ? null
        : cursorAt(this.model.session.project, row.section.pieces, { anchor: at, head: at });
    return { ...point, cursor };
  }

  private follow({ row: old, offset, cursor }: End): (Point & { isExact: boolean }) | null {
    const { model } = this;
    const { rows } = model.page;
    const row = rows[indexOfKey(rows, old.key)];
    if (!row) return null;
    const at = cursor && selectedBy(model.session.project, row.section.pieces, cursor)?.head;
    const { from, to } = "prose" in row ? row.prose.range : row;
    // The whole line may have been replaced, as for a new speaker.
    if (typeof at !== "number" || at < from || at > to) return { row, offset, isExact: false };
    if (!("prose" in row))
      return { row, offset: row.text === old.text ? offset : offsetInRow(row, at), isExact: true };
    const found = offsetInRow(row, at);
    // Two spaces typed at once by two people read as one. Showing both keeps each caret beside its
    // own words.
    if (
      sectionOffsets(row)[found] !== at &&
      row.text[found - 1] === " " &&
      row.text[found] !== " "
    ) {
      model.typeWords(row, `${row.text.slice(0, found)} ${row.text.slice(found)}`, row.prose.value);
      model.change();
    }
    return { row, offset: found, isExact: true };
  }
}
