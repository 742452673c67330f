import * as Y from "yjs";
import { type Anchor, nodeAt, type ParsedSection } from "../../graph-model/index.ts";
import { countNewlines, type LiveStory } from "../../importer/index.ts";
import { LONGEST_QUOTE, linesOf, surroundingsOf } from "./surroundings.ts";

export function lineAround(
  { text }: ParsedSection,
  offset: number,
): { from: number; code: string } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const line = text.slice(start).split("\n", 1)[0] ?? "";
  return { from: start + line.length - line.trimStart().length, code: line.trim() };
}

/** Pins a thread to the line that holds an offset, by its first, middle and last characters. */
export function anchorAt(
  { project, flow }: LiveStory,
  on: Anchor["on"],
  section: ParsedSection,
  offset: number,
): Anchor {
  const { from, code } = lineAround(section, offset);
  const characters = [0, code.length >> 1, Math.max(0, code.length - 1)].flatMap((step) => {
    const piece = section.pieces.findLast(({ start }) => start <= from + step);
    const text = piece && project.section(piece.id)?.text;
    const id = text && Y.createRelativePositionFromTypeIndex(text, from + step - piece.start).item;
    return id ? { client: id.client, clock: id.clock } : [];
  });
  const quote = code.slice(0, LONGEST_QUOTE).toWellFormed();
  const unique = quote !== "" && section.text.split(quote).length === 2;
  const lines = linesOf(section.text);
  const index = lines.findIndex((line) => line.from === from);
  const label =
    nodeAt(flow, { section, line: countNewlines(section.text, 0, from) })?.owner?.toWellFormed() ??
    null;
  const around = index < 0 ? {} : { around: { label, ...surroundingsOf(lines, index) } };
  return { on, section: section.id, characters, quote, unique, ...around };
}
