import * as Y from "yjs";
import { followPosition, holderOf } from "../../codegen/index.ts";
import { type Anchor, type FlowNode, nodeAt, type ParsedSection, type Site } from "../../graph-model/index.ts";
import { countNewlines, type LiveStory } from "../../importer/index.ts";

const LONGEST_QUOTE = 300;

function lineAround({ text }: ParsedSection, offset: number): { from: number; code: string } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const line = text.slice(start).split("\n", 1)[0] ?? "";
  return { from: start + line.length - line.trimStart().length, code: line.trim() };
}

/** Pins a thread to the line that holds an offset, by its first, middle and last characters. */
export function anchorAt({ project }: LiveStory, on: Anchor["on"], section: ParsedSection, offset: number): Anchor {
  const { from, code } = lineAround(section, offset);
  const characters = [0, code.length >> 1, Math.max(0, code.length - 1)].flatMap((step) => {
    const piece = section.pieces.findLast(({ start }) => start <= from + step);
    const text = piece && project.section(piece.id)?.text;
    const id = text && Y.createRelativePositionFromTypeIndex(text, from + step - piece.start).item;
    return id ? { client: id.client, clock: id.clock } : [];
  });
  const quote = code.slice(0, LONGEST_QUOTE).toWellFormed();
  return { on, section: section.id, characters, quote, unique: quote !== "" && section.text.split(quote).length === 2 };
}

export const anchorOn = (live: LiveStory, { section, statement, ports }: FlowNode): Anchor =>
  anchorAt(live, "node", section, (statement ?? ports[0]?.lines[0])?.span.start ?? 0);

export interface Located extends Site {
  readonly offset: number;
  /** The line as it reads now. */
  readonly code: string;
  /** Whether none of the anchor's own characters is in it any more. */
  readonly hasMoved: boolean;
}

function locatedAt(section: ParsedSection, offset: number, hasMoved: boolean): Located {
  const line = countNewlines(section.text, 0, offset);
  return { section, offset, line, code: lineAround(section, offset).code, hasMoved };
}

/** Where a thread's line is now, through typing, moves and restored versions. Null while it is deleted. */
export function locate({ project, story }: LiveStory, anchor: Anchor): Located | null {
  for (const id of anchor.characters) {
    const found = followPosition(project, id);
    const section = found && holderOf(story, found.section);
    const piece = section?.pieces.find((one) => one.id === found?.section);
    if (found && section && piece) return locatedAt(section, piece.start + found.index, !found.isOriginal);
  }
  const section = holderOf(story, anchor.section);
  const offset = anchor.unique ? (section?.text.indexOf(anchor.quote) ?? -1) : -1;
  return section && offset >= 0 ? locatedAt(section, offset, true) : null;
}

export const nodeOf = ({ flow }: LiveStory, place: Located | null): FlowNode | null => place && nodeAt(flow, place);
