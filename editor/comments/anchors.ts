import * as Y from "yjs";
import {
  type Anchor,
  type FlowNode,
  nodeAt,
  type ParsedSection,
  type Site,
} from "../../graph-model/index.ts";
import { countNewlines, isSame, type LiveStory } from "../../importer/index.ts";
import {
  anchorAt,
  followPosition,
  holderOf,
  LONGEST_QUOTE,
  lineAround,
  linesOf,
} from "../../merge/index.ts";
import { rewordingOf } from "./rewording.ts";

export { anchorAt };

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
