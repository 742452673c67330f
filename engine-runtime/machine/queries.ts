import { statementsAfter } from "../program/look-ahead.ts";
import type { Ruler } from "../stage/layout/ruler.ts";
import type { Cursor } from "./cursor.ts";
import { TABLE_QUERIES } from "./engine-names.ts";
import type { Queries, SlotSummaries } from "./messages.ts";
import type { GameData } from "./python.ts";

/** Answers what the Python layer asks about the game and about where the story is. */
export const queriesAbout = (
  cursor: Cursor,
  data: GameData,
  ruler: Ruler,
  slots: () => SlotSummaries,
): Queries => ({
  ...TABLE_QUERIES,
  measure: ([shape, room]) => ruler.measure(shape, room),
  bounds: ([shape, room]) => ruler.bounds(shape, room),
  has_label: (name) => cursor.program.label(name) !== null,
  labels: () => cursor.program.labelNames,
  languages: () => cursor.program.languages,
  files: () => [...data.paths, ...cursor.program.story.files.map(({ path }) => path)],
  image_size: (path) => data.sizes?.[path] ?? null,
  slots,
  line_id: () => (cursor.instruction && cursor.program.idOf(cursor.instruction)) ?? null,
  here: () => {
    const at = cursor.source;
    return at && `${at.code.section.id} ${at.index}`;
  },
  next: () => {
    const at = cursor.source;
    return at && `${at.code.section.id} ${at.code.instructions[at.index]?.next ?? at.index + 1}`;
  },
  upcoming: () => (cursor.source ? statementsAfter(cursor.source) : []),
  file_and_line: () => {
    const section = cursor.at?.code.section;
    const first = cursor.program.story.firstLines.get(section?.id ?? "") ?? 1;
    return [`game/${section?.file}`, first + (cursor.instruction?.line ?? 0)];
  },
});
