import { type FlowNode, nodeAt } from "../../graph-model/index.ts";
import type { PlayedRouteReport, RecordedRoute, RouteTally, SectionLine } from "../protocol.ts";
import type { ServedGame } from "./served-game.ts";

/** Only the story's own nodes and choices are kept, and nothing that a stranger wrote. */
export function recordedRoute(
  { story, flow }: ServedGame,
  { choices, stop }: PlayedRouteReport,
): RecordedRoute {
  const nodeOf = (spot: SectionLine | null): FlowNode | null => {
    const section = story.sections.get(spot?.section ?? "");
    if (!spot || !section || spot.line > section.lineCount) return null;
    return nodeAt(flow, { section, line: spot.line });
  };
  const taken = new Map<string, readonly [node: string, caption: string]>();
  for (const { spot, index } of choices) {
    const node = nodeOf(spot);
    const choice = node?.statement?.kind === "menu" && node.statement.choices[index];
    const port = choice && node?.ports.find(({ clause }) => clause === choice);
    if (port) taken.set(`${port.node} ${port.id}`, [port.node, port.caption]);
  }
  return { choices: [...taken.values()], stop: nodeOf(stop)?.id ?? null };
}

export function tallyOf(routes: readonly RecordedRoute[]): RouteTally {
  const choices = new Map<string, { node: string; caption: string; count: number }>();
  const stops = new Map<string, number>();
  for (const route of routes) {
    for (const [node, caption] of route.choices) {
      const key = `${node} ${caption}`;
      choices.set(key, { node, caption, count: (choices.get(key)?.count ?? 0) + 1 });
    }
    if (route.stop !== null) stops.set(route.stop, (stops.get(route.stop) ?? 0) + 1);
  }
  return {
    visits: routes.length,
    choices: [...choices.values()],
    stops: [...stops].map(([node, count]) => ({ node, count })),
  };
}
