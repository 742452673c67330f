import {
  blocksOf,
  languagesOf,
  pairsOf,
  saysOf,
  translatedFiles,
  usesString,
} from "../../codegen/index.ts";
import {
  dialogueLinesOf,
  groupBy,
  isModulePath,
  isTranslationPath,
  memoized,
  opensLabel,
  type Story,
  type StoryFile,
  withoutContext,
  withoutFields,
  withoutTags,
} from "../../graph-model/index.ts";

import {
  type Original,
  originalsOf,
  type Translation,
  translationOfBlock,
  translationOfPair,
} from "./entries.ts";
import { mayShowString } from "./script-strings.ts";

/**
 * `same` has the original's words, as a new file does. `stale` was made from words that have since
 * changed.
 */
export const TRANSLATION_STATES = ["translated", "stale", "same", "missing"] as const;
export type TranslationState = (typeof TRANSLATION_STATES)[number];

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
  readonly duplicates: LanguageIndex["duplicates"];
}

/** Evens out quotes and spaces, since a change to those needs no review of a translation. */
const plain = (text: string): string =>
  withoutContext(text)
    .normalize("NFKC")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s+/g, " ")
    .trim();

export const sameWords = (left: string, right: string): boolean =>
  left === right || plain(left) === plain(right);

function stateOf(original: Original, translation: Translation | undefined): TranslationState {
  if (!translation) return "missing";
  const { text, from } = translation;
  const isOmitted = translation.kind === "dialogue" && saysOf(translation.block).length === 0;
  if (text === "" && original.what !== "" && !isOmitted) return "missing";
  if (from !== null && !sameWords(from, original.what)) return "stale";
  const hasWords = (): boolean => /\p{L}/u.test(withoutTags(withoutFields(text)));
  return text === original.what && hasWords() ? "same" : "translated";
}

/**
 * Any text on screen can have a string translation, so one is an orphan only if the story has lost
 * its words.
 */
function isLostString(story: Story, { key, place }: Translation): boolean {
  const file = story.files.find(({ path }) => path === place?.file);
  const isStory = file?.sections.some(({ statements }) => statements.some(opensLabel));
  if (!isStory || key.startsWith("#")) return false;
  return !usesString(story, key) && !mayShowString(story, key);
}

/**
 * A `voice` or `nvl clear` with no line after it gets a block of its own, which holds no words to
 * lose.
 */
const isWordless = (found: Translation): boolean =>
  found.kind === "dialogue" && found.from === null && saysOf(found.block).length === 0;

/**
 * One language's translations. It lasts while only the story's own files are edited, and remembers
 * their rows.
 */
class LanguageIndex {
  readonly duplicates: (readonly [first: Translation, repeat: Translation])[] = [];
  private readonly byKey = {
    dialogue: new Map<string, Translation>(),
    string: new Map<string, Translation>(),
  };

  constructor(readonly translations: readonly Translation[]) {
    for (const translation of translations) {
      const first = this.byKey[translation.kind].get(translation.key);
      if (first) this.duplicates.push([first, translation]);
      this.byKey[translation.kind].set(translation.key, translation);
    }
  }

  readonly rowsOf = memoized((originals: readonly Original[]) =>
    originals.map((original): TranslationRow => {
      // The engine also looks for a line with no block among the strings.
      const translation =
        this.byKey[original.kind].get(original.key) ??
        this.byKey.string.get(original.what) ??
        this.byKey.string.get(withoutContext(original.what));
      return { original, translation, state: stateOf(original, translation) };
    }),
  );
}

const indexesOf = memoized((files: ReturnType<typeof translatedFiles>) => {
  const all = [...files.flatMap(({ blocks }) => blocks), ...files.flatMap(({ pairs }) => pairs)];
  const groups = [...groupBy(all, ({ language }) => language)];
  return new Map(
    groups.map(([language, found]) => [
      language,
      new LanguageIndex(
        found.map((one) => ("id" in one ? translationOfBlock(one) : translationOfPair(one))),
      ),
    ]),
  );
});

export function languageReport(story: Story, language: string): LanguageReport {
  const index = indexesOf(translatedFiles(story)).get(language) ?? new LanguageIndex([]);
  const isSpoken = (file: StoryFile): number => Number(dialogueLinesOf(story, file).length > 0);
  // The story comes before the interface.
  const files = story.files
    .filter(({ path }) => !isTranslationPath(path))
    .sort((a, b) => isSpoken(b) - isSpoken(a));
  const rows: TranslationRow[] = [];
  const used = new Set<Translation | undefined>(index.duplicates.map(([first]) => first));
  const wordings = new Set<string>();
  for (const file of files) {
    const isPlayed = !isModulePath(file.path);
    for (const row of index.rowsOf(originalsOf(story, file))) {
      const { kind, key } = row.original;
      used.add(row.translation);
      if (isPlayed && (kind === "dialogue" || wordings.size < wordings.add(key).size))
        rows.push(row);
    }
  }
  const { translations, duplicates } = index;
  const isLost = (one: Translation): boolean =>
    one.kind === "dialogue" ? !isWordless(one) : isLostString(story, one);
  return {
    language,
    rows,
    translations,
    duplicates,
    orphans: translations.filter((one) => !used.has(one) && isLost(one)),
  };
}

/** One row as it stands now, at a cost that does not grow with the story. */
export function currentRow(story: Story, language: string, original: Original): TranslationRow {
  const inLanguage = (found: { language: string }): boolean => found.language === language;
  const block =
    original.kind === "dialogue" ? blocksOf(story, original.key).findLast(inLanguage) : undefined;
  const pair =
    pairsOf(story, original.what).findLast(inLanguage) ??
    pairsOf(story, withoutContext(original.what)).findLast(inLanguage);
  const translation = block ? translationOfBlock(block) : pair && translationOfPair(pair);
  return { original, translation, state: stateOf(original, translation) };
}

export const translationReports = memoized((story: Story): LanguageReport[] =>
  languagesOf(story).map((language) => languageReport(story, language)),
);

export type Coverage = Record<TranslationState | "total" | "orphaned", number>;

export function coverageOf({ rows, orphans }: LanguageReport): Coverage {
  const coverage = {
    total: rows.length,
    translated: 0,
    stale: 0,
    same: 0,
    missing: 0,
    orphaned: orphans.length,
  };
  for (const { state } of rows) coverage[state]++;
  return coverage;
}
