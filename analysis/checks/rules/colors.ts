import {
  engineEntry,
  perSection,
  type Severity,
  tagsIn,
  walk,
} from "../../../graph-model/index.ts";
import { isShownText, type Literal, sectionIndex, usesAny } from "../../../language/index.ts";
import type { Finding, Rule } from "../finding.ts";
import { namesDisplayable } from "./image-names.ts";

const isColor = (text: string): boolean => /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
const COLOR_PROPERTY = /(^|[._])(outline)?color$/;

/** How sure it is that the engine reads a string as a colour. Null if it does not. */
function certaintyOf(literal: Literal): Severity | null {
  const { argument, isWhole, snippet, value } = literal;
  const { statement, clause, timing } = snippet;
  const usual = timing === "inner" ? "warning" : "error";
  if (argument) {
    const { call, slot } = argument;
    if (/^(Solid|Color|TintMatrix)$/.test(call.name) && slot === 0) return usual;
    if (COLOR_PROPERTY.test(`${slot}`) && engineEntry(call.name)) return usual;
  }
  if (isWhole && snippet.form === "property" && COLOR_PROPERTY.test(clause)) return usual;
  if (
    isWhole &&
    statement.kind === "define" &&
    statement.name.startsWith("gui.") &&
    COLOR_PROPERTY.test(statement.name)
  )
    return "warning";
  if (!value.startsWith("#")) return null;
  return namesDisplayable(literal) ? usual : clause.endsWith("outlines") ? "warning" : null;
}

const faultsIn = perSection((section) => {
  const found = { values: [] as Finding[], tags: [] as Finding[] };
  const fault = (line: number, value: string, severity: Severity): Finding => ({
    code: "color",
    severity,
    message: `"${value}" is not a colour. Write # and then 3, 4, 6 or 8 of the digits 0 to 9 and a to f.`,
    at: { section, line },
  });
  const readTags = (text: string, line: number, severity: Severity): void => {
    for (const { name, value, closes, inner } of text.includes("color") ? tagsIn(text) : [])
      if (/^(outline)?color$/.test(name) && !closes && inner.length === 0 && !isColor(value ?? ""))
        found.tags.push(fault(line, value ?? "", severity));
  };
  for (const literal of sectionIndex(section).literals) {
    const { value, line, snippet } = literal;
    if (literal.tag !== null) continue;
    if (isShownText(literal) || snippet.clause === "strings") readTags(value, line, "warning");
    const severity = literal.isPartial || isColor(value) ? null : certaintyOf(literal);
    if (severity) found.values.push(fault(line, value, severity));
  }
  if (section.text.includes("color"))
    walk(section.statements, (statement) => {
      if (statement.kind === "say")
        for (const { value } of statement.parts) readTags(value, statement.span.line, "error");
      else if (statement.kind === "menu")
        for (const { text, span } of statement.choices) readTags(text.value, span.line, "error");
    });
  return found;
});

export const colors: Rule = ({ story, sections }) => {
  const all = sections.map(faultsIn);
  const mayRewriteTags = usesAny(
    story,
    "say_menu_text_filter",
    "say_menu_text_filters",
    "replace_text",
  );
  return all.flatMap(({ values, tags }) => (mayRewriteTags ? values : [...values, ...tags]));
};
