import { patched } from "../patched-map.ts";
import { isTranslationPath } from "../paths.ts";
import { commentsAtTop, fieldOf } from "../plan/comment-block.ts";
import type { ParsedSection, Story } from "../story.ts";
import { changedSections } from "../story-index.ts";
import { buildFlow, flowsOfRevision } from "./build-flow.ts";
import { labelOverrides } from "./label-overrides.ts";
import type { Link, SectionFlow } from "./section-flow.ts";
import { routinesOf } from "./section-routines.ts";
import type { FlowEdge, FlowGraph, FlowNode, Port } from "./types.ts";

const portKey = ({ node, id }: Port): string => `${node} ${id}`;

/** All of a section that the rest of the graph depends on. */
const shapeOf = ({ nodes, links, innerLabels, live, entry, entered }: SectionFlow): string =>
  JSON.stringify([
    nodes.map(({ id, kind, name, unreachable, ports }) => [
      id,
      kind,
      name,
      unreachable,
      ports.map(({ stop }) => stop),
    ]),
    links.map(({ port, to, kind, returns }) => [portKey(port), to, kind, returns]),
    [innerLabels, live.map(portKey), entry?.id],
    [...entered].map(({ kind, name }) => [kind, name]),
  ]);

/** Screens, functions, modules and overrides have a say in other sections' edges. */
const affectsOthers = (section: ParsedSection): boolean =>
  routinesOf(section).length > 0 || /_module|label_overrides/.test(section.text);

function withEdges(
  lists: FlowGraph["incoming"],
  keyOf: (edge: FlowEdge) => string,
  replaced: ReadonlyMap<FlowEdge, FlowEdge>,
): FlowGraph["incoming"] {
  const keys = [...new Set([...replaced.keys()].map(keyOf))];
  return patched(
    lists,
    keys.map((key) => [key, (lists.get(key) ?? []).map((edge) => replaced.get(edge) ?? edge)]),
  );
}

/** Null unless the new section has the old one's nodes, and its edges to labels that exist. */
function withSection(
  flow: FlowGraph,
  story: Story,
  before: ParsedSection,
  after: ParsedSection,
): FlowGraph | null {
  if (affectsOthers(before) || affectsOthers(after)) return null;
  const chapterOf = ({ text }: ParsedSection) => fieldOf(commentsAtTop(text), "chapter");
  if (chapterOf(before) !== chapterOf(after)) return null;
  if (isTranslationPath(after.file)) return flow;
  const [old, now] = flowsOfRevision(before, after) ?? [];
  // The nodes of screens and stand-ins hold the sections that lead to them.
  const isPlain = ({ to }: Link): boolean =>
    "node" in to || ("label" in to && flow.labels.has(to.label));
  if (!old || !now || !old.links.every(isPlain) || !now.links.every(isPlain)) return null;
  if (shapeOf(old) !== shapeOf(now) || old.nodes.some((node) => flow.nodes.get(node.id) !== node))
    return null;

  const nodes = new Map(now.nodes.map((node) => [node.id, node]));
  const ports = new Map(
    now.nodes.flatMap((node) => node.ports).map((port) => [portKey(port), port]),
  );
  const portNow = (port: Port): Port => ports.get(portKey(port)) ?? port;
  const replaced = new Map<FlowEdge, FlowEdge>();
  for (const { id } of now.nodes) {
    const links = now.links.filter(({ port }) => port.node === id);
    // After a node's own links come its edges that fall into the next section.
    for (const [index, edge] of (flow.outgoing.get(id) ?? []).entries()) {
      const { site, namedAt, statement } = links[index] ?? edge;
      replaced.set(edge, { ...edge, port: portNow(edge.port), site, namedAt, statement });
    }
  }
  const site = { section: after, line: now.entry?.statement?.span.line ?? 0 };
  for (const edge of flow.incoming.get(now.entry?.id ?? "") ?? [])
    if (edge.site.section === before && !replaced.has(edge)) replaced.set(edge, { ...edge, site });

  const edges = [...flow.edges];
  for (const [edge, next] of replaced) edges[edges.indexOf(edge)] = next;
  const names = [...now.nodes.map(({ name }) => name), ...now.innerLabels.map(([name]) => name)];
  const labels = names.flatMap((name): [string, FlowNode][] => {
    const node = name !== null && nodes.get(flow.labels.get(name)?.id ?? "");
    return node ? [[name, node]] : [];
  });
  const passed = story.files.find(({ path }) => path === after.file)?.sections ?? [];
  const runsPast = passed.filter(({ id }) => flow.runsPast.get(id) === old.live);
  return {
    chapters: flow.chapters,
    nodes: patched(flow.nodes, nodes),
    edges,
    outgoing: withEdges(flow.outgoing, (edge) => edge.port.node, replaced),
    incoming: withEdges(flow.incoming, (edge) => edge.target, replaced),
    labels: patched(flow.labels, labels),
    runsPast: patched(
      flow.runsPast,
      runsPast.map(({ id }) => [id, now.live]),
    ),
    endings: old.nodes.some((node) => node.ports.some((port) => flow.endings.has(port)))
      ? new Set([...flow.endings].map(portNow))
      : flow.endings,
  };
}

const MOST_REVISED = 20;

/**
 * The graph of a story that has only been typed in since an earlier graph was built. While the
 * ways stay the same, only the changed sections' nodes and edges are made again.
 */
export function reviseFlow(flow: FlowGraph, earlier: Story, story: Story): FlowGraph {
  const { removed, added } = changedSections(earlier, story);
  const isSimple =
    removed.length === added.length &&
    added.length <= MOST_REVISED &&
    labelOverrides(earlier).size === 0;
  let revised = isSimple ? flow : null;
  for (const [index, after] of added.entries()) {
    const before = removed[index];
    revised =
      revised && before?.id === after.id ? withSection(revised, story, before, after) : null;
  }
  return revised ?? buildFlow(story);
}
