import {
  type Block,
  childBlocks,
  type FlowEdge,
  type FlowGraph,
  type FlowNode,
  memoized,
  type Port,
  readingMinutes,
} from "../../graph-model/index.ts";

export interface ReadingTime {
  /** In minutes. Conditions are not evaluated, so each route that the graph allows counts. */
  readonly shortest: number;
  /** Everything inside a loop counts once. */
  readonly longest: number;
  /** Some path leads to a computed or missing label, and is counted only that far. */
  readonly partial: boolean;
}

type Combine = (...values: number[]) => number;

function minutesOf(block: Block, combine: Combine): number {
  let total = 0;
  for (const statement of block) {
    if (statement.kind === "say")
      for (const { value } of statement.parts) total += readingMinutes(value);
    const options = childBlocks(statement).map((inner) => minutesOf(inner, combine));
    const isOptional =
      statement.kind === "if" && statement.branches.every(({ condition }) => condition !== null);
    if (options.length > 0)
      total += combine(...options, ...(isOptional || statement.kind === "while" ? [0] : []));
  }
  return total;
}

const portMinutes = memoized(({ lines }: Port) => ({
  least: minutesOf(lines, Math.min),
  most: minutesOf(lines, Math.max),
}));

/** A player reads a menu's prompt and all its choices. */
const ownMinutes = memoized(({ kind, statement }: FlowNode): number => {
  if (kind !== "menu" || statement?.kind !== "menu") return 0;
  const texts = [...(statement.prompt?.parts ?? []), ...statement.choices.map(({ text }) => text)];
  return texts.reduce((sum, { value }) => sum + readingMinutes(value), 0);
});

/**
 * The groups of nodes that can all reach each other, each after every group that it leads to
 * (Tarjan's method).
 */
function stronglyConnectedGroups(flow: FlowGraph, start: string): string[][] {
  const groups: string[][] = [];
  const waiting: string[] = [];
  const lowest = new Map<string, number>();
  const path: { id: string; place: number; next: number }[] = [];
  const enter = (id: string): void => {
    path.push({ id, place: waiting.length, next: 0 });
    lowest.set(id, waiting.push(id) - 1);
  };
  enter(start);
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const target = flow.outgoing.get(step.id)?.[step.next]?.target;
    if (target === undefined) {
      path.pop();
      if (lowest.get(step.id) !== step.place) continue;
      groups.push(waiting.splice(step.place));
      for (const id of groups.at(-1) ?? []) lowest.set(id, Infinity);
    } else if (!lowest.has(target)) enter(target);
    else {
      lowest.set(step.id, Math.min(lowest.get(step.id) ?? 0, lowest.get(target) ?? 0));
      step.next++;
    }
  }
  return groups;
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** From `start` to an ending. Null when there is no `start`, or no path from it ends. */
export function readingTime(flow: FlowGraph): ReadingTime | null {
  const start = flow.labels.get("start");
  if (!start) return null;
  const least = new Map<string, number>();
  const most = new Map<string, number>();
  const edgesOf = (port: Port): FlowEdge[] =>
    flow.outgoing.get(port.node)?.filter((edge) => edge.port === port) ?? [];
  const leastVia = (port: Port): number => {
    const edges = edgesOf(port);
    const after = ({ target }: FlowEdge): number => least.get(target) ?? Infinity;
    const onward = edges.filter(({ returns }) => !returns).map(after);
    const ends = port.stop !== null || (onward.length === 0 && port.role !== "action");
    const called = total(edges.filter(({ kind }) => kind === "call").map(after));
    return portMinutes(port).least + called + (ends ? 0 : Math.min(...onward));
  };
  // The current group's nodes are not in `most` yet, so edges inside a loop add nothing.
  const mostVia = (port: Port): { here: number; onward: number } => {
    const after = (returning: boolean): number[] =>
      edgesOf(port).flatMap(({ returns, target }) =>
        returns === returning ? (most.get(target) ?? 0) : [],
      );
    return {
      here: portMinutes(port).most + total(after(true)),
      onward: Math.max(0, ...after(false)),
    };
  };
  let partial = false;
  for (const ids of stronglyConnectedGroups(flow, start.id)) {
    const group = ids.flatMap((id) => flow.nodes.get(id) ?? []).reverse();
    partial ||= group.some(({ kind }) => kind === "computed" || kind === "missing");
    for (let changed = true; changed; ) {
      changed = false;
      for (const node of group) {
        const best = node.ports.reduce(
          (low, port) => Math.min(low, leastVia(port)),
          node.ports.length > 0 ? Infinity : 0,
        );
        if (ownMinutes(node) + best >= (least.get(node.id) ?? Infinity)) continue;
        least.set(node.id, ownMinutes(node) + best);
        changed = true;
      }
    }
    const members = new Set(ids);
    const staysIn = (port: Port): boolean =>
      edgesOf(port).some(({ target }) => members.has(target));
    const ports = group
      .flatMap((node) => node.ports)
      .map((port) => ({ ...mostVia(port), loops: staysIn(port) }));
    const inside =
      total(group.map(ownMinutes)) + total(ports.map(({ loops, here }) => (loops ? here : 0)));
    const longestExit = ports.reduce(
      (high, { loops, here, onward }) => Math.max(high, (loops ? 0 : here) + onward),
      0,
    );
    for (const id of ids) most.set(id, inside + longestExit);
  }
  const shortest = least.get(start.id);
  return shortest === undefined
    ? null
    : { shortest, longest: Math.max(shortest, most.get(start.id) ?? 0), partial };
}

export function formatMinutes(minutes: number): string {
  if (minutes < 0.99) return `${Math.round(minutes * 60)} s`;
  const whole = Math.round(minutes);
  return whole < 60 ? `${whole} min` : `${Math.floor(whole / 60)} h ${whole % 60} min`;
}
