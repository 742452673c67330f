import {
  engineEntry,
  perSection,
  type Severity,
  type Site,
  tagsIn,
  walk,
} from "../../../graph-model/index.ts";
import {
  isShownText,
  type Literal,
  type Snippet,
  sectionIndex,
  storyNames,
  usesAny,
} from "../../../language/index.ts";
import type { Context, Finding, Rule } from "../finding.ts";
import { namesDisplayable } from "./image-names.ts";

const isColor = (text: string): boolean => /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
const COLOR_PROPERTY = /(^|[._])(outline)?color$/;

const takesColor = ({ call, slot }: NonNullable<Literal["argument"]>): boolean =>
  slot === 0
    ? /^(Solid|Color|TintMatrix)$/.test(call.name)
    : COLOR_PROPERTY.test(`${slot}`) && engineEntry(call.name) !== undefined;

const isColorProperty = ({ form, clause }: Snippet): boolean =>
  form === "property" && COLOR_PROPERTY.test(clause);

const severityIn = ({ timing }: Snippet): Severity => (timing === "inner" ? "warning" : "error");

/** How sure it is that the engine reads a string as a colour. Null if it does not. */
function certaintyOf(literal: Literal): Severity | null {
  const { argument, isWhole, snippet, value } = literal;
  const { statement, clause } = snippet;
  if (argument ? takesColor(argument) : isWhole && isColorProperty(snippet))
    return severityIn(snippet);
  const isSetting = statement.kind === "define" && statement.name.startsWith("gui.");
  if (isWhole && isSetting && COLOR_PROPERTY.test(statement.name)) return "warning";
  if (!value.startsWith("#")) return null;
  if (namesDisplayable(literal)) return severityIn(snippet);
  const isOutline = clause.endsWith("outlines") || /outlines\s*=[^=]*$/.test(textBefore(literal));
  return isOutline ? "warning" : null;
}

const textBefore = ({ snippet, from }: Literal): string =>
  snippet.code.slice(0, from - snippet.start);

/** The code that a snippet gives where a colour belongs. */
const colorsGivenBy = (snippet: Snippet): string[] => [
  ...(isColorProperty(snippet) ? [snippet.code.trim()] : []),
  ...snippet.calls.flatMap((call) =>
    call.arguments
      .filter(({ keyword }, at) => takesColor({ call, slot: keyword ?? at }))
      .map(({ value }) => value),
  ),
];

const fault = (at: Site, value: string, severity: Severity): Finding => ({
  code: "color",
  severity,
  message: `"${value}" is not a colour. Write # and then 3, 4, 6 or 8 of the digits 0 to 9 and a to f.`,
  at,
});

const faultsIn = perSection((section) => {
  const { literals, snippets } = sectionIndex(section);
  const values: { literal: Literal; severity: Severity }[] = [];
  const tags: Finding[] = [];
  const readTags = (text: string, line: number, severity: Severity): void => {
    for (const { name, value, closes, inner } of text.includes("color") ? tagsIn(text) : [])
      if (/^(outline)?color$/.test(name) && !closes && inner.length === 0 && !isColor(value ?? ""))
        tags.push(fault({ section, line }, value ?? "", severity));
  };
  for (const literal of literals) {
    const { value, line, snippet } = literal;
    if (literal.tag !== null) continue;
    if (isShownText(literal) || snippet.clause === "strings") readTags(value, line, "warning");
    const severity = literal.isPartial || isColor(value) ? null : certaintyOf(literal);
    if (severity) values.push({ literal, severity });
  }
  if (section.text.includes("color"))
    walk(section.statements, (statement) => {
      if (statement.kind === "say")
        for (const { value } of statement.parts) readTags(value, statement.span.line, "error");
      else if (statement.kind === "menu")
        for (const { text, span } of statement.choices) readTags(text.value, span.line, "error");
    });
  const mayGiveColors = /color|Solid|Color|Tint/.test(section.text);
  return { values, tags, given: mayGiveColors ? snippets.flatMap(colorsGivenBy) : [] };
});

/** The engine reads a character's colours only when it speaks. */
function isSilent({ sections }: Context, { snippet: { statement, calls } }: Literal): boolean {
  if (statement.kind !== "define" || !calls[0]?.name.endsWith("Character")) return false;
  const name = statement.name.replace(/^character\./, "");
  return !sections.some((section) => sectionIndex(section).speakers.has(name));
}

/** The string that a name stands for, if only its declaration sets it. */
function constantText({ story }: Context, name: string): Literal | undefined {
  const [only, ...others] = storyNames(story).writes.get(name) ?? [];
  if (!only || others.length > 0 || only.value !== "text") return undefined;
  if (only.how !== "define" && only.how !== "default") return undefined;
  return sectionIndex(only.section).literals.find(
    ({ snippet, isWhole }) => isWhole && snippet.statement === only.reference?.snippet.statement,
  );
}

export const colors: Rule = (context) => {
  const all = context.sections.map(faultsIn);
  const mayRewriteTags = usesAny(
    context.story,
    "say_menu_text_filter",
    "say_menu_text_filters",
    "replace_text",
  );
  const named = [...new Set(all.flatMap(({ given }) => given))]
    .flatMap((name) => constantText(context, name) ?? [])
    .filter(({ value, isPartial }) => !isPartial && !isColor(value));
  return [
    ...named.map((literal) => fault(literal, literal.value, "warning")),
    ...all
      .flatMap(({ values }) => values)
      .map(({ literal, severity }) =>
        fault(literal, literal.value, isSilent(context, literal) ? "warning" : severity),
      ),
    ...(mayRewriteTags ? [] : all.flatMap(({ tags }) => tags)),
  ];
};
