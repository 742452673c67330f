import { usesString } from "../../../codegen/index.ts";
import {
  configSource,
  dottedName,
  fieldsIn,
  groupBy,
  PAIRED_TAGS,
  parseExpression,
  perSection,
  readMarkup,
  type Severity,
  TEXT_TAGS,
  tagsIn,
  walk,
} from "../../../graph-model/index.ts";
import {
  fieldFault,
  type GameTags,
  isShownText,
  type Literal,
  type Snippet,
  sectionIndex,
  storyNames,
  tagFault,
  usesAny,
} from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Rule,
  suggester,
  swapFix,
} from "../finding.ts";
import { hidesNames, isInterpolated, isNamedByString, isSet } from "./known-names.ts";
import { type Marked, markupFixes, markupMessage } from "./markup-faults.ts";

const markedIn = perSection((section) => {
  const found: Marked[] = [];
  const add = (prose: Marked["prose"], line: number, continues = false): void => {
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

const markedOf = ({ section, line, value, from, body }: Literal): Marked => ({
  section,
  line,
  prose: { value, range: { from, to: from + body.length } },
  extends: false,
});

/** The texts of screens and the names of characters. */
const shownIn = perSection((section) =>
  sectionIndex(section).literals.flatMap((literal) => {
    const { snippet, from, body } = literal;
    // An f-string or one of several literals is not the text that the engine reads.
    const isAll =
      /^(_\(\s*)?u?["']+$/.test(snippet.code.slice(0, from - snippet.start)) &&
      /^["']+\s*\)?$/.test(snippet.code.slice(from + body.length - snippet.start));
    return isShownText(literal) &&
      (isAll || snippet.statement.kind !== "screen") &&
      /[[{]/.test(literal.value)
      ? [markedOf(literal)]
      : [];
  }),
);

/** The `old` and `new` of each translated string whose `new` has markup. */
const pairsIn = perSection((section) => {
  if (!section.text.includes("strings")) return [];
  const { literals, snippets } = sectionIndex(section);
  const lines = snippets.filter(({ clause }) => clause === "strings");
  const bySnippet = groupBy(
    literals.filter(({ tag }) => tag === null),
    ({ snippet }) => snippet,
  );
  return [...groupBy(lines, ({ statement }) => statement)].flatMap(([statement, own]) => {
    if (statement.kind !== "translateStrings" || own.length !== 2 * statement.pairs.length)
      return [];
    return statement.pairs.flatMap((pair, at) => {
      const [literal, ...more] = bySnippet.get(own[2 * at + 1] as Snippet) ?? [];
      const isPlain = literal?.value === pair.new && more.length === 0;
      // The launcher translates the comments of a new game as strings too.
      const isComment = pair.old.startsWith("## ");
      return isPlain && !isComment && /[[{]/.test(pair.new)
        ? [{ old: pair.old, marked: markedOf(literal) }]
        : [];
    });
  });
});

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

function gameTags(context: Context, lines: readonly Marked[]): GameTags {
  const opened = new Set<string>();
  const closed = new Set<string>();
  const note = (text: string, opens: Set<string> | null): void => {
    const open: string[] = [];
    for (const { name, closes } of tagsIn(text)) {
      if (!closes && PAIRED_TAGS.has(name)) open.push(name);
      else if (closes && open.pop() === undefined) closed.add(name);
    }
    for (const name of open) opens?.add(name);
  };
  for (const { value, argument } of storyNames(context.story).literals)
    if (value.includes("{")) note(value, `${argument?.slot}`.endsWith("prefix") ? opened : null);
  for (const line of lines) if (line.extends) note(line.prose.value, null);
  return { isCustom: customTags(context), opened, closed };
}

/** The variables that a translation's fields read and its original's do not, and nothing sets. */
function unknownFields(
  context: Context,
  old: string,
  marked: Marked,
  severity: Severity,
): Finding[] {
  const namesOf = (text: string): string[] =>
    fieldsIn(text).flatMap(({ expression }) => {
      const parsed = parseExpression(expression);
      return parsed.isValid ? (dottedName(parsed.expression)?.split(".")[0] ?? []) : [];
    });
  const own = namesOf(old);
  const used = namesOf(marked.prose.value);
  const lost = own.filter((name) => !used.includes(name));
  return used.flatMap((name): Finding[] => {
    if (own.includes(name)) return [];
    if (isSet(context, name) || isInterpolated(context, name) || isNamedByString(context, name))
      return [];
    // A screen lends its own variables to its texts.
    if (storyNames(context.story).locals.has(name) && lost.length === 0) return [];
    const meant = lost.length === 1 ? lost[0] : suggester(() => own)(name);
    const { section, prose } = marked;
    const from = section.text.indexOf(`[${name}`, prose.range.from) + 1;
    return [
      {
        code: "undefined-variable",
        severity: hidesNames(context) ? "hint" : severity,
        message: `${name} is read, but nothing sets it.${didYouMean(meant)}`,
        at: marked,
        fixes: from > 0 && from < prose.range.to ? swapFix(marked, name, meant, from) : [],
      },
    ];
  });
}

export const textMarkup: Rule = (context) => {
  const { story, sections } = context;
  const lines = sections.flatMap(markedIn);
  const tags = gameTags(context, lines);
  const percents = configSource(story, "old_substitutions") !== "False";
  const brackets = configSource(story, "new_substitutions") !== "False";
  // A filter can rewrite a line before the engine looks at it.
  const isFiltered =
    usesAny(context.story, "say_menu_text_filter", "say_menu_text_filters") ||
    configSource(story, "safe_text") === "True";
  /** `worst` is the severity of what would be an error. Only dialogue and choices have formats. */
  const findingsOf = (marked: Marked, worst: Severity, hasFormats = false): Finding[] => {
    const faults = [
      ["interpolation", brackets ? fieldFault(marked.prose.value, percents && hasFormats) : null],
      ["text-tag", tagFault(marked.prose.value, brackets ? "[{" : "{", tags, marked.extends)],
    ] as const;
    return faults.flatMap(([code, fault]): Finding[] => {
      if (!fault) return [];
      const own = fault.severity;
      const message = markupMessage(fault);
      const fixes = markupFixes(marked, fault);
      if (isFiltered) return [{ code, message, severity: "hint", at: marked }];
      if (own === "hint" && !hasFormats) return [];
      return [{ code, message, severity: own === "error" ? worst : own, at: marked, fixes }];
    });
  };
  const inScreens = sections.flatMap((section) =>
    section.text.includes("substitute") ? [] : shownIn(section),
  );
  const inTranslations = sections.flatMap(pairsIn).flatMap(({ old, marked }) => {
    // A string whose original is no markup either is for Python's `format`, or the like.
    if (findingsOf({ ...marked, prose: { ...marked.prose, value: old } }, "error").length > 0)
      return [];
    const severity = usesString(story, old) ? "error" : "warning";
    return [
      ...findingsOf(marked, severity),
      ...(brackets ? unknownFields(context, old, marked, severity) : []),
    ];
  });
  return [
    ...lines.flatMap((marked) => findingsOf(marked, "error", true)),
    ...inScreens.flatMap((marked) => findingsOf(marked, "warning")),
    ...inTranslations,
  ];
};
