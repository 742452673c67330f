import {
  baseName,
  groupBy,
  memoized,
  type ParsedSection,
  type Place,
  perFile,
  perSection,
  type Range,
  type Span,
  type StatementOf,
  type Story,
  stringValue,
  walk,
} from "../../graph-model/index.ts";
import { lex, parseScript } from "../../importer/index.ts";

/** A `translate` block: one language's version of one line of dialogue. */
export interface TranslationBlock {
  readonly section: ParsedSection;
  readonly statement: StatementOf<"translate">;
  readonly language: string;
  readonly id: string;
}

/** An `old` and its `new`: one language's version of a choice or another string. */
export interface StringPair {
  readonly section: ParsedSection;
  readonly statement: StatementOf<"translateStrings">;
  readonly span: Span;
  readonly language: string;
  readonly old: string;
  readonly new: string;
}

export const translationsIn = perSection((section) => {
  const found = {
    blocks: [] as TranslationBlock[],
    pairs: [] as StringPair[],
    /** The languages that it has styles or Python for. */
    setUp: [] as string[],
  };
  if (!section.text.includes("translate")) return found;
  walk(section.statements, (statement) => {
    if (statement.kind === "translate") {
      found.blocks.push({ section, statement, language: statement.language, id: statement.id });
    } else if (statement.kind === "translateStrings") {
      for (const pair of statement.pairs)
        found.pairs.push({ ...pair, section, statement, language: statement.language });
    } else if (statement.kind === "translateSetup") found.setUp.push(statement.language);
  });
  return found;
});

const translationsOfFile = perFile(({ sections }) => {
  const all = sections.map(translationsIn);
  const blocks = all.flatMap((found) => found.blocks);
  const pairs = all.flatMap((found) => found.pairs);
  const languages = [
    ...new Set([
      ...[...blocks, ...pairs].map(({ language }) => language),
      ...all.flatMap((found) => found.setUp),
    ]),
  ];
  return {
    blocks,
    pairs,
    languages,
    byId: groupBy(blocks, ({ id }) => id),
    byOld: groupBy(pairs, ({ old }) => old),
  };
});

type TranslatedFiles = readonly ReturnType<typeof translationsOfFile>[];
const listStartingWith = new WeakMap<object, TranslatedFiles>();

/** The same list for every story whose translations are the same, so that it can key caches. */
export const translatedFiles = memoized((story: Story): TranslatedFiles => {
  const files = story.files.map(translationsOfFile).filter(({ languages }) => languages.length > 0);
  const known = listStartingWith.get(files[0] ?? story);
  if (known?.length === files.length && known.every((file, at) => file === files[at])) return known;
  listStartingWith.set(files[0] ?? story, files);
  return files;
});

export const isTranslated = (story: Story): boolean => translatedFiles(story).length > 0;

export const blocksOf = (story: Story, id: string): TranslationBlock[] =>
  translatedFiles(story).flatMap(({ byId }) => byId.get(id) ?? []);

export const pairsOf = (story: Story, old: string): StringPair[] =>
  translatedFiles(story).flatMap(({ byOld }) => byOld.get(old) ?? []);

/**
 * The languages that have been started. `None` only rewords the engine's own strings, so it is not
 * one.
 */
export function languagesOf(story: Story): string[] {
  const names = new Set(translatedFiles(story).flatMap(({ languages }) => languages));
  return [...names].filter((name) => name !== "None").sort();
}

/** The engine's own screens use these, whatever the game's script says. */
export const isEngineString = ({ section }: StringPair): boolean =>
  /^common\.rpym?$/.test(baseName(section.file));

export const saysOf = ({ statement }: TranslationBlock): StatementOf<"say">[] =>
  statement.block.filter((inner) => inner.kind === "say");

export interface Comment extends Range {
  readonly text: string;
}

/**
 * The comment lines that stand directly above a line, nearest first. Each range is a whole line.
 */
function commentsAbove({ text }: ParsedSection, { lineStart }: Span): Comment[] {
  const comments: Comment[] = [];
  for (let to = lineStart; to > 0; ) {
    const from = to < 2 ? 0 : text.lastIndexOf("\n", to - 2) + 1;
    const line = text.slice(from, to).trim();
    if (!line.startsWith("#")) break;
    comments.push({ from, to, text: line.slice(1).trim() });
    to = from;
  }
  return comments;
}

/**
 * Where the original stood when the translation was written, from the comment that the engine puts
 * above it.
 */
export function recordedPlace(section: ParsedSection, span: Span): Place | null {
  for (const { text } of commentsAbove(section, span)) {
    const [, file, line] = /^(?:game\/)?([^"]+\.(?:rpym?|py)):(\d+)$/.exec(text) ?? [];
    if (file) return { file, line: Number(line) };
  }
  return null;
}

export interface RecordedSource extends Range {
  readonly who: string | null;
  readonly what: string;
}

/** The line that a block was translated from, which the engine records in a comment inside it. */
export const recordedSource = memoized(
  ({ section, statement }: TranslationBlock): RecordedSource | null => {
    const { lineEnd, blockEnd } = statement.span;
    for (const { 0: line, 1: code = "", index } of section.text
      .slice(lineEnd, blockEnd)
      .matchAll(/^[ \t]*# *(.*".*)\n/gm)) {
      const [say] = parseScript(code).statements;
      if (say?.kind !== "say") continue;
      return {
        who: say.who,
        what: say.parts[0]?.value ?? "",
        from: lineEnd + index,
        to: lineEnd + index + line.length,
      };
    }
    return null;
  },
);

/**
 * The engine records no source for a string, so a reworded one gets this comment until it is
 * reviewed.
 */
export const REWORDED_MARK = "Reworded from";

export function rewordedFrom({ section, span }: StringPair): Comment | null {
  const mark = commentsAbove(section, span).find(({ text }) => text.startsWith(REWORDED_MARK));
  return mark ? { ...mark, text: stringValue(mark.text.slice(REWORDED_MARK.length)) ?? "" } : null;
}

/** Where the `new` line of a pair is written. */
export function newLineOf({ section, statement, span }: StringPair): Span {
  const next =
    statement.pairs.find((pair) => pair.span.start > span.start)?.span.lineStart ??
    statement.span.blockEnd;
  const [line = span] = lex(section.text.slice(span.lineEnd, next)).lines;
  const [lineStart = 0, start = 0, end = 0, lineEnd = 0] = [
    line.lineStart,
    line.start,
    line.end,
    line.lineEnd,
  ].map((offset) => offset + span.lineEnd);
  return { line: span.line + 1 + line.line, lineStart, start, end, lineEnd, blockEnd: lineEnd };
}
