import { groupBy } from "../collections.ts";
import type { Marks, Note, Point } from "../document.ts";
import type { FlowEdge, FlowGraph, FlowNode } from "../flow/types.ts";
import { CARD, ENTRY_Y, portY, sizeOf, stopOf } from "./cards.ts";
import { drawnEdges, isStub } from "./edge-path.ts";
import { drawnFrames, type Frame, frameOf, framesIn, type MapItem } from "./frames.ts";
import { boundsOf, type Rectangle } from "./geometry.ts";
import { Lanes } from "./lanes.ts";
import { isPlumbing } from "./structure/plumbing.ts";
import type { Structure } from "./structure/structure.ts";

export interface Card extends MapItem {
  readonly node: FlowNode;
  readonly marks: Marks | undefined;
  /** For each port, what it says if the story stops there. */
  readonly stops: readonly (string | null)[];
  /** Its section has a syntax error. */
  readonly broken: boolean;
}

export interface Wire {
  readonly edge: FlowEdge;
  readonly source: MapItem;
  readonly target: MapItem;
  readonly from: Point;
  readonly to: Point;
  /** It is a chip on its source, and is drawn in full only while one of its ends is selected. */
  readonly stub: boolean;
}

/** A group's frame, or while the group is folded, the one card that stands for it. */
export interface GroupFrame extends Frame<Card> {
  readonly collapsed: boolean;
}

export interface PlacedNote extends MapItem {
  readonly note: Note;
}

/** What the map shows. A card keeps its identity for as long as it looks the same. */
export interface Board {
  readonly cards: ReadonlyMap<string, Card>;
  /** They and the frames outlast the rewriting of lines, so the cards in them may be older. */
  readonly wires: readonly Wire[];
  /** The stubs, by the id of their source. */
  readonly chips: ReadonlyMap<string, readonly Wire[]>;
  readonly lanes: Lanes;
  readonly frames: ReadonlyMap<string, GroupFrame>;
  /** All the groups, for the far view. Null when the cards are not at their stored places. */
  readonly root: Frame<Card> | null;
  readonly notes: ReadonlyMap<string, PlacedNote>;
  readonly bounds: Rectangle;
}

export interface CardSet {
  readonly cards: ReadonlyMap<string, Card>;
  readonly edges: readonly FlowEdge[];
}

export const isCard = (item: MapItem): item is Card => "node" in item;

export function cardOf(
  flow: FlowGraph,
  node: FlowNode,
  place: Point,
  marks?: Marks,
  broken = false,
): Card {
  const { width, height } = sizeOf(node);
  const stops = node.ports.map((port) => stopOf(flow, port));
  return { id: node.id, x: place.x, y: place.y, width, height, node, marks, stops, broken };
}

export function cardSetOf(flow: FlowGraph, places: ReadonlyMap<string, Point>): CardSet {
  const nodes = [...flow.nodes.values()].filter(({ id }) => places.has(id));
  return {
    cards: new Map(
      nodes.map((node) => [node.id, cardOf(flow, node, places.get(node.id) as Point)]),
    ),
    edges: nodes.flatMap(({ id }) => drawnEdges(flow, id)),
  };
}

const FOLDED = { width: CARD.width + 60, height: CARD.label };

/** `shownFor` gives a node's card, or the folded group that stands for it. */
function wiresOf(
  edges: readonly FlowEdge[],
  shownFor: (id: string) => MapItem | undefined,
  isChip: (edge: FlowEdge, from: Point, to: Point) => boolean,
): Wire[] {
  const wires: Wire[] = [];
  const joined = new Set<string>();
  for (const edge of edges) {
    const source = shownFor(edge.port.node);
    const target = shownFor(edge.target);
    if (!source || !target) continue;
    const isRepeat = (): boolean => joined.size === joined.add(`${source.id} ${target.id}`).size;
    const card = isCard(source) ? source : null;
    if (
      card
        ? !card.node.ports.some(({ id }) => id === edge.port.id)
        : source === target || isRepeat()
    )
      continue;
    const from = {
      x: source.x + source.width,
      y: source.y + (card ? portY(card.node, edge.port.id) : ENTRY_Y),
    };
    const to = { x: target.x, y: target.y + ENTRY_Y };
    wires.push({ edge, source, target, from, to, stub: isChip(edge, from, to) });
  }
  return wires;
}

/** Some cards alone, with every edge between them in full. */
export function plainBoard({ cards, edges }: CardSet): Board {
  return {
    cards,
    wires: wiresOf(
      edges,
      (id) => cards.get(id),
      () => false,
    ),
    chips: new Map(),
    lanes: new Lanes(() => cards.values()),
    frames: new Map(),
    root: null,
    notes: new Map(),
    bounds: boundsOf(cards.values()),
  };
}

export interface BoardOptions {
  readonly notes?: Board["notes"];
  /** The ids of the folded groups. */
  readonly collapsed?: ReadonlySet<string>;
  readonly showsPlumbing?: boolean;
}

export function wholeBoard(
  cardSet: CardSet,
  structure: Structure,
  { notes = new Map(), collapsed = new Set(), showsPlumbing = false }: BoardOptions = {},
): Board {
  const root = frameOf(structure.root, (id) => cardSet.cards.get(id));
  const frames = new Map<string, GroupFrame>();
  const foldedIn = new Map<string, GroupFrame>();
  for (const frame of drawnFrames(root, structure)) {
    if (foldedIn.has(frame.id)) continue;
    const isFolded = collapsed.has(frame.id);
    const shown = { ...frame, collapsed: isFolded, ...(isFolded && FOLDED) };
    frames.set(frame.id, shown);
    for (const { id } of isFolded ? [...frame.cards, ...framesIn(frame)] : [])
      foldedIn.set(id, shown);
  }
  const cards =
    foldedIn.size > 0
      ? new Map([...cardSet.cards].filter(([id]) => !foldedIn.has(id)))
      : cardSet.cards;
  const wires = wiresOf(
    cardSet.edges,
    (id) => cards.get(id) ?? foldedIn.get(id),
    (edge, from, to) =>
      isPlumbing(structure, edge) ? !showsPlumbing : isStub(from, to, edge.returns),
  );
  const stubs = wires.filter(({ stub }) => stub);
  const solid = (): MapItem[] => [
    ...cards.values(),
    ...notes.values(),
    ...new Set(foldedIn.values()),
  ];
  return {
    cards,
    wires,
    chips: groupBy(stubs, ({ source }) => source.id),
    lanes: new Lanes(solid, [...frames.values()]),
    frames,
    root,
    notes,
    bounds: boundsOf([...frames.values(), ...solid()]),
  };
}
