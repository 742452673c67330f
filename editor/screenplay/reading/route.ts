import {
  type FlowEdge,
  type FlowGraph,
  groupBy,
  isTranslationPath,
  opensLabel,
  type Story,
} from "../../../graph-model/index.ts";

/** The sections of a chapter that hold story, and the open one whatever it holds. */
export function chapterSections(story: Story, open: string): string[] {
  const file = story.sections.get(open)?.file;
  const sections = story.files.find(({ path }) => path === file)?.sections;
  return (
    sections
      ?.filter(({ id, statements }) => id === open || statements.some(opensLabel))
      .map(({ id }) => id) ?? [open]
  );
}

interface Step {
  readonly from: string;
  readonly to: string;
  readonly edge: FlowEdge;
}

/** The ways out of each section to another that holds story, in the order they are written. */
function stepsOf(flow: FlowGraph): Map<string, Step[]> {
  const steps = flow.edges.flatMap((edge): Step[] => {
    const source = flow.nodes.get(edge.port.node);
    const target = flow.nodes.get(edge.target);
    const isStory = target?.statement && target.kind !== "screen";
    if (!source || !isStory || isTranslationPath(target.section.file)) return [];
    return [{ from: source.section.id, to: target.section.id, edge }];
  });
  // A screen's buttons lead on from the label that shows it.
  const throughScreens = flow.edges.flatMap((edge) => {
    const source = flow.nodes.get(edge.port.node);
    if (!source || flow.nodes.get(edge.target)?.kind !== "screen") return [];
    return steps
      .filter((step) => step.edge.port.node === edge.target)
      .map(({ to }) => ({ from: source.section.id, to, edge: { ...edge, returns: false } }));
  });
  const all = [...steps, ...throughScreens].filter(({ from, to }) => from !== to);
  return groupBy(
    all.sort((a, b) => a.edge.site.line - b.edge.site.line),
    ({ from }) => from,
  );
}

/** For each section on a shortest way from one to another, the next. Empty if there is none. */
function wayBetween(steps: Map<string, Step[]>, start: string, goal: string): Map<string, string> {
  const cameFrom = new Map<string, string | null>([[start, null]]);
  for (const id of cameFrom.keys())
    for (const { to } of steps.get(id) ?? []) if (!cameFrom.has(to)) cameFrom.set(to, id);
  const way = new Map<string, string>();
  for (let to = goal, from = cameFrom.get(to); from; to = from, from = cameFrom.get(to))
    way.set(from, to);
  return way;
}

export interface Route {
  readonly sections: readonly string[];
  /** For each section, the one that the route jumps to or runs into from it. */
  readonly turns: ReadonlyMap<string, string>;
}

function walkFrom(steps: Map<string, Step[]>, start: string, wanted: Route["turns"]): Route {
  const sections = new Set<string>();
  const turns = new Map<string, string>();
  const due = [start];
  for (let id = due.pop(); id !== undefined; id = due.pop()) {
    if (sections.has(id)) continue;
    sections.add(id);
    const ways = (steps.get(id) ?? []).filter(({ to }) => !sections.has(to));
    const exits = ways.filter(({ edge }) => !edge.returns);
    const exit = exits.find(({ to }) => to === wanted.get(id)) ?? exits[0];
    if (exit) turns.set(id, exit.to);
    // A called label is read after the one that calls it.
    const calls = ways.filter(({ edge }) => edge.returns).map(({ to }) => to);
    due.push(...(exit ? [exit.to] : []), ...calls.reverse());
  }
  return { sections: [...sections], turns };
}

/**
 * One way through the story that passes the open section: from `start` if it can be reached from
 * there. It takes the wanted turns, and elsewhere the first. It follows the script and plays nothing.
 */
export function routeThrough(flow: FlowGraph, open: string, wanted: Route["turns"]): Route {
  const steps = stepsOf(flow);
  const start = flow.labels.get("start")?.section.id ?? open;
  const chosen = walkFrom(steps, start, wanted);
  if (chosen.sections.includes(open)) return chosen;
  const way = wayBetween(steps, start, open);
  return walkFrom(steps, way.size > 0 ? start : open, new Map([...wanted, ...way]));
}
