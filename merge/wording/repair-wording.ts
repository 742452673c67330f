import { livingBetween, unpackKeys } from "../edit-log/characters.ts";
import type { EditLog, StepOf } from "../edit-log/edit-log.ts";
import type { Repair } from "../repairs/repair.ts";
import { type LinePlace, placesOf } from "./line-anchors.ts";
import { LineHistories, type LineStep, stepAnchors } from "./line-histories.ts";
import { mergeVersions, readsSame, withCodeOf } from "./merge-versions.ts";
import { RewordedLine } from "./reworded-line.ts";
import type { Rewording } from "./rewording.ts";
import { type Wording, writeWording } from "./write-wording.ts";

/** Replays people's changes by word, from the last state of the line that they all had. */
function rightWording(
  line: RewordedLine,
  isFresh: (rewording: Rewording) => boolean,
): Wording | undefined {
  const { lastMerge, hasLateEdits, text } = line;
  const concurrent = hasLateEdits ? undefined : line.firstConcurrent(isFresh);
  if (!concurrent && !hasLateEdits && !line.isGarbled) return undefined;
  const first = lastMerge ? undefined : concurrent;
  const changes = line.changesFrom(first);
  const start = line.stateBefore(first);
  const merged = mergeVersions(start, changes, text);
  const result = withCodeOf(text, merged.result, changes);
  const standing = changes.findLast((change) => !merged.lost.includes(change));
  const author = standing?.rewordings.at(-1)?.step.author ?? lastMerge?.author;
  // Two people who type side by side can look, as text, like two who changed one word.
  const isRight =
    merged.lost.length > 0 ? line.hasOnlyGrown(changes, start) : readsSame(result, text);
  if (isRight && changes.length === 0) return undefined;
  if (isRight) return { result: text, author, lost: [] };
  const leftOut = line
    .leftOut([result, ...merged.lost.map(({ after }) => after)])
    .map((rewording) => ({ after: rewording.after, rewordings: [rewording], outdates: [] }));
  const lost = [...merged.lost, ...leftOut].map(({ after, rewordings, outdates }) => ({
    text: withCodeOf(text, after, changes),
    rewording: rewordings.at(-1),
    outdates,
  }));
  return { result, author, lost };
}

const isSamePlace = (one: LinePlace, other: LinePlace): boolean =>
  one.text === other.text && one.to === other.to;

function repairLine(editLog: EditLog, step: StepOf<"reword">): (() => void) | undefined {
  const histories = LineHistories.of(editLog);
  const places = placesOf(editLog, stepAnchors(step), step.by);
  // A line that two people moved to two places has two histories from then on.
  const isAt = (place: LinePlace, other: LineStep): boolean =>
    String(stepAnchors(other)) === String(stepAnchors(step)) ||
    (other.kind === "merge" &&
      unpackKeys(other.anchors).some((key) =>
        placesOf(editLog, [key]).some((one) => isSamePlace(one, place)),
      )) ||
    placesOf(editLog, stepAnchors(other), other.by).some((one) => isSamePlace(one, place));
  for (const place of places) {
    const keys = livingBetween(place.text, place.from, place.to + 1).map(({ key }) => key);
    const related = histories.sameLine(step, keys);
    const here = related.filter((other) => isAt(place, other));
    const elsewhere = related.filter((other) => !here.includes(other));
    const rewordingsOf = (steps: LineStep[]): Rewording[] =>
      steps.flatMap((other) => (other.kind === "reword" ? histories.read(other) : []));
    const mergesOf = (steps: LineStep[]) => steps.filter((other) => other.kind === "merge");
    const line = new RewordedLine(
      editLog,
      place,
      rewordingsOf(here),
      mergesOf(here),
      mergesOf(elsewhere),
      rewordingsOf(elsewhere),
    );
    const wording = rightWording(line, (rewording) => !histories.isChecked(rewording.step));
    if (wording) return () => writeWording(editLog, line, wording);
  }
  return undefined;
}

/**
 * Yjs merges by character, which blends two rewordings of one word. This merges people's versions
 * by word instead: changes to different words all stand, and a version that overlaps another
 * becomes a conflict.
 */
export const repairWording: Repair = ({ editLog, section }) => {
  const histories = LineHistories.of(editLog);
  for (const step of editLog.steps(section, "reword")) {
    if (histories.isChecked(step)) continue;
    const isShared = histories.sameLine(step).some(({ by }) => by !== step.by);
    const repair =
      isShared || editLog.steps(section, "cut").some(({ by }) => by !== step.by)
        ? repairLine(editLog, step)
        : undefined;
    if (repair) return repair;
    histories.markChecked(step);
  }
  return undefined;
};
