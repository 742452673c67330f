import {
  buildFlow,
  childBlocks,
  type FlowGraph,
  type FlowNode,
  groupBy,
  memoized,
  type ParsedSection,
  perSection,
  type Statement,
  type StatementOf,
  type Story,
  walk,
} from "../graph-model/index.ts";

type Say = StatementOf<"say">;
/** Null is the narrator. Undefined is whoever spoke before the place that a search starts from. */
type Speaker = string | null | undefined;
type Speakers = ReadonlySet<Speaker>;

/** Carries the last speaker along every path of the graph. */
class SpeakerSearch {
  readonly found = new Map<Say, Set<string | null>>();
  private readonly afterCalls = new Map<string, Speakers>();

  constructor(private readonly flow: FlowGraph) {}

  /** Gives who can have spoken last when control returns from one of some nodes. */
  from(starts: Iterable<string>, entersCalls: boolean): Speakers {
    const atReturn = new Set<Speaker>();
    const entering = new Map<string, Set<Speaker>>();
    const queue = new Set<string>();
    const enter = (id: string, speakers: Speakers): void => {
      const known = entering.get(id) ?? new Set();
      const before = known.size;
      for (const speaker of speakers) known.add(speaker);
      entering.set(id, known);
      if (known.size > before) queue.add(id);
    };
    for (const id of starts) enter(id, new Set([undefined]));
    for (const id of queue) {
      queue.delete(id);
      const node = this.flow.nodes.get(id) as FlowNode;
      const prompt = node.statement?.kind === "menu" ? node.statement.prompt : null;
      const first = this.through(prompt ? [prompt] : [], entering.get(id) as Speakers);
      const edges = groupBy(this.flow.outgoing.get(id) ?? [], ({ port }) => port);
      for (const port of node.ports) {
        let speakers = first;
        const left = new Set(edges.get(port));
        for (const line of port.lines) {
          speakers = this.through([line], speakers);
          for (const edge of left) {
            if (edge.statement !== line) continue;
            left.delete(edge);
            if (entersCalls || !edge.returns) enter(edge.target, speakers);
            if (edge.returns) speakers = this.afterCall(edge.target, speakers);
          }
        }
        for (const { target, returns } of left)
          if (entersCalls || !returns) enter(target, speakers);
        const runsOut = left.size === 0 && port.exit === null && port.stop === null;
        if (port.stop === "return" || runsOut) for (const one of speakers) atReturn.add(one);
      }
    }
    return atReturn;
  }

  private afterCall(target: string, before: Speakers): Speakers {
    if (!this.afterCalls.has(target)) {
      // Set first, for a label that calls itself.
      this.afterCalls.set(target, new Set());
      this.afterCalls.set(target, this.from([target], false));
    }
    const last = [...(this.afterCalls.get(target) ?? [])];
    return last.length === 0
      ? before
      : new Set(last.flatMap((speaker) => (speaker === undefined ? [...before] : [speaker])));
  }

  /** For lines that the graph does not split, since nothing in them moves the story. */
  private through(block: readonly Statement[], before: Speakers): Speakers {
    let speakers = before;
    for (const statement of block) {
      if (statement.kind === "say" && statement.who !== "extend")
        speakers = new Set([statement.who]);
      else if (statement.kind === "say") {
        const known = this.found.get(statement) ?? new Set();
        for (const speaker of speakers) if (speaker !== undefined) known.add(speaker);
        this.found.set(statement, known);
      } else if (childBlocks(statement).length > 0) {
        const entering = speakers;
        const ends = childBlocks(statement).flatMap((inner) => [...this.through(inner, entering)]);
        if (statement.kind === "while") this.through(statement.block, new Set(ends));
        const hasElse = statement.kind === "if" && statement.branches.at(-1)?.condition === null;
        speakers = new Set(hasElse ? ends : [...entering, ...ends]);
      }
    }
    return speakers;
  }
}

const alongPaths = memoized((story: Story) => {
  const flow = buildFlow(story);
  const search = new SpeakerSearch(flow);
  search.from(flow.nodes.keys(), true);
  return search.found;
});

/** For each `extend`, the speaker above it in the text. That stands in where no path leads to it. */
const inTextOrder = perSection(({ statements }) => {
  const found = new Map<Say, string | null>();
  let speaker: string | null = null;
  walk(statements, (statement) => {
    if (statement.kind !== "say") return;
    if (statement.who === "extend") found.set(statement, speaker);
    else speaker = statement.who;
  });
  return found;
});

/**
 * Who says a line, with null for the narrator. An `extend` goes on with whoever spoke last, which
 * can differ from path to path.
 */
export function speakersOf(story: Story, section: ParsedSection, say: Say): (string | null)[] {
  if (say.who !== "extend") return [say.who];
  const found = alongPaths(story).get(say);
  return found?.size ? [...found] : [inTextOrder(section).get(say) ?? null];
}
