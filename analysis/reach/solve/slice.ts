import type { Graph, Node } from "../model/graph.ts";
import type { Variables } from "./variables.ts";

/** The part of a story that leads to some nodes. */
export class Approach {
  readonly targets: ReadonlySet<Node>;
  /** The nearest first. */
  readonly nodes: readonly Node[];
  private readonly distances: Int32Array;

  constructor(graph: Graph, targets: readonly Node[]) {
    this.targets = new Set(targets);
    this.distances = new Int32Array(graph.nodes.length).fill(-1);
    const nodes = [...this.targets];
    for (const { order } of nodes) this.distances[order] = 0;
    for (const node of nodes)
      for (const before of node.previous) {
        if (this.includes(before)) continue;
        this.distances[before.order] = this.distance(node) + 1;
        nodes.push(before);
      }
    this.nodes = nodes;
  }

  includes({ order }: Node): boolean {
    return this.distances[order] !== -1;
  }

  /** The fewest edges to a target. */
  distance(node: Node): number {
    return this.includes(node) ? (this.distances[node.order] as number) : Infinity;
  }
}

/** Slots past this many are taken to matter everywhere. */
const BITS = 31;

/**
 * Tells whether the value of the slot at some index of `slots` can still matter at a node. States
 * that differ only in those that cannot are one state.
 */
export function liveness(
  variables: Variables,
  approach: Approach,
  slots: readonly number[],
  wantedAtTarget: readonly number[],
): (node: Node, index: number) => boolean {
  const bits = new Int32Array(variables.names.length);
  for (const [at, slot] of slots.slice(0, BITS).entries()) bits[slot] = 1 << at;
  const maskOf = (some: readonly number[]): number =>
    some.reduce((mask, slot) => mask | (bits[slot] as number), 0);
  const { nodes } = variables.model.graph;
  const live = new Int32Array(nodes.length);
  const liveBefore = (node: Node): number => {
    const { step, next } = node;
    let after = 0;
    for (let edge = 0; edge < next.length; edge++) {
      const to = next[edge] as Node;
      if (!approach.includes(to)) continue;
      const guard = step.edges[edge]?.guard;
      after |= (live[to.order] as number) | (guard ? maskOf(variables.testOf(guard).slots) : 0);
    }
    let kept = after;
    let read = approach.distance(node) === 0 ? maskOf(wantedAtTarget) : 0;
    for (const { slot, slots: sources } of variables.settersOf(step)) {
      const bit = bits[slot] as number;
      kept &= ~bit;
      if (bit === 0 ? slots.includes(slot) : after & bit) read |= maskOf(sources);
    }
    return kept | read;
  };
  // Each sweep looks again only at the nodes before one that has changed.
  const isStale = new Uint8Array(nodes.length);
  if (slots.length > 0) for (const { order } of approach.nodes) isStale[order] = 1;
  while (isStale.includes(1))
    for (let order = isStale.lastIndexOf(1); order >= 0; order--) {
      if (isStale[order] === 0) continue;
      isStale[order] = 0;
      const node = nodes[order] as Node;
      const now = liveBefore(node);
      if (now !== live[order]) for (const before of node.previous) isStale[before.order] = 1;
      live[order] = now;
    }
  return ({ order }, index) => index >= BITS || (((live[order] as number) >> index) & 1) === 1;
}

/** The variables of the conditions that changes to some slots stand directly under. */
export function controllingSlots(
  variables: Variables,
  approach: Approach,
  slots: readonly number[],
): number[] {
  const found = new Set<number>();
  for (const node of approach.nodes) {
    if (!variables.settersOf(node.step).some(({ slot }) => slots.includes(slot))) continue;
    for (let inner = node; inner.previous.length === 1; ) {
      const outer = inner.previous[0] as Node;
      const guard = outer.step.edges[outer.next.indexOf(inner)]?.guard;
      for (const slot of guard ? variables.testOf(guard).slots : []) found.add(slot);
      if (outer.next.length > 1 || outer.order >= inner.order) break;
      inner = outer;
    }
  }
  return [...found].filter((slot) => !slots.includes(slot));
}
