import {
  configSource,
  ENGINE_LABELS,
  type FlowNode,
  groupBy,
  isTranslationPath,
  memoized,
  placeOf,
  type Site,
  SPECIAL_LABELS,
} from "../../../graph-model/index.ts";
import { callsAny, couldBeBuilt, labelsIn, storyNames, usesAny } from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Rule,
  suggester,
  swapFix,
} from "../finding.ts";

const labelsOf = memoized(({ sections }: Context) =>
  groupBy(sections.flatMap(labelsIn), ({ name }) => name),
);

export const missingLabels: Rule = (context) => {
  const { flow, story } = context;
  const labels = labelsOf(context);
  const suggest = suggester(() => labels.keys());
  const isOpen =
    context.hasHiddenScripts ||
    usesAny(context.story, "missing_label_callback", "label_overrides", "load_string");
  const isGuarded = (name: string): boolean | undefined =>
    storyNames(context.story)
      .quoted.get(name)
      ?.some(({ snippet }) => callsAny(snippet, /has_label$/));
  const missing = flow.edges.filter(
    ({ target, label }) => flow.nodes.get(target)?.kind === "missing" && !labels.has(label ?? ""),
  );
  const findings = missing.flatMap(({ label, site, kind }): Finding[] => {
    if (label === null || ENGINE_LABELS.has(label) || isGuarded(label)) return [];
    const meant = suggest(label);
    return [
      {
        code: "missing-label",
        severity: isOpen ? "hint" : kind === "jump" || kind === "call" ? "error" : "warning",
        message: `There is no label named ${label}.${didYouMean(meant)}`,
        at: site,
        fixes: [
          ...swapFix(site, label, meant),
          { title: `Create the label ${label}`, kind: "add-label", name: label },
        ],
      },
    ];
  });
  const main =
    story.files.find(({ path }) => path === "script.rpy") ??
    story.files.find(({ path }) => !isTranslationPath(path));
  if (labels.has("start") || !main || isOpen) return findings;
  const fixes = [{ title: "Create the label start", kind: "add-label", name: "start" } as const];
  const message = "There is no label named start, which is where a game begins.";
  return [
    { code: "missing-label", severity: "warning", message, at: { file: main.path }, fixes },
    ...findings,
  ];
};

export const duplicateLabels: Rule = (context) => {
  if (configSource(context.story, "allow_duplicate_labels") === "True") return [];
  return [...labelsOf(context).values()].flatMap(([first, ...others]) =>
    others.map((other): Finding => {
      const { file, line } = placeOf(context.story, (first ?? other).section, first?.line ?? 0);
      const message = `The label ${other.name} is already defined at ${file}:${line}.`;
      return { code: "duplicate-label", severity: "error", message, at: other };
    }),
  );
};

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
  const isEntry = (name: string): boolean =>
    SPECIAL_LABELS.has(name) ||
    ENGINE_LABELS.has(name) ||
    name.startsWith("_") ||
    quoted.has(name) ||
    quoted.has(name.replace(/^.*\./, ".")) ||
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
  reached.add(flow.labels.get("start")?.id ?? "");
  spread();
  for (const [name, { id }] of flow.labels) if (!reached.has(id) && isEntry(name)) reached.add(id);
  spread();
  return reached;
});

export const nodeSite = ({ section, statement }: FlowNode): Site => ({
  section,
  line: statement?.span.line ?? 0,
});

export const unreachableLabels: Rule = (context) => {
  const { flow } = context;
  if (!flow.labels.has("start") && !flow.labels.has("splashscreen")) return [];
  const reached = reachedNodes(context);
  const isOpen =
    context.hasHiddenScripts ||
    [...flow.nodes.values()].some(({ kind }) => kind === "computed") ||
    usesAny(context.story, "get_all_labels");
  return [...flow.nodes.values()].flatMap((node): Finding[] => {
    if (node.name === null || reached.has(node.id) || flow.labels.get(node.name) !== node)
      return [];
    const edges = flow.incoming.get(node.id) ?? [];
    if (
      edges.some(({ kind }) => kind === "fallthrough") &&
      (node.kind === "menu" || node.name.includes("."))
    )
      return [];
    const message =
      edges.length > 0
        ? `Only places that no player gets to lead to ${node.name}.`
        : `Nothing leads to ${node.name}.`;
    const doubt = isOpen ? " A computed jump might." : "";
    return [
      {
        code: "unreachable-label",
        severity: isOpen || edges.length > 0 ? "hint" : "warning",
        message: message + doubt,
        at: nodeSite(node),
      },
    ];
  });
};
