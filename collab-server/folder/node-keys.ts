import {
  buildFlow,
  type FlowNode,
  groupBy,
  memoized,
  type ProjectDocument,
} from "../../graph-model/index.ts";
import { StoryReader } from "../../importer/index.ts";

const readerOf = memoized((_project: ProjectDocument) => new StoryReader());

/**
 * The keys that a section's nodes will have once each of its labels has a section to itself, as in
 * a fresh clone.
 */
function keysOfLaterLabels(
  nodes: readonly FlowNode[],
  taken: Set<string>,
): [id: string, key: string][] {
  let label: string | null = null;
  let counts = new Map<string, number>();
  return nodes.flatMap(({ id, kind, name, section, statement }): [string, string][] => {
    const opens =
      name !== null &&
      id !== section.id &&
      statement !== null &&
      section.statements.includes(statement);
    if (opens) {
      label = name.includes(".") || taken.has(name) ? null : name;
      counts = new Map([["label", 1]]);
      taken.add(name);
      return label === null ? [] : [[id, label]];
    }
    const group = name === null ? kind : "label";
    const count = counts.get(group) ?? 0;
    counts.set(group, count + 1);
    return label === null ? [] : [[id, `${label}~${group}${count}`]];
  });
}

/**
 * Returns a node's key in the layout file, or null if the story has no such node. The document
 * keeps the places of nodes that are gone, for undo. `keyOf` gives the key for a node whose label
 * opens its section.
 */
export function nodeKeys(
  project: ProjectDocument,
  keyOf: (id: string) => string | null,
): (id: string) => string | null {
  const scripts = [...project.scripts()].map(
    ([file, sections]) =>
      [file, sections.map(({ id, text }) => ({ id, text: text.toString() }))] as const,
  );
  const story = readerOf(project).read(new Map(scripts));
  const { nodes } = buildFlow(story);
  const taken = new Set([...story.sections.keys()].flatMap((id) => keyOf(id) ?? []));
  const written = [...nodes.values()].filter(
    ({ statement, kind }) => statement && kind !== "screen",
  );
  const bySection = groupBy(written, ({ section }) => section);
  const later = new Map([...bySection.values()].flatMap((own) => keysOfLaterLabels(own, taken)));
  // A syntax error hides nodes that are still there.
  const broken = [...story.sections.values()].filter(({ problems }) =>
    problems.some(({ code }) => code === "syntax"),
  );
  const hidden = new Set(
    broken.flatMap(({ pieces }) => pieces.flatMap(({ id, length }) => (length > 0 ? id : []))),
  );
  return (id) =>
    later.get(id) ?? (nodes.has(id) || hidden.has(id.split("~")[0] ?? "") ? keyOf(id) : null);
}
