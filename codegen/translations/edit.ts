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

/** A string that only another language's file names goes into the file of the same name. */
const fileFor = (language: string, { file }: ParsedSection): string =>
  `tl/${language}/${scriptStem(file).replace(/^tl\/[^/]+\//, "")}.rpy`;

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
  (isTranslationPath(section.file) ? "" : `    ${placeComment(story, section, line)}`) +
  `    old ${pythonString(what)}\n    new ${pythonString(text)}\n\n`;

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

/** Refuses a name that the engine cannot take, or that differs from a language's only in case. */
export function checkLanguageName(story: Story, language: string): void {
  if (language.toLowerCase() === "none")
    throw new UserError("None is Ren'Py's name for the original language. Choose another name.");
  const known = languagesOf(story);
  if (known.includes(language)) return;
  checkPythonName(language, false);
  const alike = known.find((name) => name.toLowerCase() === language.toLowerCase());
  if (alike) throw new UserError(`There is already a translation named ${alike}.`);
}

function checkNewLanguage(story: Story, language: string): void {
  checkLanguageName(story, language);
  if (languagesOf(story).includes(language))
    throw new UserError(`There is already a translation named ${language}.`);
}

/** Makes a language known, with every line missing. The engine shows the original for those. */
export function startLanguage(draft: Draft, language: string): void {
  checkNewLanguage(draft.story, language);
  const note = "# What this language needs besides its words, such as a font, is set here.";
  append(draft, `tl/${language}/setup.rpy`, `${note}\ntranslate ${language} python:\n    pass\n`);
}

/**
 * Writes a language's files as the engine's launcher would, with each line still in the original
 * language.
 */
export function addLanguage(draft: Draft, language: string): void {
  const { story } = draft;
  checkNewLanguage(story, language);
  const sources = [...translatableLines(story), ...sourceStrings(story)];
  if (sources.length === 0) throw new UserError("The story has nothing to translate yet.");
  translateAll(
    draft,
    language,
    sources.map((source) => ({ source, text: source.what })),
  );
}

/** Whether a block is one plain line, as against several, none, or Python. */
export const isSingleLine = (block: TranslationBlock): boolean =>
  saysOf(block).length === 1 && saysOf(block)[0]?.parts.length === 1;

export interface Translated {
  readonly source: DialogueLine | SourceString;
  readonly text: string;
}

/** Changes the translation that a line or a string has. False if it has none. */
function retranslate(draft: Draft, language: string, { source, text }: Translated): boolean {
  const inLanguage = (found: { language: string }): boolean => found.language === language;
  if (!("id" in source)) {
    const pair = pairsOf(draft.story, source.what).find(inLanguage);
    if (pair) setPair(draft, pair, text);
    return pair !== undefined;
  }
  const block = blocksOf(draft.story, source.id).findLast(inLanguage);
  if (!block) return false;
  const part = isSingleLine(block) ? saysOf(block)[0]?.parts[0] : undefined;
  if (!part)
    throw new UserError("This translation is not a single line. Edit it in the Script tab.");
  recordSource(draft, block, source);
  setProse(draft, block.section, part, text);
  return true;
}

/** Sets the translations of lines and strings, which also counts as reviewing them. */
export function translateAll(draft: Draft, language: string, all: readonly Translated[]): void {
  const { story } = draft;
  const missing = all.filter((one) => !retranslate(draft, language, one));
  for (const [file, own] of groupBy(missing, ({ source }) => fileFor(language, source.section))) {
    const blocks = own.map(({ source, text }) =>
      "id" in source ? printBlock(story, language, source, text) : "",
    );
    const pairs = own
      .map(({ source, text }) => ("id" in source ? "" : printPair(story, source, text)))
      .join("");
    append(draft, file, blocks.join("") + (pairs && stringsHeader(language) + pairs));
  }
}

export const translateLine = (
  draft: Draft,
  language: string,
  source: DialogueLine,
  text: string,
): void => translateAll(draft, language, [{ source, text }]);

export const translateString = (
  draft: Draft,
  language: string,
  source: SourceString,
  text: string,
): void => translateAll(draft, language, [{ source, text }]);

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
