import {
  AreaIndex,
  type Board,
  boundsOf,
  type Card,
  groupBy,
  type MapItem,
  memoized,
  type Rectangle,
  type Wire,
} from "../../../graph-model/index.ts";

/** A board's wires stay the same list for as long as nothing moves, so they key its indexes. */
const cardIndexes = new WeakMap<Board["wires"], AreaIndex<Card>>();

const wireIndexes = memoized((wires: Board["wires"]) => ({
  drawn: new AreaIndex(
    wires.filter(({ stub }) => !stub),
    ({ source, target }) => boundsOf([source, target]),
  ),
  stubsByTarget: groupBy(
    wires.filter(({ stub }) => stub),
    ({ target }) => target.id,
  ),
}));

export function cardsIn({ cards, wires }: Board, area: Rectangle): Card[] {
  const index = cardIndexes.get(wires) ?? new AreaIndex([...cards.values()], (card) => card);
  cardIndexes.set(wires, index);
  return index.within(area).map((card) => cards.get(card.id) ?? card);
}

/** The wires that are drawn in full, and have an end in an area or may pass through it. */
export const wiresIn = ({ wires }: Board, area: Rectangle): Wire[] =>
  wireIndexes(wires).drawn.within(area);

/** The stubs that leave some items or lead to them. */
export function stubsAt({ wires, chips }: Board, items: readonly MapItem[]): Wire[] {
  const { stubsByTarget } = wireIndexes(wires);
  return [
    ...new Set(
      items.flatMap(({ id }) => [chips.get(id) ?? [], stubsByTarget.get(id) ?? []].flat()),
    ),
  ];
}
