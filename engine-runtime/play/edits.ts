// Brings a playthrough back to the same line after the story has been edited.
import type { Story } from "../../graph-model/index.ts";
import { bookmarkOf, lineAfterEdit, playToBookmark } from "./bookmarks.ts";
import type { Playthrough } from "./playthrough.ts";
import type { MoveSpot, SavedPlay } from "./stored-places.ts";

export const spotsAfterEdit =
  (before: Story | undefined, after: Story): MoveSpot =>
  (spot) => {
    const was = before?.sections.get(spot?.section ?? "");
    const is = after.sections.get(spot?.section ?? "");
    return spot && was && is && was !== is
      ? { ...spot, line: lineAfterEdit(was.text, is.text, spot.line) }
      : spot;
  };

/** Replays only from where the story first entered a changed section. Returns whether it arrived. */
export function catchUp(playthrough: Playthrough, before: Story, saved: SavedPlay): boolean {
  const { story } = playthrough.interpreter.program;
  if (!playthrough.rewindBefore((id) => before.sections.get(id) !== story.sections.get(id)))
    return false;
  const kept = bookmarkOf(playthrough.turns, saved.spot);
  const decisions = saved.decisions.slice(kept.decisions.length);
  const passed = decisions.length > 0 ? saved.passed : saved.passed - kept.passed;
  return playToBookmark(playthrough, { decisions, spot: saved.spot, passed });
}
