// What an edit by someone who may change only one language must leave as it was.
import {
  changedSections,
  dialogueLines,
  isTranslationPath,
  lineCode,
  memoized,
  type ParsedSection,
  type Statement,
  type StatementOf,
  type Story,
  sayCode,
  tokenize,
} from "../../graph-model/index.ts";
import { lex } from "../../importer/index.ts";
import {
  blocksOf,
  isEngineString,
  pairsOf,
  saysOf,
  type TranslationBlock,
  translationsIn,
} from "./blocks.ts";
import { usesString } from "./source-strings.ts";
import { addedCode } from "./text-faults.ts";
import { unmarkedStrings } from "./unmarked-strings.ts";

/** The language's own folder, and any other file in `tl/` that already translates only into it. */
export function isFileOfLanguage(story: Story, path: string, language: string): boolean {
  if (!isTranslationPath(path) || !path.endsWith(".rpy")) return false;
  if (path.startsWith(`tl/${language}/`)) return true;
  const found = story.files.find((file) => file.path === path)?.sections.map(translationsIn) ?? [];
  const all = found.flatMap(({ blocks, pairs }) => [...blocks, ...pairs]);
  return all.length > 0 && all.every((one) => one.language === language);
}

const textOf = ({ text }: ParsedSection, { span }: Statement): string =>
  text.slice(span.start, span.blockEnd).trimEnd();

/** Without the comments under it, which belong to whatever follows. */
const codeOf = (section: ParsedSection, statement: Statement): string =>
  lex(`${textOf(section, statement)}\n`)
    .lines.map(({ indent, text }) => indent + text)
    .join("\n");

const PLAIN_STRING = /^u?["']/;

/** The engine evaluates what follows `old` and `new`, so anything but a plain string is Python. */
function pythonAmongStrings(section: ParsedSection, statement: Statement): string[] {
  return lex(`${textOf(section, statement)}\n`)
    .lines.slice(1)
    .map(({ text }) => text)
    .filter((line) => {
      const [word, literal, ...more] = tokenize(line);
      const isPlain = literal?.type === "string" && PLAIN_STRING.test(literal.text);
      return !(/^(old|new)$/.test(word?.text ?? "") && isPlain && more.length === 0);
    });
}

/** All that a section holds besides this language's words, each as a text that can be compared. */
function othersIn(section: ParsedSection, language: string): string[] {
  const statements = section.statements.flatMap((statement) => {
    const isWords = statement.kind === "translate" || statement.kind === "translateStrings";
    if (!isWords || statement.language !== language) return codeOf(section, statement);
    return statement.kind === "translate" ? [] : pythonAmongStrings(section, statement);
  });
  // These comments switch checks off, and name the release.
  const directives = section.text.match(/#\s*forkline.*/gi) ?? [];
  // Forkline and the engine need not agree on where these end a line.
  const controls = section.text.match(/(?![\n\t])(?=\p{Cc})[\0- ]/gu) ?? [];
  const errors = section.problems.map(({ message }) => message);
  return [...statements, ...directives, ...controls.map(() => "a control character"), ...errors];
}

/** The first item that one list has more often than the other. */
function firstDifference(left: readonly string[], right: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const item of right) counts.set(item, (counts.get(item) ?? 0) + 1);
  for (const item of left) counts.set(item, (counts.get(item) ?? 0) - 1);
  return [...counts].find(([, count]) => count !== 0)?.[0];
}

const linesById = memoized(
  (story: Story) => new Map(dialogueLines(story).map((line) => [line.id, line])),
);

const wordsOf = (says: readonly StatementOf<"say">[]): string =>
  says.flatMap(({ parts }) => parts.map(({ value }) => value)).join("\n");

/** A block may hold only what its line or its earlier self has, with other words. */
function codeInBlock(before: Story, block: TranslationBlock): string | null {
  const { section, statement, id, language } = block;
  const earlier = blocksOf(before, id).filter((other) => other.language === language);
  const text = textOf(section, statement);
  if (earlier.some((other) => textOf(other.section, other.statement) === text)) return null;
  const line = linesById(before).get(id);
  const shapeOf = (home: ParsedSection, inner: Statement): string =>
    inner.kind === "say" ? sayCode(inner, "") : codeOf(home, inner);
  const known = new Set([
    "pass",
    ...(line ? [lineCode(line, ""), ...line.lead] : []),
    ...earlier.flatMap((other) => other.statement.block.map((one) => shapeOf(other.section, one))),
  ]);
  const stranger = statement.block.find((inner) => !known.has(shapeOf(section, inner)));
  if (stranger) return codeOf(section, stranger);
  const trusted = { original: line?.what ?? "", earlier: wordsOf(earlier.flatMap(saysOf)) };
  const parts = saysOf(block).flatMap((say) => say.parts);
  const found = parts.map(({ value }) =>
    addedCode(before, { kind: "dialogue", ...trusted, text: value }),
  );
  return found.find((code) => code !== null) ?? null;
}

function codeInSection(before: Story, section: ParsedSection, language: string): string | null {
  const inLanguage = (found: { language: string }): boolean => found.language === language;
  const { blocks, pairs } = translationsIn(section);
  const inBlocks = blocks.filter(inLanguage).map((block) => codeInBlock(before, block));
  const inPairs = pairs.filter(inLanguage).map(({ old, new: text }) => {
    const earlier = pairsOf(before, old).filter(inLanguage);
    if (earlier.some((pair) => pair.new === text)) return null;
    // A translator writes the `old` line too, so it vouches for markup only if the game has it.
    return addedCode(before, {
      kind: "string",
      original: isGameString(before, old, language) ? old : "",
      earlier: earlier.map((pair) => pair.new).join("\n"),
      text,
    });
  });
  return [...inBlocks, ...inPairs].find((code) => code !== null) ?? null;
}

const isGameString = (story: Story, old: string, language: string): boolean =>
  usesString(story, old) ||
  unmarkedStrings(story).some(({ what }) => what === old) ||
  pairsOf(story, old).some((pair) => pair.language !== language && isEngineString(pair));

const excerpt = (code: string): string => (code.split("\n")[0] ?? "").slice(0, 60);

/**
 * Why the change from one story to another is more than a translation into a language. Null if it
 * touches only that language's words, and adds no code to them.
 */
export function beyondLanguage(before: Story, after: Story, language: string): string | null {
  const { removed, added } = changedSections(before, after);
  const foreign = [...removed, ...added].find(
    ({ file }) => !isFileOfLanguage(before, file, language),
  );
  if (foreign) return `it changes ${foreign.file}`;
  const others = (sections: ParsedSection[]): string[] =>
    sections.flatMap((section) => othersIn(section, language));
  const changed = firstDifference(others(removed), others(added));
  if (changed !== undefined) return `it changes what is not a translation: ${excerpt(changed)}`;
  for (const section of added) {
    const code = codeInSection(before, section, language);
    if (code !== null) return `it adds code: ${excerpt(code)}`;
  }
  return null;
}
