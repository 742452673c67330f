import {
  groupBy,
  isTranslationPath,
  messageOf,
  type ParsedSection,
  type Place,
  type Prose,
  perSection,
  placeOf,
  type Story,
  UserError,
  walk,
} from "../../graph-model/index.ts";
import { countNewlines } from "../../importer/index.ts";
import type { Draft } from "../draft.ts";
import { escapeRegExp } from "../text/quote.ts";
import { type TextRules, textRules, toEngineText, toWriterText } from "../text/writer-text.ts";
import { setProse } from "./statements.ts";

export interface Query {
  readonly text: string;
  /**
   * `dialogue` is the words of lines and choices as a writer sees them. `script` is every file's
   * source.
   */
  readonly scope: "dialogue" | "script";
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
  readonly regex?: boolean;
  readonly translations?: boolean;
}

/**
 * A line that holds the query. Where exactly is worked out only for the lines that are shown or
 * replaced.
 */
export interface Hit extends Place {
  readonly section: ParsedSection;
  readonly text: string;
  /** Where the line starts in its section. */
  readonly start: number;
  readonly prose: Prose | null;
  readonly who: string | null;
}

export interface Match {
  readonly from: number;
  readonly to: number;
  readonly replacement: string;
}

const WORD = "[\\p{L}\\p{M}\\p{N}_]";

function patternOf({ text, matchCase, wholeWord, regex }: Query): RegExp {
  const source = regex ? text : escapeRegExp(text);
  try {
    return new RegExp(
      wholeWord ? `(?<!${WORD})(?:${source})(?!${WORD})` : source,
      matchCase ? "gmu" : "gimu",
    );
  } catch (error) {
    throw new UserError(`That is not a valid pattern: ${messageOf(error).replace(/^.*: /, "")}.`);
  }
}

const proseIn = perSection((section) => {
  const found: { prose: Prose; who: string | null; line: number }[] = [];
  walk(section.statements, (statement) => {
    if (statement.kind === "menu")
      for (const { text, span } of statement.choices)
        found.push({ prose: text, who: null, line: span.line });
    if (statement.kind !== "say") return;
    const { span, who, parts } = statement;
    for (const prose of parts) {
      const below =
        prose.quote.length === 3 ? countNewlines(section.text, span.start, prose.range.from) : 0;
      found.push({ prose, who, line: span.line + below });
    }
  });
  return found.sort((a, b) => a.line - b.line);
});

function dialogueHits(
  story: Story,
  section: ParsedSection,
  pattern: RegExp,
  rules: TextRules,
  hits: Hit[],
): void {
  for (const { prose, who, line } of proseIn(section)) {
    const text = toWriterText(prose.value, rules);
    if (text.search(pattern) >= 0)
      hits.push({
        section,
        text,
        start: prose.range.from,
        prose,
        who,
        ...placeOf(story, section, line),
      });
  }
}

function scriptHits(story: Story, section: ParsedSection, pattern: RegExp, hits: Hit[]): void {
  if (section.text.search(pattern) < 0) return;
  let start = 0;
  section.text.split("\n").forEach((text, line) => {
    if (text && text.search(pattern) >= 0)
      hits.push({ section, text, start, prose: null, who: null, ...placeOf(story, section, line) });
    start += text.length + 1;
  });
}

/**
 * Every line of the project that holds the query, in load order. It throws a UserError for a bad
 * pattern.
 */
export function searchStory(story: Story, query: Query): Hit[] {
  const hits: Hit[] = [];
  if (query.text === "") return hits;
  const pattern = patternOf(query);
  const rules = { ...textRules(story) };
  for (const { path, sections } of story.files) {
    if (isTranslationPath(path) && !query.translations) continue;
    for (const section of sections) {
      if (query.scope === "dialogue") dialogueHits(story, section, pattern, rules, hits);
      else scriptHits(story, section, pattern, hits);
    }
  }
  return hits;
}

/** The matches in a line. In a pattern's replacement, `$1` and `$&` stand for what was found. */
export function matchesOf(text: string, query: Query, replacement: string): Match[] {
  return [...text.matchAll(patternOf(query))].map((match) => ({
    from: match.index,
    to: match.index + match[0].length,
    replacement: query.regex
      ? replacement.replace(/\$([$&\d])/g, (_, key: string) =>
          key === "$" ? key : (match[key === "&" ? 0 : Number(key)] ?? ""),
        )
      : replacement,
  }));
}

/** Replaces the query in some of the lines that hold it, and gives the number of matches. */
export function replaceHits(
  draft: Draft,
  hits: readonly Hit[],
  query: Query,
  replacement: string,
): number {
  let count = 0;
  for (const [section, lines] of groupBy(hits, (hit) => hit.section)) {
    for (const { text, start, prose } of lines) {
      const matches = matchesOf(text, query, replacement.toWellFormed());
      const next = matches.reduceRight(
        (line, match) => line.slice(0, match.from) + match.replacement + line.slice(match.to),
        text,
      );
      count += matches.length;
      if (prose)
        setProse(draft, section, prose, toEngineText(next, textRules(draft.story, prose.value)));
      else if (next !== text) {
        const newline = section.text.slice(start + text.length, start + text.length + 1);
        draft.replace(section, start, start + text.length + newline.length, next + newline);
      }
    }
  }
  return count;
}
