// Steps with their calls written out, so that a return has one place to go.
import type { Step } from "./steps.ts";

/** A step, under one list of waiting calls. */
export interface Node {
  /** Its place in an order in which only a loop leads backwards. */
  order: number;
  readonly step: Step;
  /** One for each of the step's edges. A return has one for each place that it may go back to. */
  next: Node[];
  readonly previous: Node[];
  /** A loop comes back to it. */
  isLoopStart: boolean;
}

export interface Graph {
  /** In their order. The first is where the game opens. */
  readonly nodes: readonly Node[];
  readonly byStep: ReadonlyMap<Step, readonly Node[]>;
  /** Where screens and callbacks may take the story from any node. */
  readonly interruption: Node;
}

export interface Entrances {
  readonly opening: Step;
  readonly interruption: Step;
  /** Leads to every place that a call may return to, and to the end of the game. */
  readonly anyReturn: Step;
}

/** The places that returns go to, the nearest last. `isCut` if more wait below them. */
interface Calls {
  readonly backs: readonly Step[];
  readonly isCut: boolean;
  readonly nodes: Map<Step, Node>;
}

/** The depths of calls to keep apart, tried in turn until the graph is small enough. */
const DEPTHS = [8, 3, 1, 0];
const mostNodes = (steps: number): number => 60_000 + 3 * steps;

function expand(entrances: Entrances, depth: number, limit: number): [Node, Node] | null {
  const known = new Map<string, Calls>();
  const callsOf = (all: readonly Step[], wasCut: boolean): Calls => {
    const backs = all.slice(Math.max(0, all.length - depth));
    const isCut = wasCut || backs.length < all.length;
    const key = `${isCut} ${backs.map(({ id }) => id)}`;
    const calls = known.get(key) ?? { backs, isCut, nodes: new Map() };
    known.set(key, calls);
    return calls;
  };
  const pending: [Node, Calls][] = [];
  const nodeOf = (step: Step, calls: Calls): Node => {
    let node = calls.nodes.get(step);
    if (node) return node;
    node = { order: -1, step, next: [], previous: [], isLoopStart: false };
    calls.nodes.set(step, node);
    pending.push([node, calls]);
    return node;
  };
  const none = callsOf([], false);
  const unknown = callsOf([], true);
  const roots: [Node, Node] = [
    nodeOf(entrances.opening, none),
    nodeOf(entrances.interruption, none),
  ];
  for (const [node, calls] of pending) {
    if (pending.length > limit) return null;
    const { step } = node;
    const back = calls.backs.at(-1);
    const inner = step.back ? callsOf([...calls.backs, step.back], calls.isCut) : calls;
    if (!step.isReturn)
      node.next = step.edges.map((edge) =>
        nodeOf(edge.to, edge.calls === "none" ? none : edge.calls ? unknown : inner),
      );
    else if (back) node.next = [nodeOf(back, callsOf(calls.backs.slice(0, -1), calls.isCut))];
    else if (calls.isCut) node.next = [nodeOf(entrances.anyReturn, unknown)];
  }
  return roots;
}

/** Reverse postorder, found without recursion, since a story can be very long. */
function inOrder(roots: readonly Node[]): Node[] {
  const [UNSEEN, OPEN, DONE] = [-1, -2, -3];
  const finished = roots.flatMap((root) => {
    const own: Node[] = [];
    const path: [Node, number][] = root.order === UNSEEN ? [[root, 0]] : [];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const [node, tried] = top;
      node.order = OPEN;
      // The last edge first, so that the first comes earliest in the order.
      const next = node.next[node.next.length - 1 - tried];
      top[1]++;
      if (!next) {
        node.order = DONE;
        own.push(node);
        path.pop();
        continue;
      }
      next.previous.push(node);
      if (next.order === UNSEEN) path.push([next, 0]);
      else if (next.order === OPEN) next.isLoopStart = true;
    }
    return own.reverse();
  });
  for (const [order, node] of finished.entries()) node.order = order;
  return finished;
}

export function graphOf(entrances: Entrances, stepCount: number): Graph {
  let roots: [Node, Node] | null = null;
  for (const depth of DEPTHS)
    roots ??= expand(entrances, depth, depth > 0 ? mostNodes(stepCount) : Infinity);
  const [opening, interruption] = roots as [Node, Node];
  const nodes = inOrder([opening, interruption]);
  interruption.isLoopStart = true;
  const byStep = new Map<Step, Node[]>();
  for (const node of nodes) {
    const same = byStep.get(node.step);
    if (same) same.push(node);
    else byStep.set(node.step, [node]);
  }
  return { nodes, byStep, interruption };
}
