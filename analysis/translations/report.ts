import {
  allBlocks,
  allPairs,
  blocksOf,
  languagesOf,
  pairsOf,
  recordedPlace,
  recordedSource,
  rewordedFrom,
  type SourceString,
  type StringPair,
  saysOf,
  sourceStrings,
  type TranslationBlock,
  translatableLines,
} from "../../codegen/index.ts";
import {
  type DialogueLine,
  dialogueLines,
  groupBy,
  isTranslationPath,
  memoized,
  opensLabel,
  type ParsedSection,
  type Place,
  perSection,
  proseValue,
  type Story,
  stringValue,
  tokenize,
  withoutTags,
} from "../../graph-model/index.ts";

/** `same` has the original's words, as a new file does. `stale` was made from words that have since changed. */
export const TRANSLATION_STATES = ["translated", "stale", "same", "missing"] as const;
export type TranslationState = (typeof TRANSLATION_STATES)[number];

interface Shown {
  /** A line's id, or a string itself. */
  readonly key: string;
  readonly section: ParsedSection;
  readonly line: number;
  readonly who: string | null;
}

export type Original = Shown & { readonly what: string } & (
    | { readonly kind: "dialogue"; readonly source: DialogueLine }
    | { readonly kind: "string"; readonly source: SourceString }
  );

export type Translation = Shown & {
  readonly text: string;
  /** The words that it was made from, and where they stood, as far as its comments tell. */
  readonly from: string | null;
  readonly place: Place | null;
} & (
    | { readonly kind: "dialogue"; readonly block: TranslationBlock }
    | { readonly kind: "string"; readonly pair: StringPair }
  );

export interface TranslationRow {
  readonly original: Original;
  readonly translation: Translation | undefined;
  readonly state: TranslationState;
}

export interface LanguageReport {
  readonly language: string;
  readonly rows: readonly TranslationRow[];
  /** In the order of their files. */
  readonly translations: readonly Translation[];
  /** Translations whose line is gone. The engine never shows them. */
  readonly orphans: readonly Translation[];
}

const ofBlock = memoized((block: TranslationBlock): Translation => {
  const { section, statement, id } = block;
  const recorded = recordedSource(block);
  const says = saysOf(block);
  const text = says.flatMap(({ parts }) => parts.map(({ value }) => value)).join("\n");
  const [who, from] = [(recorded ?? says[0])?.who ?? null, recorded?.what ?? null];
  const place = recordedPlace(section, statement.span);
  return { kind: "dialogue", block, key: id, section, line: statement.span.line, who, text, from, place };
});

const ofPair = memoized((pair: StringPair): Translation => {
  const { section, span, old } = pair;
  const [from, place] = [rewordedFrom(pair)?.text ?? old, recordedPlace(section, span)];
  return { kind: "string", pair, key: old, section, line: span.line, who: null, text: pair.new, from, place };
});

const ofLine = memoized((source: DialogueLine): Original => {
  const { id, section, say, who, what } = source;
  return { kind: "dialogue", source, key: id, section, line: say.span.line, who, what };
});

const originalsOf = memoized((story: Story): Original[] => {
  const strings = sourceStrings(story).map(
    (source): Original => ({ ...source, kind: "string", source, key: source.what, who: null }),
  );
  const lines = translatableLines(story);
  const bySection = groupBy([...lines.map(ofLine), ...strings], ({ section }) => section);
  const spoken = new Set(lines.map(({ section }) => section.file));
  // The story comes before the interface.
  const sections = [...story.sections.values()].sort((a, b) => Number(spoken.has(b.file)) - Number(spoken.has(a.file)));
  return sections.flatMap((section) => bySection.get(section)?.sort((a, b) => a.line - b.line) ?? []);
});

const sameWords = (left: string, right: string): boolean =>
  left === right || left.replace(/\s+/g, " ") === right.replace(/\s+/g, " ");

function stateOf(original: Original, translation: Translation | undefined): TranslationState {
  if (!translation) return "missing";
  const { text, from } = translation;
  const isOmitted = translation.kind === "dialogue" && saysOf(translation.block).length === 0;
  if (text === "" && original.what !== "" && !isOmitted) return "missing";
  if (from !== null && !sameWords(from, original.what)) return "stale";
  const hasWords = (): boolean => /\p{L}/u.test(withoutTags(text).replace(/\[.*?\]/g, ""));
  return text === original.what && hasWords() ? "same" : "translated";
}

const literalsIn = perSection(({ file, text }) => {
  const literals = isTranslationPath(file) ? [] : tokenize(text).filter(({ type }) => type === "string");
  return new Set(literals.flatMap((token) => [stringValue(token.text), proseValue(token.text.slice(1, -1))]));
});

/** Any text on screen can have a string translation, so one is an orphan only if the story has lost its words. */
function isLostString(story: Story, { key, place }: Translation): boolean {
  const file = story.files.find(({ path }) => path === place?.file);
  const isStory = file?.sections.some(({ statements }) => statements.some(opensLabel));
  if (!isStory || key.startsWith("#") || file?.sections.some(({ text }) => text.includes("_p("))) return false;
  return ![...story.sections.values()].some((section) => literalsIn(section).has(key));
}

const translationsOf = memoized((story: Story) => ({
  blocks: groupBy(allBlocks(story), ({ language }) => language),
  pairs: groupBy(allPairs(story), ({ language }) => language),
  ids: new Set(dialogueLines(story).map(({ id }) => id)),
  wordings: new Set(sourceStrings(story).map(({ what }) => what)),
}));

export function languageReport(story: Story, language: string): LanguageReport {
  const { blocks, pairs, ids, wordings } = translationsOf(story);
  const found = { dialogue: blocks.get(language)?.map(ofBlock) ?? [], string: pairs.get(language)?.map(ofPair) ?? [] };
  const keyed = (list: Translation[]): Map<string, Translation> => new Map(list.map((one) => [one.key, one]));
  const byKey = { dialogue: keyed(found.dialogue), string: keyed(found.string) };
  const rows = originalsOf(story).map((original): TranslationRow => {
    const translation = byKey[original.kind].get(original.key);
    // The engine also looks for a line with no block among the strings.
    const asString = translation ? undefined : byKey.string.get(original.what);
    return { original, translation: translation ?? asString, state: stateOf(original, translation ?? asString) };
  });
  const orphans = [
    ...found.dialogue.filter(({ key }) => !ids.has(key) && !isVoiceOnly(key, byKey.dialogue)),
    ...found.string.filter((pair) => !wordings.has(pair.key) && isLostString(story, pair)),
  ];
  return { language, rows, translations: [...found.dialogue, ...found.string], orphans };
}

/** A `voice` or `nvl clear` with no line after it gets a block of its own, which holds no words to lose. */
function isVoiceOnly(id: string, blocks: ReadonlyMap<string, Translation>): boolean {
  const found = blocks.get(id);
  return found?.kind === "dialogue" && found.from === null && saysOf(found.block).length === 0;
}

/** One row as it stands now, at a cost that does not grow with the story. */
export function currentRow(story: Story, language: string, original: Original): TranslationRow {
  const inLanguage = (found: { language: string }): boolean => found.language === language;
  const block = original.kind === "dialogue" ? blocksOf(story, original.key).findLast(inLanguage) : undefined;
  const pair = pairsOf(story, original.what).findLast(inLanguage);
  const translation = block ? ofBlock(block) : pair && ofPair(pair);
  return { original, translation, state: stateOf(original, translation) };
}

export const translationReports = memoized((story: Story): LanguageReport[] =>
  languagesOf(story).map((language) => languageReport(story, language)),
);

export type Coverage = Record<TranslationState | "total" | "orphaned", number>;

export function coverageOf({ rows, orphans }: LanguageReport): Coverage {
  const coverage = { total: rows.length, translated: 0, stale: 0, same: 0, missing: 0, orphaned: orphans.length };
  for (const { state } of rows) coverage[state]++;
  return coverage;
}
