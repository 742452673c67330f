import { groupBy } from "../collections.ts";
import type { Point } from "../document.ts";
import type { FlowGraph, FlowNode } from "../flow/types.ts";
import { NOTE, sizeOf } from "./cards.ts";
import type { Box } from "./columns.ts";
import { middleOf, type Rectangle } from "./geometry.ts";
import { type Plan, type PlanPart, runLayout } from "./layout.ts";
import { leastTileSize } from "./overview/captions.ts";
import { firstCalls } from "./structure/first-calls.ts";
import { isPlumbing } from "./structure/plumbing.ts";
import { edgesInOrder } from "./structure/scenes.ts";
import { type Structure, structureOf } from "./structure/structure.ts";
import type { Group } from "./structure/types.ts";

type Placed = Rectangle & { readonly id: string };

/** By the id of a card, the notes that go with it. */
export type NotesByCard = ReadonlyMap<string, readonly Placed[]>;

const NOTE_GAP = 24;
const SPINE_WEIGHT = 1000;

/** Each note goes with the card that is nearest to it. */
export function notesByCard(notes: Iterable<Placed>, cards: readonly Placed[]): NotesByCard {
  return groupBy(notes, (note) => {
    const { x, y } = middleOf(note);
    const distance = (card: Placed): number =>
      Math.hypot(
        Math.max(0, card.x - x, x - card.x - card.width),
        Math.max(0, card.y - y, y - card.y - card.height),
      );
    return cards.reduce((a, b) => (distance(b) < distance(a) ? b : a), cards[0] ?? note).id;
  });
}

/** Where the notes go: in the room that the plan left under their cards. */
export function placeNotes(
  flow: FlowGraph,
  notes: NotesByCard,
  places: ReadonlyMap<string, Point>,
): [string, Point][] {
  return [...notes].flatMap(([card, own]) => {
    const node = flow.nodes.get(card);
    const place = places.get(card);
    if (!node || !place) return [];
    const top = place.y + sizeOf(node).height + NOTE_GAP;
    return own.map(({ id }, index): [string, Point] => [
      id,
      { x: place.x, y: top + index * (NOTE.height + NOTE_GAP) },
    ]);
  });
}

interface Wanted {
  /** Without it, all the nodes. */
  readonly only?: ReadonlySet<string>;
  readonly notes?: NotesByCard;
}

export function planLayout(
  flow: FlowGraph,
  structure: Structure,
  { only, notes }: Wanted = {},
): Plan {
  const cardsOf = ({ scenes }: Group): Box[] => {
    const called = new Set<string>();
    const ids = scenes.flatMap(({ nodes }) => nodes).filter((id) => only?.has(id) ?? true);
    return ids.map((id) => {
      // A label stands after its first caller. Counting every call would push it to the far end.
      const edges = edgesInOrder(flow, id).filter(
        (edge) =>
          !isPlumbing(structure, edge) &&
          (!edge.returns || called.size < called.add(edge.target).size),
      );
      const { width, height } = sizeOf(flow.nodes.get(id) as FlowNode);
      return {
        id,
        width,
        height: height + (notes?.get(id)?.length ?? 0) * (NOTE.height + NOTE_GAP),
        targets: edges.map(({ target }) => target),
        asides: edges.filter(({ returns }) => returns).map(({ target }) => target),
        weight: structure.spine.has(id) ? SPINE_WEIGHT : 1,
      };
    });
  };
  const planOf = (group: Group): Plan => {
    const firsts = firstCalls(group.subgroups);
    const parts = group.subgroups.flatMap((subgroup): PlanPart[] => {
      const { id, scenes, role, onSpine } = subgroup;
      if (only && !scenes.some(({ nodes }) => nodes.some((node) => only.has(node)))) return [];
      // What nothing leads to goes last, and what is called has no say in where the story goes on.
      const ways = (role === "apart" ? [] : subgroup.ways).filter((way) =>
        way.kind === "onward"
          ? role !== "called" ||
            !group.subgroups.some((other) => other.id === way.to && other.onSpine)
          : firsts.has(way),
      );
      return [
        {
          id,
          plan: planOf(subgroup),
          tile: leastTileSize(subgroup),
          targets: ways.map(({ to }) => to),
          asides: ways.filter(({ kind }) => kind !== "onward").map(({ to }) => to),
          weight: onSpine ? SPINE_WEIGHT : 1 + scenes.length / 100,
        },
      ];
    });
    const [first, second] = parts;
    return second
      ? { parts }
      : first && only
        ? first.plan
        : first
          ? { parts }
          : { cards: cardsOf(group) };
  };
  return planOf(structure.root);
}

export function layOut(flow: FlowGraph, structure = structureOf(flow)): ReadonlyMap<string, Point> {
  return runLayout(planLayout(flow, structure));
}
