// What the preview does with each of the engine's names. Like listing.ts, it is not for the
// editor's first load.
import { listedName } from "./listing.ts";
import { SUPPORT_ROWS, type SupportRow } from "./support-rows.ts";

export { UNPLAYED_PROPERTIES } from "./support-rows.ts";
export type { SupportRow };
export { SUPPORT_ROWS };

export const namesInRow = ({ owner, names }: SupportRow): string[] =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => (owner ? `${owner}.${name}` : name));

let rows: ReadonlyMap<string, SupportRow> | undefined;

/** The row that names it, or else the one that names what it is a member of. */
export function supportRowOf(name: string): SupportRow | undefined {
  rows ??= new Map(SUPPORT_ROWS.flatMap((row) => namesInRow(row).map((own) => [own, row])));
  const dot = name.lastIndexOf(".");
  return rows.get(name) ?? (dot < 0 ? undefined : supportRowOf(name.slice(0, dot)));
}

/** Null for a name that the manual leaves out. Most of those give a notice when they are called. */
export function previewOf(name: string): "plays" | SupportRow["preview"] | null {
  return supportRowOf(name)?.preview ?? (listedName(name)?.page ? "plays" : null);
}
