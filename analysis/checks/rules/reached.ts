import {
  ENGINE_LABELS,
  type FlowNode,
  labelsBehind,
  memoized,
  type Site,
  SPECIAL_LABELS,
} from "../../../graph-model/index.ts";
import { couldBeBuilt, storyNames, usesAny } from "../../../language/index.ts";
import type { Context } from "../finding.ts";

/**
 * The nodes that a player may get to: from a special label, from a screen, or from a label that a
 * string names.
 */
export const reachedNodes = memoized((context: Context): ReadonlySet<string> => {
  const { flow } = context;
  const { quoted } = storyNames(context.story);
  const isComputed =
    [...flow.nodes.values()].some(({ kind }) => kind === "computed") ||
    usesAny(context.story, "has_label", "Jump", "Call", "jump", "call");
  // An override names the label that it replaces, and does not lead there.
  const isQuoted = (name: string): boolean =>
    quoted.has(name) && labelsBehind(context.story, name).includes(name);
  const isEntry = (name: string): boolean =>
    SPECIAL_LABELS.has(name) ||
    ENGINE_LABELS.has(name) ||
    name.startsWith("_") ||
    isQuoted(name) ||
    (name.includes(".") && quoted.has(name.replace(/^.*\./, "."))) ||
    (isComputed && couldBeBuilt(context.story)(name));
  const reached = new Set<string>();
  for (const node of flow.nodes.values()) {
    const isInit = node.statement?.kind === "label" && node.statement.init;
    if (isInit || (node.kind === "screen" && !flow.incoming.has(node.id))) reached.add(node.id);
  }
  const spread = (): void => {
    for (const id of reached)
      for (const { target } of flow.outgoing.get(id) ?? []) reached.add(target);
  };
  for (const name of labelsBehind(context.story, "start"))
    reached.add(flow.labels.get(name)?.id ?? "");
  spread();
  for (const [name, { id }] of flow.labels) if (!reached.has(id) && isEntry(name)) reached.add(id);
  spread();
  return reached;
});

export const nodeSite = ({ section, statement }: FlowNode): Site => ({
  section,
  line: statement?.span.line ?? 0,
});
