// Takes every state of a few variables through a story, a whole set at a time.
import TinyQueue from "tinyqueue";
import type { Node } from "../model/graph.ts";
import type { Edge } from "../model/steps.ts";
import { capped } from "../python/values.ts";
import type { Bounds } from "./bounds.ts";
import { SeenStates } from "./seen-states.ts";
import { type Approach, liveness } from "./slice.ts";
import { filtered, moved, type StateSet, selected, singleState, together } from "./state-sets.ts";
import { type Read, UNKNOWN_ID, type Variables } from "./variables.ts";

/** Work that yields how much of it is done, and gives up if it is given true. */
export type Reasoning<Result> = Generator<number, Result, boolean | undefined>;

/** Counted in states taken through a node, and not in time, so that every machine answers alike. */
export interface Budget {
  left: number;
}

export interface Question {
  readonly approach: Approach;
  /** The variables to follow. All others are unknown. */
  readonly slots: readonly number[];
  /** With these, it goes on after the first arrival, to find all that they can hold there. */
  readonly wanted?: readonly number[];
  /** Past this many states at one node, only those with the lowest `rank` go on. */
  readonly width: number;
  /** States that would go round a loop more often are left out. */
  readonly mostRounds?: number;
  rank?(read: Read): number;
}

export interface Followed {
  readonly arrivals: readonly { readonly node: Node; readonly states: StateSet }[];
  /** No state was left out. */
  readonly isComplete: boolean;
  /** The last guarded edges that states came to on the way to a target, and that none could take. */
  readonly closed: readonly Edge[];
}

/** What passing a node costs, beside its states. */
const NODE_COST = 100;
const WORK_BETWEEN_REPORTS = 200_000;
/** After this many rounds of a loop, numbers past the story's own are no longer told apart. */
const EXACT_ROUNDS = 120;

/** Reads the rows of a set one at a time, without making a function for each. */
export class RowReader {
  row = 0;
  set!: StateSet;
  readonly read: Read = (slot) =>
    this.set.columns[this.columns[slot] as number]?.[this.row] ?? UNKNOWN_ID;
  /** For each slot, its column or -1. */
  readonly columns: Int32Array;

  constructor(variables: Variables, slots: readonly number[]) {
    this.columns = new Int32Array(variables.names.length).fill(-1);
    for (const [column, slot] of slots.entries()) this.columns[slot] = column;
  }

  /** A new column, computed from each row. */
  map(set: StateSet, value: (read: Read) => number): Int32Array {
    const column = new Int32Array(set.size);
    this.set = set;
    for (this.row = 0; this.row < set.size; this.row++) column[this.row] = value(this.read);
    return column;
  }
}

class Follower {
  private readonly rows: RowReader;
  private readonly isLive: (node: Node, column: number) => boolean;
  private readonly loops = new Map<Node, { seen: SeenStates; rounds: number }>();
  private readonly waiting = new Map<Node, StateSet[]>();
  private readonly reached = new Set<Node>();
  private isComplete = true;

  constructor(
    private readonly variables: Variables,
    private readonly bounds: Bounds | null,
    private readonly question: Question,
  ) {
    const { approach, slots, wanted = [] } = question;
    this.rows = new RowReader(variables, slots);
    this.isLive = liveness(variables, approach, slots, wanted);
  }

  /** A loop's next round waits for the rest of the story, so that short paths are found first. */
  *run(budget: Budget): Reasoning<Followed> {
    const { approach, wanted } = this.question;
    budget.left -= NODE_COST * approach.nodes.length;
    const arrivals: Followed["arrivals"][number][] = [];
    const queue = new TinyQueue<[number, Node]>(
      [],
      (a, b) => a[0] - b[0] || a[1].order - b[1].order,
    );
    const send = (to: Node, states: StateSet, round: number): void => {
      if (states.size === 0 || !approach.includes(to)) return;
      const others = this.waiting.get(to);
      if (others) others.push(states);
      else {
        this.waiting.set(to, [states]);
        queue.push([round, to]);
      }
    };
    for (const [node, states] of this.starts()) send(node, states, 0);
    let work = 0;
    let reported = 0;
    for (let next = queue.pop(); next && budget.left > 0; next = queue.pop()) {
      const [round, node] = next;
      const states = this.arriving(node);
      if (states.size === 0) continue;
      this.reached.add(node);
      if (approach.targets.has(node)) arrivals.push({ node, states });
      if (arrivals.length > 0 && !wanted) break;
      const leaving = this.assigned(node, states);
      for (let edge = 0; edge < node.next.length; edge++) {
        const to = node.next[edge] as Node;
        if (approach.includes(to))
          send(to, this.passing(node, edge, leaving), round + Number(to.order <= node.order));
      }
      const cost = (NODE_COST + states.size) * Math.max(1, node.next.length);
      budget.left -= cost;
      work += cost;
      if (work - reported < WORK_BETWEEN_REPORTS) continue;
      reported = work;
      if (yield work) budget.left = 0;
    }
    const closed = arrivals.length > 0 ? [] : this.closedEdges();
    return { arrivals, closed, isComplete: this.isComplete && this.waiting.size === 0 };
  }

  private closedEdges(): Edge[] {
    const closed = new Set<Edge>();
    const beyond = new Set(this.question.approach.targets);
    for (const node of beyond)
      for (const before of node.previous) {
        const edge = before.step.edges[before.next.indexOf(node)];
        if (!this.reached.has(before)) beyond.add(before);
        else if (edge?.guard && !this.waiting.has(node)) closed.add(edge);
      }
    return [...closed];
  }

  private starts(): [Node, StateSet][] {
    const { model, initial, purpose } = this.variables;
    const { slots } = this.question;
    const fresh = singleState(slots.map((slot) => initial[slot] as number));
    if (purpose === "plan") return model.start ? [[model.start, fresh]] : [];
    const { nodes, interruption } = model.graph;
    return [
      [nodes[0] as Node, fresh],
      [interruption, singleState(slots.map(() => UNKNOWN_ID))],
    ];
  }

  private arriving(node: Node): StateSet {
    const sets = this.waiting.get(node) as [StateSet];
    this.waiting.delete(node);
    if (!node.isLoopStart && sets.every(({ columns }) => columns === sets[0].columns))
      return sets[0];
    let states = together(sets, (column) => this.isLive(node, column));
    const loop = this.loops.get(node) ?? { seen: new SeenStates(), rounds: 0 };
    if (node.isLoopStart) this.loops.set(node, loop);
    if (++loop.rounds > EXACT_ROUNDS) states = this.capped(states);
    states = loop.seen.newIn(states);
    const isOver = loop.rounds > (this.question.mostRounds ?? Infinity);
    return this.best(states, isOver ? 0 : this.question.width);
  }

  private capped(states: StateSet): StateSet {
    const { variables } = this;
    const limit = variables.model.greatestCompared + 1;
    const ids = new Map<number, number>();
    const cap = (id: number): number => {
      if (!ids.has(id)) ids.set(id, variables.idOf(capped(variables.value(id), limit)));
      return ids.get(id) as number;
    };
    return { ...states, columns: states.columns.map((column) => column?.map(cap) ?? null) };
  }

  private best(states: StateSet, width: number): StateSet {
    const { rank = () => 0 } = this.question;
    if (states.size <= width) return states;
    this.isComplete = false;
    const ranks = this.rows.map(states, rank);
    const rows = Int32Array.from(ranks.keys());
    rows.sort((a, b) => (ranks[a] as number) - (ranks[b] as number));
    return selected(states, rows.slice(0, width));
  }

  private assigned({ step }: Node, states: StateSet): StateSet {
    let { columns } = states;
    for (const { slot, value } of this.variables.settersOf(step)) {
      const column = this.rows.columns[slot] as number;
      if (column >= 0) columns = columns.with(column, this.rows.map(states, value));
    }
    return columns === states.columns ? states : { ...states, columns };
  }

  private passing(node: Node, edge: number, states: StateSet): StateSet {
    const way = node.step.edges[edge];
    if (!way?.guard) return moved(states, { node, edge });
    const isOpen = this.bounds?.isOpen(node, edge) ?? true;
    const passed = isOpen ? this.guarded(way.guard, states) : { ...states, size: 0 };
    return moved(passed, { node, edge });
  }

  private guarded(guard: NonNullable<Edge["guard"]>, states: StateSet): StateSet {
    const { rows } = this;
    const test = this.variables.testOf(guard);
    if (test.slots.every((slot) => rows.columns[slot] === -1))
      return test.pass(() => UNKNOWN_ID) ? states : { ...states, size: 0 };
    let { columns } = states;
    const passes = rows.map(states, (read) => {
      const changes = test.pass(read);
      if (changes && changes.length > 0 && columns === states.columns)
        columns = columns.map((column) => column?.slice() ?? null);
      for (const [slot, id] of changes ?? [])
        (columns[rows.columns[slot] as number] as Int32Array)[rows.row] = id;
      return Number(changes !== null);
    });
    return filtered({ ...states, columns }, (row) => passes[row] === 1);
  }
}

/** `bounds` closes the edges that it knows to be closed, whichever variables are followed. */
export const follow = (
  variables: Variables,
  bounds: Bounds | null,
  question: Question,
  budget: Budget,
): Reasoning<Followed> => new Follower(variables, bounds, question).run(budget);
