// A save names lines by number, and the script may be edited before it is loaded.
import { perSection, type Story, shortDigest } from "../../graph-model/index.ts";
import type { Device } from "../machine/devices.ts";
import { needsDecision } from "../machine/events.ts";
import type { SourceLocation } from "../program/source-location.ts";
import { type Bookmark, bookmarkOf, lineAfterEdit } from "./bookmarks.ts";
import type { Playthrough } from "./playthrough.ts";
import type { Start } from "./start.ts";

/** A playthrough as it is kept in a save slot or a link. */
export interface SavedPlay extends Start, Bookmark {
  /** By section, what its lines were, so that a place in it is found again after edits. */
  readonly digests?: Readonly<Record<string, string>>;
  /** The game saved it, so going back to it counts as loading. */
  readonly isSave?: boolean;
  /** Its answers name the buttons of this device's screens. Without it, a computer's. */
  readonly device?: Device;
}

export type MoveSpot = <Given extends SourceLocation | null>(spot: Given) => Given;

export function savedPlay(playthrough: Playthrough, turns = playthrough.turns): SavedPlay {
  const { start, event, interpreter } = playthrough;
  const { device, spot } = interpreter;
  const bookmark = bookmarkOf(turns, event.event === "end" ? null : spot);
  return { ...start, ...bookmark, ...(device !== "computer" && { device }) };
}

export const movedPlay = (saved: SavedPlay, moved: MoveSpot): SavedPlay => ({
  ...saved,
  at: typeof saved.at === "string" ? saved.at : moved(saved.at),
  spot: moved(saved.spot),
  decisions: saved.decisions.map((one) => ({ ...one, spot: moved(one.spot) })),
});

/** A few characters for each line tell lines apart, and keep a link short. */
const digestOf = perSection(({ text }) =>
  text
    .split("\n")
    .map((line) => shortDigest(line.trim()).slice(0, 4))
    .join("\n"),
);

export function withDigests(saved: SavedPlay, story: Story): SavedPlay {
  const { spot, at, decisions } = saved;
  // A choice is found by its words, and needs no line.
  const others = decisions.flatMap((one) => (needsDecision(one) ? [] : [one.spot]));
  const sections = [spot, typeof at === "string" ? null : at, ...others].flatMap(
    (one) => story.sections.get(one?.section ?? "") ?? [],
  );
  return { ...saved, digests: Object.fromEntries(sections.map((one) => [one.id, digestOf(one)])) };
}

export function afterEdits({ digests = {}, ...saved }: SavedPlay, story: Story): SavedPlay {
  return movedPlay(saved, (spot) => {
    const section = story.sections.get(spot?.section ?? "");
    const before = section && digests[section.id];
    return spot && before
      ? { ...spot, line: lineAfterEdit(before, digestOf(section), spot.line) }
      : spot;
  });
}
