// All that each variable may hold at each node, one variable at a time. It is quick and always
// ends, but does not know which values go together.
import TinyQueue from "tinyqueue";
import type { Node } from "../model/graph.ts";
import { anyOf, widened } from "../python/values.ts";
import { type Change, type Read, UNKNOWN_ID, type Variables } from "./variables.ts";

/** The ids of all slots' values, in pieces, so that neighbouring nodes share most of them. */
type Box = readonly (readonly number[])[];

const PIECE = 32;
/** A loop's values may grow this often before the bounds that move are given up. */
const ROUNDS_BEFORE_WIDENING = 3;

const boxOf = (ids: readonly number[]): Box =>
  Array.from({ length: Math.ceil(ids.length / PIECE) }, (_, at) =>
    ids.slice(at * PIECE, (at + 1) * PIECE),
  );

const readerOf =
  (box: Box): Read =>
  (slot) =>
    box[Math.floor(slot / PIECE)]?.[slot % PIECE] as number;

function changed(box: Box, changes: readonly Change[]): Box {
  let result = box;
  for (const [slot, id] of changes) {
    const at = Math.floor(slot / PIECE);
    const piece = result[at] as readonly number[];
    if (piece[slot % PIECE] !== id) result = result.with(at, piece.with(slot % PIECE, id));
  }
  return result;
}

export class Bounds {
  private readonly boxes: (Box | undefined)[];
  private readonly unions = new Map<string, number>();

  constructor(private readonly variables: Variables) {
    const { nodes, interruption } = variables.model.graph;
    this.boxes = nodes.map(() => undefined);
    const rounds = new Uint32Array(nodes.length);
    const isQueued = new Uint8Array(nodes.length);
    const queue = new TinyQueue<number>();
    const enter = ({ order, isLoopStart }: Node, box: Box, isBackwards = false): void => {
      const old = this.boxes[order];
      const widens = isBackwards && (rounds[order] as number) >= ROUNDS_BEFORE_WIDENING;
      const joined = old ? this.joined(old, box, widens) : box;
      if (joined === old) return;
      this.boxes[order] = joined;
      if (isLoopStart && isBackwards) rounds[order] = (rounds[order] as number) + 1;
      if (!isQueued[order]) queue.push(order);
      isQueued[order] = 1;
    };
    enter(nodes[0] as Node, boxOf(variables.initial));
    enter(interruption, boxOf(variables.initial.map(() => UNKNOWN_ID)));
    for (let order = queue.pop(); order !== undefined; order = queue.pop()) {
      isQueued[order] = 0;
      const node = nodes[order] as Node;
      for (let edge = 0; edge < node.next.length; edge++) {
        const next = node.next[edge] as Node;
        const box = this.leaving(node, edge);
        // A node that only an interruption leads to comes late, but no loop leads back from it.
        if (box) enter(next, box, next.order <= order && next.isLoopStart);
      }
    }
  }

  /** Null where no player gets. */
  at({ order }: Node): Read | null {
    const box = this.boxes[order];
    return box ? readerOf(box) : null;
  }

  isOpen(node: Node, edge: number): boolean {
    return this.leaving(node, edge) !== null;
  }

  private leaving({ order, step }: Node, edge: number): Box | null {
    const box = this.boxes[order];
    if (!box) return null;
    const guard = step.edges[edge]?.guard;
    if (!guard && step.sets.length === 0) return box;
    const read = readerOf(box);
    const changes = guard
      ? this.variables.testOf(guard).pass(read)
      : this.variables.settersOf(step).map(({ slot, value }): Change => [slot, value(read)]);
    return changes && changed(box, changes);
  }

  /** Gives `old` itself if it holds all of `added`. */
  private joined(old: Box, added: Box, widens: boolean): Box {
    if (old === added) return old;
    const pieces = old.map((piece, at) => {
      const other = added[at] as readonly number[];
      if (piece === other) return piece;
      const ids = piece.map((id, slot) => this.union(id, other[slot] as number, widens));
      return ids.every((id, slot) => id === piece[slot]) ? piece : ids;
    });
    return pieces.every((piece, at) => piece === old[at]) ? old : pieces;
  }

  private union(old: number, added: number, widens: boolean): number {
    if (old === added || old === UNKNOWN_ID) return old;
    const { variables } = this;
    const key = `${old} ${added}`;
    const both =
      this.unions.get(key) ??
      variables.idOf(anyOf([...variables.value(old), ...variables.value(added)]));
    this.unions.set(key, both);
    if (both === old || !widens) return both;
    return variables.idOf(widened(variables.value(old), variables.value(both)));
  }
}
