import {
  type Block,
  configSource,
  ENGINE_LABELS,
  groupBy,
  isTranslationPath,
  labelOverrides,
  labelsBehind,
  memoized,
  type Severity,
  type Site,
  walk,
} from "../../../graph-model/index.ts";
import { callsAny, labelsIn, type Passed, storyNames, usesAny } from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Fix,
  placeName,
  type Rule,
  suggester,
  swapFix,
} from "../finding.ts";
import { labelLiterals, labelRefuses, passedByCall, passedByEdge } from "./parameters.ts";
import { nodeSite, reachedNodes } from "./reached.ts";

const labelsOf = memoized(({ sections }: Context) =>
  groupBy(sections.flatMap(labelsIn), ({ name }) => name),
);

interface LabelUse {
  readonly name: string;
  readonly at: Site;
  readonly severity: Severity;
  readonly passed: Passed | null;
}

/** The names that the graph finds no label for, and those in strings, whether or not they run. */
function doubtfulUses(context: Context): LabelUse[] {
  const { flow, story } = context;
  const inGraph = flow.edges.flatMap((edge): LabelUse[] => {
    const name = edge.override ?? edge.label;
    if (name === null || flow.nodes.get(edge.target)?.kind !== "missing") return [];
    const isStatement = edge.kind === "jump" || edge.kind === "call";
    return [
      {
        name,
        at: edge.site,
        severity: isStatement ? "error" : "warning",
        passed: passedByEdge(edge),
      },
    ];
  });
  const hasOwnLinks = usesAny(
    story,
    "hyperlink_protocol",
    "hyperlink_functions",
    "hyperlink_handlers",
    "hyperlink_callback",
  );
  const links = storyNames(story).literals.filter(
    // Python may fill in a target such as %s.
    ({ tag, value }) => tag === "label" && !/[[%{\\]/.test(value) && !hasOwnLinks,
  );
  const inStrings = [...labelLiterals(context), ...links].flatMap((literal) =>
    labelsBehind(story, literal.value).flatMap((name): LabelUse[] => {
      const passed = literal.argument ? passedByCall(literal.argument.call) : [];
      return /^[._]/.test(name) ? [] : [{ name, at: literal, severity: "warning", passed }];
    }),
  );
  // Of two findings on one line, the later is kept.
  return [
    ...inGraph.filter(({ severity }) => severity !== "error"),
    ...inStrings,
    ...inGraph.filter(({ severity }) => severity === "error"),
  ];
}

export const missingLabels: Rule = (context) => {
  const { story } = context;
  const labels = labelsOf(context);
  const suggest = suggester(() => labels.keys());
  const isOpen =
    context.hasHiddenScripts ||
    labelOverrides(story).has(null) ||
    usesAny(story, "missing_label_callback", "load_string");
  const isGuarded = (name: string): boolean | undefined =>
    labelOverrides(story)
      .get(name)
      ?.some(({ to }) => to !== name) ||
    storyNames(story)
      .quoted.get(name)
      ?.some(({ snippet }) => callsAny(snippet, /has_label$/));
  const findings = doubtfulUses(context).flatMap(({ name, at, severity, passed }): Finding[] => {
    if (labels.has(name) || ENGINE_LABELS.has(name) || isGuarded(name)) return [];
    const meant = suggest(name);
    const fits = meant !== undefined && !labelRefuses(context, meant, passed ?? []);
    const create: Fix[] =
      passed?.length === 0 && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)
        ? [{ title: `Create the label ${name}`, kind: "add-label", name }]
        : [];
    return [
      {
        code: "missing-label",
        severity: isOpen ? "hint" : severity,
        message: `There is no label named ${name}.${didYouMean(meant)}`,
        at,
        fixes: isOpen ? [] : [...(fits ? swapFix(at, name, meant) : []), ...create],
      },
    ];
  });
  const main =
    story.files.find(({ path }) => path === "script.rpy") ??
    story.files.find(({ path }) => !isTranslationPath(path));
  if (labelsBehind(story, "start").some((name) => labels.has(name)) || !main || isOpen)
    return findings;
  const fixes = [{ title: "Create the label start", kind: "add-label", name: "start" } as const];
  const message = "There is no label named start, which is where a game begins.";
  return [
    { code: "missing-label", severity: "warning", message, at: { file: main.path }, fixes },
    ...findings,
  ];
};

/** Whether two places are in different branches of one `IF`, of which the engine loads one. */
function areAlternatives(first: Site, other: Site): boolean {
  let found = false;
  walk(first.section === other.section ? first.section.statements : [], (statement) => {
    if (statement.kind !== "if" || !statement.compileTime) return;
    const [own, theirs] = [first, other].map(({ line }) =>
      statement.branches.findIndex(({ block }) => holdsLine(block, line)),
    );
    found ||= own !== theirs && own !== -1 && theirs !== -1;
  });
  return found;
}

function holdsLine(block: Block, line: number): boolean {
  let found = false;
  walk(block, ({ span }) => {
    found ||= span.line === line;
  });
  return found;
}

export const duplicateLabels: Rule = (context) => {
  if (configSource(context.story, "allow_duplicate_labels") === "True") return [];
  return [...labelsOf(context).values()].flatMap(([first, ...others]) =>
    others
      .filter((other) => !first || !areAlternatives(first, other))
      .map((other): Finding => {
        const message = `The label ${other.name} is already defined at ${placeName(context.story, first ?? other)}.`;
        return { code: "duplicate-label", severity: "error", message, at: other };
      }),
  );
};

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
