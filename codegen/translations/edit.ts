import {
  type DialogueLine,
  dialogueLines,
  groupBy,
  isModulePath,
  isTranslationPath,
  lineCode,
  needsNewline,
  type ParsedSection,
  PLAIN_FORMAT,
  placeOf,
  type Story,
  scriptStem,
  UserError,
} from "../../graph-model/index.ts";
import { addScript, splitSections } from "../../importer/index.ts";
import { checkPythonName } from "../commands/names.ts";
import { setProse } from "../commands/statements.ts";
import type { Draft } from "../draft.ts";
import { rewriteLine } from "../slots.ts";
import { pythonString } from "../text/quote.ts";
import { type TextRules, textRules } from "../text/writer-text.ts";
import {
  blocksOf,
  languagesOf,
  newLineOf,
  pairsOf,
  type StringPair,
  saysOf,
  type TranslationBlock,
} from "./blocks.ts";
import { canPin, hasVoiceFile, pin, rekey } from "./id-clause.ts";
import { clearRewordedMark, recordSource } from "./review.ts";
import { type SourceString, sourceStrings } from "./source-strings.ts";

/** The lines that a player can meet, and so that a translator has to translate. */
export const translatableLines = (story: Story): DialogueLine[] =>
  dialogueLines(story).filter(
    ({ section }) => !isTranslationPath(section.file) && !isModulePath(section.file),
  );

const fileFor = (language: string, { file }: ParsedSection): string =>
  `tl/${language}/${scriptStem(file)}.rpy`;

function placeComment(story: Story, section: ParsedSection, line: number): string {
  return `# game/${section.file}:${placeOf(story, section, line).line}\n`;
}

function printBlock(story: Story, language: string, line: DialogueLine, text: string): string {
  const translated = [...line.lead, lineCode(line, text)];
  const body = [
    ...[...line.lead, lineCode(line)].map((code) => `# ${code.replaceAll("\n", " ")}`),
    ...translated,
  ];
  const header = `${placeComment(story, line.section, line.say.span.line)}translate ${language} ${line.id}:\n\n`;
  return `${header}${body.map((code) => `    ${code}\n`).join("")}\n`;
}

const printPair = (story: Story, { section, line, what }: SourceString, text: string): string =>
  `    ${placeComment(story, section, line)}    old ${pythonString(what)}\n    new ${pythonString(text)}\n\n`;

const stringsHeader = (language: string): string => `translate ${language} strings:\n\n`;

function append(draft: Draft, file: string, text: string): void {
  const last = draft.story.files.find(({ path }) => path === file)?.sections.at(-1);
  if (!last) {
    // A whole language is thousands of sections, and adding them one by one would sort the project
    // for each.
    draft.addFile(file);
    draft.also((project) =>
      addScript(project, file, {
        format: project.files.get(file) ?? PLAIN_FORMAT,
        runs: [{ insert: text }],
      }),
    );
    return;
  }
  const gap = last.text.endsWith("\n\n") || needsNewline(last.text) ? "" : "\n";
  let after = last.pieces.at(-1)?.id ?? null;
  for (const piece of splitSections(file, gap + text)) after = draft.addSection(file, after, piece);
}

/**
 * Writes a language's files as the engine's launcher would, with each line still in the original
 * language.
 */
export function addLanguage(draft: Draft, language: string): void {
  const { story } = draft;
  checkPythonName(language, false);
  if (languagesOf(story).some((known) => known.toLowerCase() === language.toLowerCase())) {
    throw new UserError(`There is already a translation named ${language}.`);
  }
  const byFile = <Item extends SourceString | DialogueLine>(items: Item[]): Map<string, Item[]> =>
    groupBy(items, ({ section }) => fileFor(language, section));
  const lines = byFile(translatableLines(story));
  const strings = byFile(sourceStrings(story));
  if (lines.size + strings.size === 0)
    throw new UserError("The story has nothing to translate yet.");
  for (const file of new Set([...lines.keys(), ...strings.keys()])) {
    const blocks = lines.get(file)?.map((line) => printBlock(story, language, line, line.what));
    const pairs = strings.get(file)?.map((source) => printPair(story, source, source.what));
    append(
      draft,
      file,
      [...(blocks ?? []), ...(pairs ? [stringsHeader(language), ...pairs] : [])].join(""),
    );
  }
}

/** Whether a block is one plain line, as against several, none, or Python. */
export const isSingleLine = (block: TranslationBlock): boolean =>
  saysOf(block).length === 1 && saysOf(block)[0]?.parts.length === 1;

/** Sets a line's translation, which also counts as reviewing it. */
export function translateLine(
  draft: Draft,
  language: string,
  line: DialogueLine,
  text: string,
): void {
  const block = blocksOf(draft.story, line.id).findLast((found) => found.language === language);
  const part = block && isSingleLine(block) ? saysOf(block)[0]?.parts[0] : undefined;
  if (!block)
    append(draft, fileFor(language, line.section), printBlock(draft.story, language, line, text));
  else if (!part)
    throw new UserError("This translation is not a single line. Edit it in the Script tab.");
  else {
    recordSource(draft, block, line);
    setProse(draft, block.section, part, text);
  }
}

export function translateString(
  draft: Draft,
  language: string,
  source: SourceString,
  text: string,
): void {
  const pair = pairsOf(draft.story, source.what).find((found) => found.language === language);
  if (pair) setPair(draft, pair, text);
  else
    append(
      draft,
      fileFor(language, source.section),
      stringsHeader(language) + printPair(draft.story, source, text),
    );
}

function setPair(draft: Draft, pair: StringPair, text: string): void {
  clearRewordedMark(draft, pair);
  if (text !== pair.new)
    rewriteLine(draft, pair.section, newLineOf(pair), `new ${pythonString(text)}`);
}

/**
 * Ties blocks that lost their line to it again. Where a voice file has their id, the line takes
 * that id back.
 */
export function attachBlocks(
  draft: Draft,
  blocks: readonly TranslationBlock[],
  line: DialogueLine,
): void {
  const ids = new Set(blocks.map(({ id }) => id));
  const [id = ""] = ids;
  const isFree = ids.size === 1 && blocksOf(draft.story, line.id).length === 0;
  if (isFree && hasVoiceFile(draft, id) && canPin(draft.story, { ...line, id }))
    pin(draft, line, id);
  else for (const block of blocks) rekey(draft, block, line.id);
}

/**
 * What a translator's typing means. The markup of the original and of the `earlier` translation keeps
 * its meaning. The engine formats a choice with `%` before it translates it, and so never a string.
 */
export function translationRules(
  story: Story,
  kind: "dialogue" | "string",
  original: string,
  earlier: string,
): TextRules {
  const rules = textRules(story, `${original}\n${earlier}`);
  return kind === "dialogue" ? rules : { ...rules, percent: false };
}
