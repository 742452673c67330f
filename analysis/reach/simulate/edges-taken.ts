// Follows what a player passed across the map.
import {
  type FlowEdge,
  type FlowGraph,
  type FlowNode,
  groupBy,
  memoized,
  type Port,
} from "../../../graph-model/index.ts";
import type { Mark } from "./marks.ts";

/** What a mark means on the map. */
interface Crossing {
  /** The node that begins there, and the edges that run into it from the lines above. */
  readonly node: FlowNode | undefined;
  readonly falls: readonly FlowEdge[];
  /** The port on whose lines the player is after it. */
  readonly port: Port | undefined;
  /** The edges that its statement makes. */
  readonly exits: readonly FlowEdge[];
}

const NONE: readonly FlowEdge[] = [];

function crossings(flow: FlowGraph): (mark: Mark) => Crossing {
  const nodes = [...flow.nodes.values()];
  const byStatement = new Map(nodes.map((node) => [node.statement, node]));
  const byClause = new Map(nodes.flatMap(({ ports }) => ports.map((port) => [port.clause, port])));
  const exits = groupBy(flow.edges, ({ statement }) => statement);
  return memoized(({ statement, clause }: Mark): Crossing => {
    if (clause) return { node: undefined, falls: NONE, port: byClause.get(clause), exits: NONE };
    const node = byStatement.get(statement);
    const incoming = flow.incoming.get(node?.id ?? "") ?? NONE;
    return {
      node,
      falls: incoming.filter(({ kind }) => kind === "next" || kind === "fallthrough"),
      port: node?.ports.find(({ role }) => role === "end" || role === "otherwise"),
      exits: exits.get(statement) ?? NONE,
    };
  });
}

export function edgeFollower(flow: FlowGraph): (passed: readonly Mark[]) => FlowEdge[] {
  const crossingOf = crossings(flow);
  const kindOf = ({ target }: FlowEdge) => flow.nodes.get(target)?.kind;
  /** A screen that was shown earlier has led to a node. It is known which if only one can. */
  const onlyButtonTo = ({ id }: FlowNode): FlowEdge | undefined => {
    const edges = flow.incoming.get(id)?.filter(({ kind }) => kind === "screen");
    return edges?.length === 1 ? edges[0] : undefined;
  };
  return (passed) => {
    const taken: FlowEdge[] = [];
    // Several ports can share a line. A player is on the one of them that they entered last.
    const entered = new Map<Port, number>();
    const latest = (edges: readonly FlowEdge[]): FlowEdge | undefined => {
      const timeOf = (edge?: FlowEdge): number => (edge && entered.get(edge.port)) ?? -1;
      let best: FlowEdge | undefined;
      for (const edge of edges) if (timeOf(edge) > timeOf(best)) best = edge;
      return best;
    };
    /** The ways that the last statement's Python or screen may have gone. */
    let possible: FlowEdge[] = [];
    let hasJumped = false;
    for (const [time, mark] of passed.entries()) {
      const { node, falls, port, exits } = crossingOf(mark);
      if (node && !hasJumped) {
        const way =
          possible.find(({ target }) => target === node.id) ??
          latest(falls) ??
          possible.find((edge) => kindOf(edge) === "computed") ??
          onlyButtonTo(node);
        if (way) taken.push(way);
        if (way && !way.returns) entered.delete(way.port);
      }
      if (port) entered.set(port, time);
      hasJumped = mark.statement.kind === "jump" || mark.statement.kind === "call";
      if (possible.length > 0) possible = [];
      const from = latest(exits)?.port;
      for (const edge of exits) {
        if (edge.port !== from) continue;
        const isScreen = kindOf(edge) === "screen";
        (hasJumped || isScreen ? taken : possible).push(edge);
        if (isScreen) possible.push(...(flow.outgoing.get(edge.target) ?? NONE));
      }
    }
    return taken;
  };
}
