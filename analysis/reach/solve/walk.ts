// Walks one path with all variables, to see whether those that it was found without allow it.
import { groupBy } from "../../../graph-model/index.ts";
import type { Node } from "../model/graph.ts";
import { holds } from "../python/evaluate.ts";
import type { Approach } from "./slice.ts";
import type { Move } from "./state-sets.ts";
import { type Read, UNKNOWN_ID, type Variables } from "./variables.ts";

/** One state of all variables, which changes as it is moved along. */
export class Walker {
  readonly read: Read = (slot) => this.ids[slot] as number;

  constructor(
    private readonly variables: Variables,
    private readonly ids: number[] = [...variables.initial],
  ) {}

  copy(): Walker {
    return new Walker(this.variables, [...this.ids]);
  }

  canTake({ node, edge }: Move): boolean {
    const guard = node.step.edges[edge]?.guard;
    return !guard || this.variables.testOf(guard).pass(this.read) !== null;
  }

  /** It takes an edge even if its guard does not hold. */
  take({ node, edge }: Move): void {
    const guard = node.step.edges[edge]?.guard;
    const changes = guard
      ? this.variables.testOf(guard).pass(this.read)
      : this.variables
          .settersOf(node.step)
          .map(({ slot, value }) => [slot, value(this.read)] as const);
    for (const [slot, id] of changes ?? []) this.ids[slot] = id;
  }

  openMoves(node: Node): Move[] {
    return node.next.map((_, edge) => ({ node, edge })).filter((move) => this.canTake(move));
  }
}

export type Walk =
  | { readonly isWhole: true; readonly moves: readonly Move[]; readonly read: Read }
  /** `blamed` are the variables of the conditions that turned it away. */
  | { readonly isWhole: false; readonly blamed: readonly number[] };

const LONGEST_DETOUR = 2000;

const endOf = ({ node, edge }: Move): Node => node.next[edge] as Node;

/**
 * Where a condition turns it off the path, it looks for the way back. That is harmless if the
 * variables in `slots` are then as the path would have left them.
 */
export function walk(
  variables: Variables,
  approach: Approach,
  path: readonly Move[],
  slots: readonly number[],
): Walk {
  const isInterrupted = path[0]?.node === variables.model.graph.interruption;
  const walker = new Walker(
    variables,
    variables.initial.map((id) => (isInterrupted ? UNKNOWN_ID : id)),
  );
  const ends = groupBy([...path.keys()], (at) => endOf(path[at] as Move));
  const distance = (move: Move): number => approach.distance(endOf(move));
  const guardSlots = ({ step }: Node): number[] =>
    step.edges.flatMap(({ guard }) => (guard ? variables.testOf(guard).slots : []));
  const moves: Move[] = [];
  for (let at = 0; at < path.length; at++) {
    const planned = path[at] as Move;
    if (walker.canTake(planned)) {
      walker.take(planned);
      moves.push(planned);
      continue;
    }
    const ideal = walker.copy();
    const own = variables.testOf(planned.node.step.edges[planned.edge]?.guard as never).slots;
    const passed = new Set<Node>();
    let back: number | undefined;
    for (
      let node = planned.node, count = 0;
      back === undefined && count < LONGEST_DETOUR;
      count++
    ) {
      passed.add(node);
      const [move] = walker.openMoves(node).sort((a, b) => distance(a) - distance(b) || 0);
      if (!move || distance(move) === Infinity) break;
      walker.take(move);
      moves.push(move);
      node = endOf(move);
      back = ends.get(node)?.find((later) => later >= at);
    }
    for (const move of path.slice(at, (back ?? at) + 1)) ideal.take(move);
    if (back === undefined || slots.some((slot) => ideal.read(slot) !== walker.read(slot))) {
      const isNew = own.some((slot) => !slots.includes(slot));
      return { isWhole: false, blamed: isNew ? own : [...passed].flatMap(guardSlots) };
    }
    at = back;
  }
  return { isWhole: true, moves, read: walker.read };
}

/** Whether a path rests on nothing but the player's choices and values that are known exactly. */
export function isCertain(variables: Variables, path: readonly Move[]): boolean {
  const walker = new Walker(variables);
  return path.every((move) => {
    const { step, next } = move.node;
    const { guard, choice } = step.edges[move.edge] ?? {};
    const isOnlyWay =
      choice !== undefined ||
      next.every((_, at) => at === move.edge || step.edges[at]?.gate?.kind === "fact");
    const isSure = guard ? holds(guard.tree, variables.environment(guard, walker.read)) : isOnlyWay;
    walker.take(move);
    return isSure === true && !step.needsPython;
  });
}
