import type { Block, Statement } from "../statements.ts";
import type { Place, Story } from "../story.ts";
import { childBlocks } from "../walk.ts";
import type { FlowGraph, FlowNode, Site } from "./types.ts";

/** The section that holds a line of a file, and the line within it. */
export function sectionAt(story: Story, { file, line }: Place): Site | null {
  const sections = story.files.find(({ path }) => path === file)?.sections ?? [];
  const firstLine = (id: string): number => story.firstLines.get(id) ?? 1;
  const section = sections.findLast(({ id }) => firstLine(id) <= line) ?? sections[0];
  return section ? { section, line: Math.max(0, line - firstLine(section.id)) } : null;
}

const grouped = new WeakMap<FlowGraph, Map<string, FlowNode[]>>();

/** The nodes that are written in a section, but for placeholders. */
export function nodesOfSection(flow: FlowGraph, section: string): readonly FlowNode[] {
  let groups = grouped.get(flow);
  if (!groups) {
    groups = new Map();
    for (const node of flow.nodes.values()) {
      if (node.statement)
        groups.set(node.section.id, [...(groups.get(node.section.id) ?? []), node]);
    }
    grouped.set(flow, groups);
  }
  return groups.get(section) ?? [];
}

/** The node whose card stands for a line. */
export function nodeAt(flow: FlowGraph, { section, line }: Site): FlowNode | null {
  const nodes = nodesOfSection(flow, section.id);
  const byStatement = new Map<Statement | null, FlowNode>(
    nodes.map((node) => [node.statement, node]),
  );
  let offset = 0;
  for (let passed = 0; passed < line; passed++)
    offset = section.text.indexOf("\n", offset) + 1 || section.text.length;
  const holds = (block: Block): boolean =>
    (block[0]?.span.lineStart ?? Infinity) <= offset && offset < (block.at(-1)?.span.blockEnd ?? 0);
  let found = nodes.find((node) => node.kind !== "screen") ?? null;
  const descend = (block: Block): void => {
    for (const statement of block) {
      if (statement.span.line > line) return;
      if (statement.kind !== "screen" || holds([statement]))
        found = byStatement.get(statement) ?? found;
      for (const child of childBlocks(statement))
        if (statement.kind === "label" || holds(child)) descend(child);
    }
  };
  descend(section.statements);
  return found;
}
