import * as Y from "yjs";
import {
  type Anchor,
  type FlowNode,
  nodeAt,
  type ParsedSection,
  type Site,
} from "../../graph-model/index.ts";
import { countNewlines, isSame, type LiveStory } from "../../importer/index.ts";
import { followPosition, holderOf } from "../../merge/index.ts";
import { LONGEST_QUOTE, linesOf, rewordingOf, surroundingsOf } from "./rewording.ts";

function lineAround({ text }: ParsedSection, offset: number): { from: number; code: string } {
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

/** Where those of an anchor's characters are that are still in the script. */
function survivorsOf({ project, story }: LiveStory, anchor: Anchor): Located[] {
  return anchor.characters.flatMap((id) => {
    const found = followPosition(project, id);
    const section = found && holderOf(story, found.section);
    const piece = section?.pieces.find((one) => one.id === found?.section);
    return found && section && piece
      ? locatedAt(section, piece.start + found.index, !found.isOriginal)
      : [];
  });
}

function locateIn(
  section: ParsedSection,
  anchor: Anchor,
  survivors: readonly Located[],
): Located | null {
  const { around, unique } = anchor;
  const text = around?.line ?? anchor.quote;
  const lines = linesOf(section.text);
  const twins = unique ? lines.filter(({ code }) => code.slice(0, LONGEST_QUOTE) === text) : [];
  const survivingLines = lines.filter(({ from, to }) =>
    survivors.some(
      (place) => place.section === section && from <= place.offset && place.offset <= to,
    ),
  );
  const found =
    twins.length === 1 ? twins[0] : around && rewordingOf(around, lines, survivingLines);
  return found ? locatedAt(section, found.from, !survivingLines.includes(found)) : null;
}

/**
 * Where a thread's line is now, through typing, rewording, moves and restored versions. Null while
 * it is deleted.
 */
export function locate(live: LiveStory, anchor: Anchor): Located | null {
  const survivors = survivorsOf(live, anchor);
  const [first] = survivors;
  const isWhole =
    survivors.length === anchor.characters.length &&
    survivors.every(({ section, line }) => section === first?.section && line === first.line);
  if (first && (isWhole || !anchor.around)) return first;
  // A label that was cut and pasted is in another section.
  const label = live.flow.labels.get(anchor.around?.label ?? "");
  const sections = [
    ...survivors.map(({ section }) => section),
    label?.section,
    holderOf(live.story, anchor.section),
  ];
  for (const section of new Set(sections)) {
    const found = section && locateIn(section, anchor, survivors);
    if (found) return found;
  }
  return null;
}

/**
 * The anchor for a line as it stands now, with the quote that it had. Null if that is no different.
 */
export function renewedAnchor(live: LiveStory, anchor: Anchor, place: Located): Anchor | null {
  // The anchor may have come ahead of the text that it is on.
  const isKnown = anchor.characters.every(
    ({ client, clock }) => clock < Y.getState(live.project.doc.store, client),
  );
  const renewed = {
    ...anchorAt(live, anchor.on, place.section, place.offset),
    quote: anchor.quote,
  };
  return isKnown && place.code !== "" && !isSame(renewed, anchor) ? renewed : null;
}

export const nodeOf = ({ flow }: LiveStory, place: Located | null): FlowNode | null =>
  place && nodeAt(flow, place);
