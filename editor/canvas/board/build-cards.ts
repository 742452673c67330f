import {
  type Card,
  type CardSet,
  cardOf,
  drawnEdges,
  type FlowGraph,
  type FlowNode,
  type Marks,
  type Point,
  type Story,
} from "../../../graph-model/index.ts";

/** The ids of the stored sections that lie in a syntax error. */
export function brokenSections(story: Story): Set<string> {
  const broken = new Set<string>();
  for (const { problems, pieces } of story.sections.values()) {
    if (problems.some(({ code }) => code === "syntax")) for (const { id } of pieces) broken.add(id);
  }
  return broken;
}

interface Sources {
  readonly flow: FlowGraph;
  readonly broken: ReadonlySet<string>;
  /** Those of the broken sections that were whole a moment ago. */
  readonly halfTyped: ReadonlySet<string>;
  readonly placeOf: (id: string) => Point | undefined;
  readonly marksOf: (id: string) => Marks | undefined;
}

function looksTheSame(a: Card, b: Card): boolean {
  const keys = ["node", "x", "y", "marks", "broken"] as const;
  return (
    keys.every((key) => a[key] === b[key]) &&
    a.stops.every((stop, index) => stop === b.stops[index])
  );
}

/** Whether a node is written in one of some sections. A stand-in is written nowhere. */
export const isIn = (sections: ReadonlySet<string>, { statement, section }: FlowNode): boolean =>
  statement !== null && sections.has(section.id);

/**
 * A card for each node that has a place. Those of half-typed code stay as they last were, with
 * their edges.
 */
export function buildCards(
  { flow, broken, halfTyped, placeOf, marksOf }: Sources,
  before: CardSet,
): CardSet {
  const held = new Map(
    halfTyped.size > 0 ? [...before.cards].filter(([, { node }]) => isIn(halfTyped, node)) : [],
  );
  const heldEdges = before.edges.filter(
    (edge) => held.size > 0 && (held.has(edge.port.node) || held.has(edge.target)),
  );
  const lost = new Set([...held.values()].map(({ node }) => `missing~${node.name}`));
  for (const edge of heldEdges) {
    const target = before.cards.get(edge.target);
    if (target && !target.node.statement && !flow.nodes.has(target.id)) held.set(target.id, target);
  }

  const cards = new Map<string, Card>();
  const put = (card: Card): void => {
    const known = before.cards.get(card.id);
    cards.set(card.id, known && looksTheSame(known, card) ? known : card);
  };
  const edges = [...heldEdges];
  for (const node of flow.nodes.values()) {
    const { id } = node;
    const place = placeOf(id);
    if (!place || isIn(halfTyped, node) || lost.has(id)) continue;
    put(cardOf(flow, node, place, marksOf(id), isIn(broken, node)));
    for (const edge of drawnEdges(flow, id)) if (!held.has(edge.target)) edges.push(edge);
  }
  for (const card of held.values())
    put({ ...card, ...placeOf(card.id), broken: card.node.statement !== null });
  return { cards, edges };
}
