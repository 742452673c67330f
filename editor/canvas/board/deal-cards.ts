import { chapterOf, drawnEdges, sizeOf, stopOf } from "../../../analysis/index.ts";
import type { FlowGraph, FlowNode, Marks, Point, Story } from "../../../graph-model/index.ts";
import type { Card, Link } from "./board.ts";

export interface Deal {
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
  readonly placeOf: (id: string) => Point | undefined;
  readonly marksOf: (id: string) => Marks | undefined;
}

function looksTheSame(a: Card, b: Card): boolean {
  const keys = ["node", "x", "y", "chapter", "marks", "broken"] as const;
  return keys.every((key) => a[key] === b[key]) && a.stops.every((stop, index) => stop === b.stops[index]);
}

/**
 * A card for each node that has a place. While a section has a syntax error, as half-typed code does,
 * the cards and edges that it has lost stay as they last were.
 */
export function dealCards({ flow, broken, placeOf, marksOf }: Sources, before: Deal): Deal {
  const isBroken = (node: FlowNode): boolean => node.statement !== null && broken.has(node.section.id);
  const held = new Map<string, Card>();
  for (const card of broken.size > 0 ? before.cards.values() : []) {
    const ports = flow.nodes.get(card.id)?.ports.length ?? -1;
    if (isBroken(card.node) && ports < card.node.ports.length) held.set(card.id, card);
  }
  const standIns = new Set([...held.values()].map(({ node }) => `missing~${node.name}`));

  const cards = new Map<string, Card>();
  const put = (card: Card): void => {
    const known = before.cards.get(card.id);
    cards.set(card.id, known && looksTheSame(known, card) ? known : card);
  };
  const links: Link[] = [];
  for (const node of flow.nodes.values()) {
    const { id } = node;
    const place = placeOf(id);
    if (!place || held.has(id) || standIns.has(id)) continue;
    const { width, height } = sizeOf(node);
    const stops = node.ports.map((port) => stopOf(flow, port));
    const [chapter, marks] = [chapterOf(flow, node), marksOf(id)];
    put({ id, x: place.x, y: place.y, width, height, node, chapter, marks, stops, broken: isBroken(node) });
    for (const link of drawnEdges(flow, id)) if (!held.has(link.edge.target)) links.push(link);
  }
  for (const card of held.values()) put({ ...card, ...placeOf(card.id), broken: true });
  for (const link of held.size > 0 ? before.links : []) {
    if (held.has(link.edge.port.node) || held.has(link.edge.target)) links.push(link);
  }
  return { cards, links };
}
