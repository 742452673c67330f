import { configSource, engineNames, type Prose, perSection, type Severity, walk } from "../../../graph-model/index.ts";
import {
  type Context,
  didYouMean,
  editFix,
  type Finding,
  type Fix,
  type Rule,
  type Spot,
  suggester,
} from "../finding.ts";
import { readFields } from "../reading/markup.ts";
import { projectNames, usesAny } from "../reading/project-names.ts";
import { pythonFault } from "../reading/python-syntax.ts";

const PAIRED_TAGS = engineNames(({ kind, paired }) => kind === "text tag" && paired);
const SINGLE_TAGS = engineNames(({ kind, paired }) => kind === "text tag" && !paired);

interface Marked extends Spot {
  readonly prose: Prose;
  /** It continues the line before, whose tags it may close. */
  readonly extends: boolean;
}

const markedIn = perSection((section) => {
  const found: Marked[] = [];
  const add = (prose: Prose, line: number, continues = false): void => {
    if (/[[{%]/.test(prose.value)) found.push({ section, line, prose, extends: continues });
  };
  walk(section.statements, (statement) => {
    if (statement.kind === "say")
      for (const part of statement.parts) add(part, statement.span.line, statement.who === "extend");
    else if (statement.kind === "menu") for (const { text, span } of statement.choices) add(text, span.line);
  });
  return found;
});

function swap({ section, prose: { range } }: Marked, title: string, old: string, next: string): Fix[] {
  const at = section.text.slice(range.from, range.to).indexOf(old);
  const isOnly = at >= 0 && at === section.text.slice(range.from, range.to).lastIndexOf(old);
  return isOnly ? [editFix(title, section, range.from + at, range.from + at + old.length, next)] : [];
}

type Fault = readonly [message: string, severity: Severity, fixes: Fix[]];
const knownTag = suggester(() => [...PAIRED_TAGS, ...SINGLE_TAGS]);

function tagFault(marked: Marked, text: string, isCustom: (name: string) => boolean): Fault | null {
  const open: string[] = [];
  const mayBeOpen = marked.extends || text.includes("\ufffc");
  for (const { 0: tag, 1: inside, 2: brace } of text.matchAll(/\{\{|\{([^}]*)(\}?)/g)) {
    if (inside === undefined || inside.startsWith("#")) continue;
    if (!brace || !inside) {
      const message = `${brace ? "{} is an empty tag" : "This { is never closed"}. To show a brace, write {{.`;
      return [message, "error", swap(marked, "Show the brace", tag, `{${tag}`)];
    }
    const [, slash, name = ""] = /^(\/?)([^=:]*)/.exec(inside) ?? [];
    if (name.includes("\ufffc") || name.startsWith("_") || isCustom(name)) continue;
    if (name && !PAIRED_TAGS.has(name) && !SINGLE_TAGS.has(name)) {
      const meant = knownTag(name);
      return [`{${slash}${name}} is not a text tag.${didYouMean(meant && `{${slash}${meant}}`)}`, "error", []];
    }
    const last = slash ? open.pop() : name;
    if (!slash && !SINGLE_TAGS.has(name)) open.push(name);
    if (last === undefined && !mayBeOpen)
      return [`${tag} closes nothing.`, "error", swap(marked, `Remove ${tag}`, tag, "")];
    if (last !== undefined && last !== name && name) {
      const fixes = open.includes(name) ? [] : swap(marked, `Change to {/${last}}`, tag, `{/${last}}`);
      return [
        `${tag} does not match {${last}}, the tag that is open.`,
        open.includes(name) ? "warning" : "error",
        fixes,
      ];
    }
  }
  if (open.length === 0) return null;
  const closing = open
    .toReversed()
    .map((name) => `{/${name}}`)
    .join("");
  const { to } = marked.prose.range;
  return [
    `{${open[0]}} is left open, so it lasts to the end of the line.`,
    "hint",
    [editFix(`Add ${closing}`, marked.section, to, to, closing)],
  ];
}

function fieldFault(marked: Marked, percents: boolean): Fault | null {
  const advice = "To show a bracket, write [[.";
  const fixes = (): Fix[] => swap(marked, "Show the bracket", "[", "[[");
  for (const { expression, fault } of readFields(marked.prose.value).fields) {
    if (fault) return [`${fault} ${advice}`, "error", fixes()];
    if (pythonFault({ code: expression, form: "expression" }))
      return [`[${expression}] is not a variable or an expression. ${advice}`, "error", fixes()];
  }
  const hasLonePercent = percents && /%(?!\(\w+\))/.test(marked.prose.value.replaceAll("%%", ""));
  if (!hasLonePercent) return null;
  return [
    "Ren'Py reads a lone % as the start of a format. To show one, write %%.",
    "error",
    swap(marked, "Write %%", "%", "%%"),
  ];
}

function customTags(context: Context): (name: string) => boolean {
  if (!usesAny(context, "custom_text_tags", "self_closing_custom_text_tags") && !context.hasHiddenScripts)
    return () => false;
  const { quoted, mentions } = projectNames(context);
  return (name) =>
    !PAIRED_TAGS.has(name) &&
    !SINGLE_TAGS.has(name) &&
    (quoted.has(name) || mentions.has(name) || context.hasHiddenScripts);
}

export const textMarkup: Rule = (context) => {
  const { story, sections } = context;
  const isCustom = customTags(context);
  const percents = configSource(story, "old_substitutions") !== "False";
  const brackets = configSource(story, "new_substitutions") !== "False";
  // A filter can rewrite a line before the engine looks at it.
  const isFiltered =
    usesAny(context, "say_menu_text_filter", "say_menu_text_filters") || configSource(story, "safe_text") === "True";
  return sections.flatMap(markedIn).flatMap((marked) => {
    const faults = [
      ["interpolation", brackets ? fieldFault(marked, percents) : null],
      ["text-tag", tagFault(marked, readFields(marked.prose.value).filled, isCustom)],
    ] as const;
    return faults.flatMap(([code, fault]): Finding[] =>
      fault ? [{ code, message: fault[0], severity: isFiltered ? "hint" : fault[1], at: marked, fixes: fault[2] }] : [],
    );
  });
};
