import {
  hasValidFlags,
  type Markup,
  PAIRED_TAGS,
  type Prose,
  parseExpression,
  readMarkup,
  type Severity,
  type Site,
  TEXT_TAGS,
} from "../../../graph-model/index.ts";
import { didYouMean, editFix, type Fix, suggester } from "../finding.ts";

export interface Marked extends Site {
  readonly prose: Pick<Prose, "value" | "range">;
  /** It continues the line before, whose tags it may close. */
  readonly extends: boolean;
}

/** What the game does with tags outside the text that is being read. */
export interface GameTags {
  isCustom(name: string): boolean;
  /** A character's prefix, say, leaves it open. */
  readonly opened: ReadonlySet<string>;
  /** An `extend` or a character's suffix closes it without opening it. */
  readonly closed: ReadonlySet<string>;
}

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

export function tagFault(
  marked: Marked,
  marks: string,
  { isCustom, opened, closed }: GameTags,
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
    if (last === undefined && !mayBeOpen && !opened.has(name))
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
  if (open.length === 0 || open.some((name) => closed.has(name))) return null;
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

export function fieldFault(marked: Marked, percents: boolean): Fault | null {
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
