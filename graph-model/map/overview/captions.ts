import { memoized } from "../../collections.ts";
import type { Size } from "../geometry.ts";
import { LEAST_TEXT } from "../levels.ts";
import { nameInLines, shortName, widthOfText } from "../short-names.ts";
import { GROUP_ROLES, type Group } from "../structure/types.ts";

/** A tile's measures, in pixels. */
export const TILE = { width: 104, padding: 7, name: 12, nameLine: 15, detailLine: 14 } as const;

export interface CaptionLine {
  readonly kind: "name" | "detail" | "start" | "end";
  readonly text: string;
}

const landmarksOf = memoized(({ scenes }: Group) => ({
  hasStart: scenes.some(({ name, isScreen }) => name === "start" && !isScreen),
  endings: scenes.filter(({ ends }) => ends).map(({ name }) => name),
  labels: scenes.filter(({ isScreen }) => !isScreen).length,
}));

export function sizeInWords(group: Group): string {
  const { labels } = landmarksOf(group);
  const count = labels || group.scenes.length;
  return `${count.toLocaleString("en")} ${labels ? "label" : "screen"}${count === 1 ? "" : "s"}`;
}

/** What a group's tile says, in some width: its name, and whether the story starts or ends in it. */
export function captionOf(group: Group, siblings: readonly string[], width: number): CaptionLine[] {
  const room = width - 2 * TILE.padding;
  const fits = (text: string): boolean => widthOfText(text, LEAST_TEXT) <= room;
  const { hasStart, endings } = landmarksOf(group);
  const lines = nameInLines(group.name, siblings, { room, size: TILE.name, lines: 3 }).map(
    (text): CaptionLine => ({ kind: "name", text }),
  );
  const [ending = ""] = endings;
  const end =
    endings.length > 1
      ? `${endings.length} endings`
      : group.scenes.length === 1
        ? "Ending"
        : `End: ${shortName(ending, [group.scenes[0]?.name ?? ""], (text) => fits(`End: ${text}`))}`;
  if (hasStart) lines.push({ kind: "start", text: "Start" });
  if (endings.length > 0) lines.push({ kind: "end", text: end });
  if (group.role === "hub")
    return [...lines, { kind: "detail", text: `${GROUP_ROLES.hub} · ${group.ways.length} ways` }];
  if (hasStart || endings.length > 0) return lines;
  const size = sizeInWords(group);
  const role = group.role === "spine" || group.role === "helpers" ? size : GROUP_ROLES[group.role];
  const text = role !== size && fits(`${role} · ${size}`) ? `${role} · ${size}` : role;
  return [...lines, { kind: "detail", text }];
}

export const heightOfCaption = (lines: readonly CaptionLine[]): number =>
  lines.reduce(
    (sum, { kind }) => sum + (kind === "name" ? TILE.nameLine : TILE.detailLine),
    2 * TILE.padding,
  );

export const leastTileSize = memoized(
  (group: Group): Size => ({
    width: TILE.width,
    height: heightOfCaption(captionOf(group, [], TILE.width)),
  }),
);
