import { type Splice, spliceBetween } from "../../../importer/index.ts";
import { indexOfKey } from "./row-keys.ts";
import { isLoose, type Row } from "./rows.ts";

/** A place in a row's text. */
export interface Point {
  readonly row: Row;
  readonly offset: number;
}

/** Rows from an offset in the first to an offset in the last. A caret is an empty one. */
export interface Passage {
  readonly rows: readonly [Row, ...Row[]];
  readonly start: number;
  readonly end: number;
}

/** Rows as one text, with a line end after each but the last. A position is an offset in that. */
export class Page {
  /** With one more for a row after the last. */
  private readonly starts: Uint32Array;
  readonly length: number;

  /** The rows that an `earlier` page has in the same places are not read again. */
  constructor(
    readonly rows: readonly Row[],
    earlier?: Page,
  ) {
    const starts = new Uint32Array(rows.length + 1);
    let next = 0;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as Row;
      next +=
        row === earlier?.rows[at]
          ? (earlier.starts[at + 1] ?? 0) - (earlier.starts[at] ?? 0)
          : row.text.length + 1;
      starts[at + 1] = next;
    }
    this.starts = starts;
    this.length = Math.max(0, next - 1);
  }

  textOf(first = 0, end = this.rows.length): string {
    return this.rows
      .slice(first, end)
      .map(({ text }) => text)
      .join("\n");
  }

  startOf(index: number): number {
    return Math.min(this.starts[index] ?? this.length, this.length);
  }

  indexAt(position: number): number {
    let low = 0;
    let high = this.rows.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  pointAt(position: number): Point | undefined {
    const index = this.indexAt(position);
    const row = this.rows[index];
    return row && { row, offset: position - this.startOf(index) };
  }

  /** An offset past the row's end is its end. */
  positionOf(key: number, offset: number): number | undefined {
    const index = indexOfKey(this.rows, key);
    const row = this.rows[index];
    return row && this.startOf(index) + Math.min(offset, row.text.length);
  }

  passage(from: number, to: number): Passage | undefined {
    const first = this.indexAt(from);
    const last = this.indexAt(to);
    const [head, ...rest] = this.rows.slice(first, last + 1);
    return (
      head && {
        rows: [head, ...rest],
        start: from - this.startOf(first),
        end: to - this.startOf(last),
      }
    );
  }

  /** The page as it reads once something has been typed in a row. */
  withText({ key }: Row, text: string): Page {
    const index = indexOfKey(this.rows, key);
    const row = this.rows[index];
    return row ? new Page(this.rows.with(index, { ...row, text }), this) : this;
  }

  /** Where the last difference from this page ends in another. The caret goes there after an undo. */
  endOfChangeIn(next: Page): number | undefined {
    const isSame = (old: Row | undefined, row: Row | undefined): boolean =>
      old?.signature === row?.signature && old?.text === row?.text;
    const olds = this.rows.filter((row) => !isLoose(row));
    const news = next.rows;
    const shortest = Math.min(olds.length, news.length);
    let tail = 0;
    while (tail < shortest && isSame(olds.at(-1 - tail), news.at(-1 - tail))) tail++;
    if (tail === olds.length && tail === news.length) return undefined;
    const index = Math.max(0, news.length - 1 - tail);
    const old = olds.length === news.length ? (olds[index]?.text ?? "") : "";
    const { from, insert } = spliceBetween(old, news[index]?.text ?? "");
    return next.startOf(index) + from + insert.length;
  }

  /** The changes that turn this page's text into another's. */
  changesTo(next: Page): Splice[] {
    const olds = this.rows;
    const news = next.rows;
    const isSame = (old: Row | undefined, row: Row | undefined): boolean =>
      old === row || (old?.key === row?.key && old?.text === row?.text);
    const shortest = Math.min(olds.length, news.length);
    let head = 0;
    while (head < shortest && isSame(olds[head], news[head])) head++;
    let tail = 0;
    while (head + tail < shortest && isSame(olds.at(-1 - tail), news.at(-1 - tail))) tail++;
    const change = (index: number, before: string, after: string): Splice[] => {
      if (before === after) return [];
      const { from, to, insert } = spliceBetween(before, after);
      return [{ from: this.startOf(index) + from, to: this.startOf(index) + to, insert }];
    };
    if (olds.length === news.length)
      return olds
        .slice(head, olds.length - tail)
        .flatMap(({ text }, at) => change(head + at, text, news[head + at]?.text ?? ""));
    // With a row on each side, so that the line ends between are counted.
    const first = Math.max(0, head - 1);
    const kept = Math.max(0, tail - 1);
    return change(
      first,
      this.textOf(first, olds.length - kept),
      next.textOf(first, news.length - kept),
    );
  }
}
