import {
  isTranslationPath,
  type ParsedSection,
  type Place,
  PROSE_MARKS,
  type Prose,
  perSection,
  placeOf,
  type Story,
} from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { type Match, matchesOf, patternOf, type Query } from "../text/matching-text.ts";
import { proseIn } from "../text/prose-lines.ts";
import { cutsCode, replaceShown, type ShownText, shownText } from "../text/shown-text.ts";
import { spliced } from "../text/spliced.ts";
import { textRules, toEngineText } from "../text/writer-text.ts";
import { setProse } from "./statements.ts";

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
  /** How the `text` of a line of dialogue or a choice was read from it. */
  readonly shown: ShownText | null;
  readonly who: string | null;
}

const shownWith = (marks: string) =>
  perSection((section) => {
    const lines = proseIn(section).map(({ prose, who, line }) => {
      const shown = shownText(prose.value, marks);
      // Copied out of `shown`, since a search reads these two of every line.
      return { text: shown.text, hasCode: shown.code.length > 0, prose, who, line, shown };
    });
    return { lines, allText: lines.map(({ text }) => text).join("\n") };
  });
const shownWithPercent = shownWith(PROSE_MARKS);
const shownWithoutPercent = shownWith("[{");

function matchesWords(shown: ShownText, pattern: RegExp): boolean {
  // `replace` starts afresh as `matchAll` does, without its costly copy of the pattern.
  let isFound = false;
  shown.text.replace(pattern, (found: string, ...rest: unknown[]) => {
    const from = rest.find((one) => typeof one === "number") ?? 0;
    isFound ||= !cutsCode(shown, { from, to: from + found.length });
    return "";
  });
  return isFound;
}

function dialogueHits(
  story: Story,
  section: ParsedSection,
  pattern: RegExp,
  shownLines: typeof shownWithPercent,
  hits: Hit[],
): void {
  const { lines, allText } = shownLines(section);
  if (allText.search(pattern) < 0) return;
  const { file, line: first } = placeOf(story, section, 0);
  for (const { text, hasCode, prose, who, line, shown } of lines)
    if (text.search(pattern) >= 0 && (!hasCode || matchesWords(shown, pattern)))
      hits.push({
        section,
        text,
        start: prose.range.from,
        prose,
        shown,
        who,
        file,
        line: first + line,
      });
}

function scriptHits(story: Story, section: ParsedSection, pattern: RegExp, hits: Hit[]): void {
  if (section.text.search(pattern) < 0) return;
  let start = 0;
  section.text.split("\n").forEach((text, line) => {
    if (text && text.search(pattern) >= 0)
      hits.push({
        section,
        text,
        start,
        prose: null,
        shown: null,
        who: null,
        ...placeOf(story, section, line),
      });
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
  const shownLines = textRules(story).percent ? shownWithPercent : shownWithoutPercent;
  for (const { path, sections } of story.files) {
    if (isTranslationPath(path) && !query.translations) continue;
    for (const section of sections) {
      if (query.scope === "dialogue") dialogueHits(story, section, pattern, shownLines, hits);
      else scriptHits(story, section, pattern, hits);
    }
  }
  return hits;
}

/** The matches in a line that was found. In dialogue, none is inside a field or a tag. */
export function matchesIn({ text, shown }: Hit, query: Query, replacement: string): Match[] {
  const matches = matchesOf(text, query, replacement.toWellFormed());
  return shown ? matches.filter((match) => !cutsCode(shown, match)) : matches;
}

/** Replaces the query in some of the lines that hold it, and gives the number of matches. */
export function replaceHits(
  draft: Draft,
  hits: readonly Hit[],
  query: Query,
  replacement: string,
): number {
  let count = 0;
  for (const hit of hits) {
    const { section, text, start, prose, shown } = hit;
    const matches = matchesIn(hit, query, replacement);
    count += matches.length;
    if (prose && shown) {
      const rules = textRules(draft.story, prose.value);
      const splices = matches.map((match) =>
        replaceShown(prose.value, shown, match, toEngineText(match.replacement, rules)),
      );
      setProse(draft, section, prose, spliced(prose.value, splices));
      continue;
    }
    const next = spliced(
      text,
      matches.map((match) => ({ ...match, insert: match.replacement })),
    );
    const newline = section.text.slice(start + text.length, start + text.length + 1);
    if (next !== text)
      draft.replace(section, start, start + text.length + newline.length, next + newline);
  }
  return count;
}
