import type { Node } from "../model/graph.ts";
import type { Step } from "../model/steps.ts";
import type { Move } from "./state-sets.ts";
import type { Variables } from "./variables.ts";
import { Walker } from "./walk.ts";

const MOVES_FOR_EACH_NODE = 4;
const MOST_MOVES = 100_000;
const LONGEST_WALK = 50_000;

/**
 * The steps that a few walks pass, each taking the ways that the others took least. The model
 * allows these, so no work need be spent on proving that it does not.
 */
export function stepsOfSomeWalks(variables: Variables): Set<Step> {
  const { nodes } = variables.model.graph;
  const visits = new Uint32Array(nodes.length);
  const visitsOf = ({ order }: Node): number => visits[order] as number;
  const leastTaken = (walker: Walker, node: Node): Move | undefined => {
    let best: Move | undefined;
    let fewest = Infinity;
    for (let edge = 0; edge < node.next.length; edge++) {
      const count = visitsOf(node.next[edge] as Node);
      if (count >= fewest || !walker.canTake({ node, edge })) continue;
      best = { node, edge };
      fewest = count;
    }
    return best;
  };
  let left = Math.min(MOST_MOVES, MOVES_FOR_EACH_NODE * nodes.length);
  while (left > 0) {
    const walker = new Walker(variables);
    let node = nodes[0];
    for (let moves = 0; node && moves < LONGEST_WALK && left-- > 0; moves++) {
      const { next }: Node = node;
      visits[node.order] = visitsOf(node) + 1;
      const { edges, sets }: Step = node.step;
      if (next.length === 1 && sets.length === 0 && !edges[0]?.guard) {
        node = next[0];
        continue;
      }
      const move = leastTaken(walker, node);
      if (move) walker.take(move);
      node = move && next[move.edge];
    }
  }
  return new Set(nodes.filter(visitsOf).map(({ step }) => step));
}
