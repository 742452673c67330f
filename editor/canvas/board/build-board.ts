import {
  boundsOf,
  CARD,
  ENTRY_Y,
  type FlowGraph,
  frameAround,
  isStub,
  layOutAround,
  portY,
} from "../../../graph-model/index.ts";
import {
  type Board,
  type Card,
  type Chapter,
  chapterId,
  type Link,
  type MapItem,
  type Wire,
} from "./board.ts";
import type { CardSet } from "./build-cards.ts";
import type { Focus } from "./map-state.ts";

const CLOSED_CHAPTER = { width: CARD.width + 60, height: 72 };

function chaptersOf(cards: Iterable<Card>, collapsed: ReadonlySet<string>): Map<string, Chapter> {
  const members = new Map<string, Card[]>();
  for (const card of cards) {
    const siblings = members.get(card.chapter);
    if (siblings) siblings.push(card);
    else members.set(card.chapter, [card]);
  }
  const chapters = new Map<string, Chapter>();
  for (const [file, cards] of members.size > 1 ? members : []) {
    const id = chapterId(file);
    const closed = collapsed.has(file);
    chapters.set(id, {
      id,
      file,
      cards,
      collapsed: closed,
      ...frameAround(cards),
      ...(closed && CLOSED_CHAPTER),
    });
  }
  return chapters;
}

/** `hiddenIn` gives the collapsed chapter that stands for a card. */
function wiresOf(
  links: readonly Link[],
  cards: Board["cards"],
  hiddenIn: (id: string) => MapItem | undefined,
): Wire[] {
  const wires: Wire[] = [];
  const joined = new Set<string>();
  for (const { edge, rank } of links) {
    const card = cards.get(edge.port.node);
    const source = card ?? hiddenIn(edge.port.node);
    const target = cards.get(edge.target) ?? hiddenIn(edge.target);
    if (!source || !target || (card && !card.node.ports.some(({ id }) => id === edge.port.id)))
      continue;
    if (
      !card &&
      (source === target || joined.size === joined.add(`${source.id} ${target.id}`).size)
    )
      continue;
    const from = {
      x: source.x + source.width,
      y: source.y + (card ? portY(card.node, edge.port.id) : ENTRY_Y),
    };
    const to = { x: target.x, y: target.y + ENTRY_Y };
    wires.push({ edge, rank, source, target, from, to, stub: isStub(from, to, edge.returns) });
  }
  return wires;
}

export function wholeBoard(
  cardSet: CardSet,
  notes: Board["notes"],
  collapsed: ReadonlySet<string>,
): Board {
  const chapters = chaptersOf(cardSet.cards.values(), collapsed);
  const hides = ({ chapter }: Card): boolean =>
    chapters.get(chapterId(chapter))?.collapsed ?? false;
  const cards =
    collapsed.size > 0
      ? new Map([...cardSet.cards].filter(([, card]) => !hides(card)))
      : cardSet.cards;
  const wires = wiresOf(cardSet.links, cards, (id) =>
    chapters.get(chapterId(cardSet.cards.get(id)?.chapter ?? "")),
  );
  const outermost: Iterable<MapItem> = (chapters.size > 0 ? chapters : cards).values();
  return { cards, wires, chapters, notes, bounds: boundsOf([...outermost, ...notes.values()]) };
}

/** The focus mode gathers a node's neighbours around it, wherever they are stored. */
export function focusedBoard(cardSet: CardSet, flow: FlowGraph, { id, reach }: Focus): Board {
  const cards = new Map<string, Card>();
  for (const [member, place] of layOutAround(flow, id, reach)) {
    const card = cardSet.cards.get(member);
    if (card) cards.set(member, { ...card, ...place });
  }
  const wires = wiresOf(cardSet.links, cards, () => undefined).map((wire) => ({
    ...wire,
    stub: false,
  }));
  return { cards, wires, chapters: new Map(), notes: new Map(), bounds: boundsOf(cards.values()) };
}
