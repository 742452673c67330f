import { groupBy } from "../collections.ts";
import { isModulePath, isTranslationPath, scriptStem } from "../paths.ts";
import { chapterTitles } from "../plan/scene-plan.ts";
import { argumentOf, findCalls, stringValue } from "../python/index.ts";
import { type ParsedSection, perSection, type Story, type StoryFile } from "../story.ts";
import { labelOverrides, labelsBehind } from "./label-overrides.ts";
import { type Departure, RoutineIndex } from "./routines.ts";
import { type Link, type ScreenUse, SectionFlow } from "./section-flow.ts";
import { type Routine, routinesOf } from "./section-routines.ts";
import {
  type FlowEdge,
  type FlowGraph,
  type FlowNode,
  newPort,
  type Port,
  type Site,
} from "./types.ts";

const requestedModules = perSection(({ text }) =>
  text.includes("_module")
    ? findCalls(text)
        .filter((call) => /^renpy\.(load|include)_module$/.test(call.name))
        .map((call) => stringValue(argumentOf(call, 0, "name")?.value ?? ""))
    : [],
);

/** The scripts that the game runs: all but the modules that it never asks for. */
export function loadedFiles(story: Story): readonly StoryFile[] {
  if (story.files.every((file) => isModulePath(file.path))) return story.files;
  const requested = new Set([...story.sections.values()].flatMap(requestedModules));
  return story.files.filter(({ path }) => !isModulePath(path) || requested.has(scriptStem(path)));
}

const cachedFlows = new WeakMap<ParsedSection, { index: RoutineIndex; flow: SectionFlow }>();
const cachedIndexes = new WeakMap<Routine, RoutineIndex>();
const NO_ROUTINES = new RoutineIndex([]);

/**
 * Gives the same index while no screen or function changes, so that untouched sections keep their
 * nodes.
 */
function indexOf(routines: readonly Routine[]): RoutineIndex {
  const [first] = routines;
  if (!first) return NO_ROUTINES;
  const known = cachedIndexes.get(first);
  if (
    known?.all.length === routines.length &&
    known.all.every((routine, at) => routine === routines[at])
  )
    return known;
  const index = new RoutineIndex(routines);
  cachedIndexes.set(first, index);
  return index;
}

function flowOf(section: ParsedSection, index: RoutineIndex): SectionFlow {
  const known = cachedFlows.get(section);
  if (known?.index === index) return known.flow;
  const flow = new SectionFlow(section, index);
  cachedFlows.set(section, { index, flow });
  return flow;
}

/** The flow of a section that a graph was built from, and that of the section which replaces it. */
export function flowsOfRevision(
  before: ParsedSection,
  after: ParsedSection,
): [SectionFlow, SectionFlow] | null {
  const known = cachedFlows.get(before);
  return known ? [known.flow, flowOf(after, known.index)] : null;
}

class Linker {
  readonly nodes = new Map<string, FlowNode>();
  readonly labels = new Map<string, FlowNode>();
  readonly edges: FlowEdge[] = [];
  readonly runsPast = new Map<string, readonly Port[]>();
  readonly fileEnds: Port[] = [];
  private readonly screenNodes = new Map<string, { node: FlowNode; sites: Site[][] }>();

  constructor(private readonly story: Story) {
    const files = loadedFiles(story).filter(({ path }) => !isTranslationPath(path));
    const index = indexOf(files.flatMap((file) => file.sections.flatMap(routinesOf)));
    const links = files.flatMap((file) => this.addFile(file, index));
    for (const link of links) this.addEdge(link);
    const entered = files.flatMap((file) =>
      file.sections.flatMap((section) => [...flowOf(section, index).entered]),
    );
    this.addFreeScreens(index, new Set(entered));
  }

  private addFile(file: StoryFile, index: RoutineIndex): Link[] {
    let live: readonly Port[] = [];
    const links = file.sections.flatMap((section) => {
      const flow = flowOf(section, index);
      for (const node of flow.nodes) {
        this.nodes.set(node.id, node);
        if (node.name !== null && !this.labels.has(node.name)) this.labels.set(node.name, node);
      }
      for (const [name, id] of flow.innerLabels) {
        const node = this.nodes.get(id);
        if (node && !this.labels.has(name)) this.labels.set(name, node);
      }
      const { entry } = flow;
      const site = { section, line: entry?.statement?.span.line ?? 0 };
      const falling = entry
        ? live.map(
            (port): Link => ({
              port,
              to: { node: entry.id },
              kind: "fallthrough",
              returns: false,
              site,
              statement: null,
            }),
          )
        : [];
      if (entry) live = flow.live;
      this.runsPast.set(section.id, live);
      return [...falling, ...flow.links];
    });
    this.fileEnds.push(...live);
    return links;
  }

  private addEdge(link: Link): void {
    const { to } = link;
    if ("label" in to && labelOverrides(this.story).has(to.label))
      for (const override of labelsBehind(this.story, to.label)) this.addEdgeTo(link, override);
    else this.addEdgeTo(link);
  }

  private addEdgeTo(
    { to, port, kind, returns, site, namedAt, statement }: Link,
    override?: string,
  ): void {
    const { section } = site;
    let target: FlowNode | undefined;
    if ("node" in to) target = this.nodes.get(to.node);
    else if ("screen" in to) target = this.screenNode(to);
    else if ("computed" in to)
      target = this.placeholder("computed", `${port.node}~to~${to.computed}`, to.computed, section);
    else {
      const name = override ?? to.label;
      const absence = name.startsWith("_") ? "engine" : "missing";
      target = this.labels.get(name) ?? this.placeholder(absence, `missing~${name}`, name, section);
    }
    if (!target) return;
    // Spelled out: spreading the link took a third of the time of building a large graph.
    this.edges.push({
      port,
      kind,
      returns,
      site,
      namedAt,
      statement,
      target: target.id,
      label: "label" in to ? to.label : target.name,
      override,
    });
  }

  private placeholder(
    kind: FlowNode["kind"],
    id: string,
    title: string,
    section: ParsedSection,
    statement: FlowNode["statement"] = null,
  ): FlowNode {
    const node = this.nodes.get(id) ?? {
      id,
      kind,
      name: null,
      title,
      owner: null,
      section,
      statement,
      ports: [],
      unreachable: false,
    };
    this.nodes.set(id, node);
    return node;
  }

  /** One node for each set of targets, since a screen's arguments can name them. */
  private screenNode({ screen, departures }: ScreenUse): FlowNode {
    const distinct = groupBy(
      departures,
      ({ returns, label, expression }) => `${returns} ${label ?? expression}`,
    );
    const key = JSON.stringify([screen.name, ...distinct.keys()]);
    const sites = [...distinct.values()].map((alike) => alike.map(({ namedAt }) => namedAt));
    const known = this.screenNodes.get(key);
    if (known) {
      for (const [index, more] of sites.entries()) known.sites[index]?.push(...more);
      return known.node;
    }
    let id = `screen~${screen.name}`;
    for (let count = 2; this.nodes.has(id); count++) id = `screen~${screen.name}~${count}`;
    const node = this.placeholder("screen", id, screen.name, screen.section, screen.statement);
    this.screenNodes.set(key, { node, sites });
    for (const [index, alike] of [...distinct.values()].entries()) {
      const { label, expression, returns, site } = alike.at(-1) as Departure;
      const port = newPort(node, "action", label ?? expression);
      const to = label === null ? { computed: expression } : { label };
      this.addEdge({
        port,
        to,
        kind: "screen",
        returns,
        site,
        namedAt: sites[index],
        statement: null,
      });
    }
    return node;
  }

  /** Screens that no label shows, such as the main menu, are ways into the story too. */
  private addFreeScreens(index: RoutineIndex, entered: Set<Routine>): void {
    const free = index.all
      .filter((routine) => routine.kind === "screen" && !entered.has(routine))
      .map((screen) => ({
        screen,
        departures: index.follow(screen.effects.filter(isOwnAction), screen.section).departures,
      }));
    for (const { screen, departures } of free) {
      const named = departures.filter(
        ({ label }) => label !== null && label !== "start" && !label.startsWith("_"),
      );
      if (named.length > 0) this.screenNode({ screen, departures: named });
    }
  }
}

const isOwnAction = ({ kind }: { kind: string }): boolean => kind !== "screen";

export function buildFlow(story: Story): FlowGraph {
  const { nodes, labels, edges, runsPast, fileEnds } = new Linker(story);
  const outgoing = groupBy(edges, (edge) => edge.port.node);
  const start = labels.get("start");
  // A return ends the game only where no call is waiting for it.
  const uncalled = new Set(start ? [start.id] : []);
  for (const id of uncalled) {
    for (const edge of outgoing.get(id) ?? [])
      if (!edge.returns && !nodes.get(id)?.unreachable) uncalled.add(edge.target);
  }
  const endings = new Set(fileEnds.filter((port) => uncalled.has(port.node)));
  for (const node of nodes.values()) {
    for (const port of node.ports)
      if (port.stop === "quit" || (port.stop && uncalled.has(node.id))) endings.add(port);
  }
  return {
    nodes,
    edges,
    outgoing,
    incoming: groupBy(edges, (edge) => edge.target),
    labels,
    runsPast,
    endings,
    chapters: chapterTitles(story),
  };
}
