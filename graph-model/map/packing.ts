import type { Point } from "../document.ts";
import type { Size } from "./geometry.ts";

export interface Arrangement extends Size {
  readonly places: ReadonlyMap<string, Point>;
}

/** Sets parts in rows, in order. Low parts stand one above another beside a tall one. */
export function pack(parts: readonly Arrangement[], gap: Size, page: number): Arrangement {
  const places = new Map<string, Point>();
  let row = { y: 0, height: 0 };
  let column = { x: 0, width: -gap.width, used: Infinity };
  let width = 0;
  for (const part of parts) {
    const fitsBelow = column.used + part.height <= row.height && column.x + part.width <= page;
    if (!fitsBelow) {
      column = { x: column.x + column.width + gap.width, width: 0, used: 0 };
      if (column.x > 0 && column.x + part.width > page) {
        row = { y: row.y + row.height + gap.height, height: 0 };
        column.x = 0;
      }
    }
    for (const [id, { x, y }] of part.places)
      places.set(id, { x: column.x + x, y: row.y + column.used + y });
    row.height = Math.max(row.height, part.height);
    column.width = Math.max(column.width, part.width);
    column.used += part.height + gap.height;
    width = Math.max(width, column.x + column.width);
  }
  return { places, width, height: row.y + row.height };
}
