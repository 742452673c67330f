import type * as Y from "yjs";
import {
  boundsOf,
  type Card,
  type FlowGraph,
  type FlowNode,
  GROUP_GAP,
  type Point,
  type ProjectDocument,
  placeNewNodes,
  planLayout,
  shifted,
  sizeOf,
} from "../../../graph-model/index.ts";
import { setIfChanged } from "../../../importer/index.ts";
import { isIn } from "./build-cards.ts";
import type { KeptStructure } from "./kept-structure.ts";
import { layOutInWorker } from "./lay-out.ts";
import { isPoint } from "./stored.ts";

const MOST_PLACED_SINGLY = 40;
const STORED_AT_ONCE = 2000;

/**
 * Gives each node its first place. That is stored outside anyone's undo history, and never moved
 * again.
 */
export class NodePositions {
  /**
   * Places that are not stored: a viewer's, and those of stand-ins, which come and go as a name is
   * typed.
   */
  private readonly loose = new Map<string, Point>();
  private readonly justSet = new Map<unknown, Set<string>>();
  layingOut = false;

  constructor(
    private readonly project: ProjectDocument,
    private readonly structures: KeptStructure,
    private readonly canStore: () => boolean,
    private readonly onLaidOut: () => void,
  ) {}

  readonly of = (id: string): Point | undefined => this.stored(id) ?? this.loose.get(id);

  /**
   * Says that a command, an undo or a teammate has changed some entries. The next `carry` leaves
   * those alone.
   */
  noteSet(map: unknown, ids: Iterable<string>): void {
    this.justSet.set(map, new Set([...(this.justSet.get(map) ?? []), ...ids]));
  }

  /** Hands each card's place and marks on to the id that its node has now. */
  carry(moves: ReadonlyMap<string, Card | null>): void {
    const { doc, positions, marks } = this.project;
    const put = <Value>(map: Y.Map<Value>, id: string, value: Value | undefined): void => {
      if (!this.justSet.get(map)?.has(id) || !map.has(id)) setIfChanged(map, id, value);
    };
    if (moves.size > 0 && this.canStore()) {
      doc.transact(() => {
        for (const [id, card] of moves) {
          put(positions, id, card ? { x: card.x, y: card.y } : undefined);
          put(marks, id, card?.marks);
        }
      }, this);
    }
    this.justSet.clear();
  }

  fill(flow: FlowGraph, halfTyped: ReadonlySet<string>): void {
    if (this.layingOut) return;
    for (const id of this.loose.keys()) if (!flow.nodes.has(id)) this.loose.delete(id);
    const fresh = [...flow.nodes.values()].filter(
      (node) => !this.of(node.id) && !isIn(halfTyped, node),
    );
    if (
      fresh.length > MOST_PLACED_SINGLY ||
      (fresh.length > 0 && fresh.length === flow.nodes.size)
    ) {
      void this.layOut(flow, fresh);
      return;
    }
    for (const [id, place] of placeNewNodes(flow, fresh, this.of)) this.loose.set(id, place);
    this.store([...this.loose].filter(([id]) => flow.nodes.get(id)?.statement));
  }

  private stored(id: string): Point | undefined {
    const place = this.project.positions.get(id);
    return isPoint(place) ? place : undefined;
  }

  private async layOut(flow: FlowGraph, fresh: readonly FlowNode[]): Promise<void> {
    this.layingOut = true;
    const taken = [...flow.nodes.values()].flatMap((node) => {
      const place = this.of(node.id);
      return place ? [{ ...place, ...sizeOf(node) }] : [];
    });
    const { x, y, height } = boundsOf(taken);
    const corner = { x, y: taken.length > 0 ? y + height + 2 * GROUP_GAP.height : 0 };
    const only = new Set(fresh.map(({ id }) => id));
    const plan = planLayout(flow, this.structures.current(flow), taken.length > 0 ? { only } : {});
    const places = [...shifted(await layOutInWorker(plan), corner)];
    for (const [id, place] of places) this.loose.set(id, place);
    this.layingOut = false;
    this.store(places);
    this.onLaidOut();
  }

  /** In slices, which keeps each message to the server small. */
  private store(places: readonly [string, Point][]): void {
    const { doc, positions } = this.project;
    for (
      let first = 0;
      this.canStore() && !doc.isDestroyed && first < places.length;
      first += STORED_AT_ONCE
    ) {
      doc.transact(() => {
        for (const [id, place] of places.slice(first, first + STORED_AT_ONCE)) {
          if (!this.stored(id)) positions.set(id, place);
          this.loose.delete(id);
        }
      }, this);
    }
  }
}
