import {
  configSource,
  hasValidFlags,
  type Markup,
  PAIRED_TAGS,
  type Prose,
  parseExpression,
  perSection,
  readMarkup,
  type Severity,
  type Site,
  TEXT_TAGS,
  walk,
} from "../../../graph-model/index.ts";
import { storyNames, usesAny } from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  editFix,
  type Finding,
  type Fix,
  type Rule,
  suggester,
} from "../finding.ts";

interface Marked extends Site {
  readonly prose: Prose;
  /** It continues the line before, whose tags it may close. */
  readonly extends: boolean;
}

const markedIn = perSection((section) => {
  const found: Marked[] = [];
  const add = (prose: Prose, line: number, continues = false): void => {
    if (readMarkup(prose.value).length > 0)
      found.push({ section, line, prose, extends: continues });
  };
  walk(section.statements, (statement) => {
    if (statement.kind === "say")
      for (const part of statement.parts)
        add(part, statement.span.line, statement.who === "extend");
    else if (statement.kind === "menu")
      for (const { text, span } of statement.choices) add(text, span.line);
  });
  return found;
});

function swap(
  { section, prose: { range } }: Marked,
  title: string,
  old: string,
  next: string,
): Fix[] {
  const at = section.text.slice(range.from, range.to).indexOf(old);
  const isOnly = at >= 0 && at === section.text.slice(range.from, range.to).lastIndexOf(old);
  return isOnly
    ? [editFix(title, section, range.from + at, range.from + at + old.length, next)]
    : [];
}

type Fault = readonly [message: string, severity: Severity, fixes: Fix[]];
const knownTag = suggester(() => TEXT_TAGS);

const holdsField = (markup: Markup): boolean =>
  markup.kind === "field" || (markup.kind === "tag" && markup.inner.some(holdsField));

function tagFault(
  marked: Marked,
  marks: string,
  isCustom: (name: string) => boolean,
): Fault | null {
  const { value } = marked.prose;
  const all = readMarkup(value, marks);
  const open: string[] = [];
  // A field's value may open a tag.
  const mayBeOpen = marked.extends || all.some(holdsField);
  const braceFault = (problem: string, written: string): Fault => [
    `${problem}. To show a brace, write {{.`,
    "error",
    swap(marked, "Show the brace", written, `{${written}`),
  ];
  for (const markup of all) {
    if (markup.kind === "unclosed" && markup.mark === "{")
      return braceFault("This { is never closed", value.slice(markup.from));
    if (markup.kind !== "tag") continue;
    const { name, closes } = markup;
    const tag = value.slice(markup.from, markup.to);
    if (tag === "{}") return braceFault("{} is an empty tag", tag);
    if (/^[#_]/.test(name) || (name.includes("[") && holdsField(markup)) || isCustom(name))
      continue;
    if (name && !TEXT_TAGS.has(name)) {
      const slash = closes ? "/" : "";
      const meant = knownTag(name);
      return [
        `{${slash}${name}} is not a text tag.${didYouMean(meant && `{${slash}${meant}}`)}`,
        "error",
        [],
      ];
    }
    const last = closes ? open.pop() : name;
    if (!closes && (PAIRED_TAGS.has(name) || !name)) open.push(name);
    if (last === undefined && !mayBeOpen)
      return [`${tag} closes nothing.`, "error", swap(marked, `Remove ${tag}`, tag, "")];
    if (last !== undefined && last !== name && name) {
      const fixes = open.includes(name)
        ? []
        : swap(marked, `Change to {/${last}}`, tag, `{/${last}}`);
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

function fieldProblem(markup: Markup, written: string): string | null {
  if (markup.kind === "unclosed") return "This [ is never closed.";
  if (markup.kind !== "field") return null;
  const { expression } = markup;
  if (!expression) return `${written} names nothing to show.`;
  if (!hasValidFlags(markup)) return `${written} has no valid flag after its "!".`;
  const isCode = parseExpression(expression).isValid;
  return isCode ? null : `[${expression}] is not a variable or an expression.`;
}

function fieldFault(marked: Marked, percents: boolean): Fault | null {
  const { value } = marked.prose;
  for (const markup of readMarkup(value, "[")) {
    const problem = fieldProblem(markup, value.slice(markup.from, markup.to));
    if (problem)
      return [
        `${problem} To show a bracket, write [[.`,
        "error",
        swap(marked, "Show the bracket", "[", "[["),
      ];
  }
  const hasLonePercent =
    percents && readMarkup(value, "%").some((one) => one.kind === "format" && one.name === null);
  if (!hasLonePercent) return null;
  return [
    "Ren'Py reads a lone % as the start of a format. To show one, write %%.",
    "error",
    swap(marked, "Write %%", "%", "%%"),
  ];
}

function customTags(context: Context): (name: string) => boolean {
  if (
    !usesAny(context.story, "custom_text_tags", "self_closing_custom_text_tags") &&
    !context.hasHiddenScripts
  )
    return () => false;
  const { quoted, mentions } = storyNames(context.story);
  return (name) =>
    !TEXT_TAGS.has(name) && (quoted.has(name) || mentions.has(name) || context.hasHiddenScripts);
}

export const textMarkup: Rule = (context) => {
  const { story, sections } = context;
  const isCustom = customTags(context);
  const percents = configSource(story, "old_substitutions") !== "False";
  const brackets = configSource(story, "new_substitutions") !== "False";
  // A filter can rewrite a line before the engine looks at it.
  const isFiltered =
    usesAny(context.story, "say_menu_text_filter", "say_menu_text_filters") ||
    configSource(story, "safe_text") === "True";
  return sections.flatMap(markedIn).flatMap((marked) => {
    const faults = [
      ["interpolation", brackets ? fieldFault(marked, percents) : null],
      ["text-tag", tagFault(marked, brackets ? "[{" : "{", isCustom)],
    ] as const;
    return faults.flatMap(([code, fault]): Finding[] =>
      fault
        ? [
            {
              code,
              message: fault[0],
              severity: isFiltered ? "hint" : fault[1],
              at: marked,
              fixes: fault[2],
            },
          ]
        : [],
    );
  });
};
