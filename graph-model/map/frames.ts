import { memoized } from "../collections.ts";
import { boundsOf, overlaps, type Rectangle } from "./geometry.ts";
import type { Structure } from "./structure/structure.ts";
import type { Group } from "./structure/types.ts";

/** The room around a group's cards. Its name is at the top. */
export const FRAME = { side: 48, top: 76, bottom: 40 } as const;

/** A card, a note or a group's frame. */
export interface MapItem extends Rectangle {
  readonly id: string;
}

/** A group where its cards are. */
export interface Frame<Card extends MapItem = MapItem> extends MapItem {
  readonly group: Group;
  readonly subframes: readonly Frame<Card>[];
  /** Its subframes' too. */
  readonly cards: readonly Card[];
}

function frameAround(contents: Iterable<Rectangle>): Rectangle {
  const { x, y, width, height } = boundsOf(contents);
  return {
    x: x - FRAME.side,
    y: y - FRAME.top,
    width: width + 2 * FRAME.side,
    height: height + FRAME.top + FRAME.bottom,
  };
}

/** A group's frame, from the cards that have places. */
export function frameOf<Card extends MapItem>(
  group: Group,
  cardOf: (id: string) => Card | undefined,
): Frame<Card> {
  const subframes = group.subgroups
    .map((subgroup) => frameOf(subgroup, cardOf))
    .filter(({ cards }) => cards.length > 0);
  const cards: Card[] = [];
  for (const frame of subframes) for (const card of frame.cards) cards.push(card);
  for (const { nodes } of group.subgroups.length > 0 ? [] : group.scenes) {
    for (const id of nodes) {
      const card = cardOf(id);
      if (card) cards.push(card);
    }
  }
  const area = frameAround(subframes.length > 0 ? subframes : cards);
  return { id: group.id, group, subframes, cards, ...area };
}

/** What a frame's cards cover, without the room around them. */
export const boundsOfCards = memoized(({ cards }: Frame): Rectangle => boundsOf(cards));

/** Every frame inside one, each before those inside it. */
export const framesIn = <Card extends MapItem>({ subframes }: Frame<Card>): Frame<Card>[] =>
  subframes.flatMap((frame) => [frame, ...framesIn(frame)]);

/**
 * The frames that are drawn around cards. Cards stay where they are put while the flow changes, so a
 * group that was found in the flow may be scattered. Its frame would mislead, and is left out.
 */
export function drawnFrames<Card extends MapItem>(
  { subframes }: Frame<Card>,
  structure: Pick<Structure, "isShort">,
): Frame<Card>[] {
  const isClear = (frame: Frame<Card>): boolean =>
    subframes.every((other) => other === frame || !overlaps(frame, other));
  return subframes.flatMap((frame) => [
    ...(frame.group.isOwn || (!structure.isShort && isClear(frame)) ? [frame] : []),
    ...drawnFrames(frame, structure),
  ]);
}
