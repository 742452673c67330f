import {
  chapterOf,
  drawnEdges,
  type FlowGraph,
  type FlowNode,
  type Marks,
  type Point,
  type Story,
  sizeOf,
  stopOf,
} from "../../../graph-model/index.ts";
import type { Card, Link } from "./board.ts";

export interface CardSet {
  readonly cards: ReadonlyMap<string, Card>;
  readonly links: readonly Link[];
}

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
  const keys = ["node", "x", "y", "chapter", "marks", "broken"] as const;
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
  const heldLinks = before.links.filter(
    ({ edge }) => held.size > 0 && (held.has(edge.port.node) || held.has(edge.target)),
  );
  const lost = new Set([...held.values()].map(({ node }) => `missing~${node.name}`));
  for (const { edge } of heldLinks) {
    const target = before.cards.get(edge.target);
    if (target && !target.node.statement && !flow.nodes.has(target.id)) held.set(target.id, target);
  }

  const cards = new Map<string, Card>();
  const put = (card: Card): void => {
    const known = before.cards.get(card.id);
    cards.set(card.id, known && looksTheSame(known, card) ? known : card);
  };
  const links = [...heldLinks];
  for (const node of flow.nodes.values()) {
    const { id } = node;
    const place = placeOf(id);
    if (!place || isIn(halfTyped, node) || lost.has(id)) continue;
    const { width, height } = sizeOf(node);
    const stops = node.ports.map((port) => stopOf(flow, port));
    const chapter = chapterOf(flow, node);
    const marks = marksOf(id);
    put({
      id,
      x: place.x,
      y: place.y,
      width,
      height,
      node,
      chapter,
      marks,
      stops,
      broken: isIn(broken, node),
    });
    for (const link of drawnEdges(flow, id)) if (!held.has(link.edge.target)) links.push(link);
  }
  for (const card of held.values())
    put({ ...card, ...placeOf(card.id), broken: card.node.statement !== null });
  return { cards, links };
}
