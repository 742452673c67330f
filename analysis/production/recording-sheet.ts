import type { Story } from "../../graph-model/index.ts";
import { ACTOR_COLUMNS, actorRows } from "../statistics/actor-lines.ts";
import { csvOf } from "../statistics/csv.ts";
import type { RecordingLine } from "./recording-lines.ts";

/** A recording script as a sheet, of one character or of all. */
export function recordingCsv(
  story: Story,
  lines: readonly RecordingLine[],
  character?: string,
): string {
  const rows = lines.flatMap(({ line, expression, direction, before, after, state, take }) =>
    actorRows(story, line, character, expression).map((row) => [
      ...row,
      direction,
      before,
      after,
      state,
      take ?? "",
    ]),
  );
  return csvOf([[...ACTOR_COLUMNS, "Direction", "Before", "After", "State", "Take"], ...rows]);
}
