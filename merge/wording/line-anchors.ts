import type * as Y from "yjs";
import type { Key, Whereabouts } from "../edit-log/characters.ts";
import type { EditLog } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import { marginOf } from "../lines.ts";

/** A physical line of the script, without its margin or newline. */
export interface LinePlace {
  readonly section: string;
  readonly text: Y.Text;
  readonly from: number;
  readonly to: number;
}

/**
 * The characters by which a line is found again: its first quote, which outlives a change of
 * speaker, and its ends.
 */
export function anchorsOf(keys: readonly Key[], text: string, edges: readonly Key[]): Key[] {
  const anchors = [keys[text.indexOf('"')], keys[0], keys.at(-1), ...edges];
  return [...new Set(anchors)].filter((key) => key !== undefined);
}

function lineAround({ section, text, index }: Whereabouts): LinePlace {
  const source = text.toString();
  const start = index === 0 ? 0 : source.lastIndexOf("\n", index - 1) + 1;
  const to = `${source}\n`.indexOf("\n", index);
  return { section, text, from: start + marginOf(source.slice(start, to)), to };
}

/**
 * Where a line is now. Two people can have moved it to two places, and anyone but its `writer` can
 * have undone a move.
 */
export function placesOf(editLog: EditLog, anchors: readonly Key[], writer?: number): LinePlace[] {
  const found = anchors.map((anchor) => {
    const keys = [
      anchor,
      ...(writer === undefined ? [] : Origins.of(editLog).broughtBack(anchor, writer)),
    ];
    const places = keys.flatMap((key) => editLog.follow(key, "copies"));
    return [...new Map(places.map((place) => [`${place.section} ${place.index}`, place])).values()];
  });
  // A copy may lack an anchor that was typed meanwhile, so the anchor with the most copies knows
  // best.
  const most = Math.max(0, ...found.map(({ length }) => length));
  return found.find(({ length }) => length === most)?.map(lineAround) ?? [];
}
