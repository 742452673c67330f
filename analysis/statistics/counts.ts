import {
  countWords,
  definedLabel,
  engineEntry,
  fieldsIn,
  groupBy,
  isClearMark,
  isTranslationPath,
  loadedFiles,
  opensLabel,
  type ParsedSection,
  perSection,
  readingMinutes,
  type StatementOf,
  type Story,
  stringValue,
  symbolsOf,
  walk,
  withoutTags,
} from "../../graph-model/index.ts";
import { speakersOf } from "../../language/index.ts";

export interface Count {
  readonly words: number;
  /** Lines of dialogue and narration. Choices add words, but no lines. */
  readonly lines: number;
  readonly minutes: number;
}

export interface NamedCount extends Count {
  readonly name: string;
}

export function sumOf(counts: Iterable<Count>): Count {
  const sum = { words: 0, lines: 0, minutes: 0 };
  for (const { words, lines, minutes } of counts) {
    sum.words += words;
    sum.lines += lines;
    sum.minutes += minutes;
  }
  return sum;
}

export const countOf = (text: string, lines: number): Count => ({
  words: countWords(text),
  lines,
  minutes: readingMinutes(text),
});

export function totalsBy<Item extends Count>(
  items: Iterable<Item>,
  nameOf: (item: Item) => string,
): NamedCount[] {
  return [...groupBy(items, nameOf)].map(([name, group]) => ({ name, ...sumOf(group) }));
}

interface SpeakerCount extends Count {
  readonly file: string;
  readonly label: string;
  /** Undefined for a menu's text. */
  readonly who: string | null | undefined;
}

const countsIn = perSection((section) => {
  const counts: SpeakerCount[] = [];
  const { file } = section;
  let label = "";
  const extensions: (Count & { say: StatementOf<"say"> })[] = [];
  let choices = 0;
  walk(
    section.statements.filter(({ kind }) => kind !== "translate"),
    (statement) => {
      if (opensLabel(statement)) label = definedLabel(statement)?.name ?? label;
      if (statement.kind === "say") {
        const parts = statement.parts.filter((_, at) => !isClearMark(statement, at));
        for (const { value } of parts) {
          const count = countOf(value, 1);
          counts.push({ file, label, who: statement.who, ...count });
          if (statement.who === "extend") extensions.push({ say: statement, ...count });
        }
      } else if (statement.kind === "menu") {
        choices += statement.choices.filter(({ block }) => block).length;
        for (const { text } of statement.choices)
          counts.push({ file, label, who: undefined, ...countOf(text.value, 0) });
      }
    },
  );
  const merged = [...groupBy(counts, ({ label, who }) => `${label} ${who}`).values()];
  return {
    section,
    extensions,
    choices,
    counts: merged.map(
      (group): SpeakerCount => ({ ...(group[0] as SpeakerCount), ...sumOf(group) }),
    ),
  };
});

/** A section's words, by label and speaker. */
export const labelCountsIn = (section: ParsedSection): SpeakerCount[] => countsIn(section).counts;

export const NARRATOR = "Narrator";

/** The name that a player sees for a speaker, or the script's own where only playing can tell. */
export function speakerName(story: Story, who: string | null): string {
  if (who === null || engineEntry(who)?.narrates) return NARRATOR;
  const shown = stringValue(who) ?? symbolsOf(story).characters.get(who)?.shownName;
  return shown && fieldsIn(shown).length === 0 ? withoutTags(shown) : who;
}

export interface Statistics extends Count {
  readonly choices: number;
  /** The most words first. */
  readonly characters: readonly NamedCount[];
  /** These two are in script order. A chapter is a file. */
  readonly labels: readonly NamedCount[];
  readonly chapters: readonly NamedCount[];
}

export function storyStatistics(story: Story): Statistics {
  const found = loadedFiles(story).flatMap(({ path, sections }) =>
    isTranslationPath(path) ? [] : sections.map(countsIn),
  );
  const counts = found.flatMap((one) => one.counts);
  const spoken = [
    ...counts.filter(({ who }) => who !== undefined && who !== "extend"),
    ...found.flatMap(({ section, extensions }) =>
      extensions.flatMap((one) =>
        speakersOf(story, section, one.say).map((who) => ({ ...one, who })),
      ),
    ),
  ];
  return {
    ...sumOf(counts),
    choices: found.reduce((sum, { choices }) => sum + choices, 0),
    characters: totalsBy(spoken, ({ who }) => speakerName(story, who ?? null)).sort(
      (a, b) => b.words - a.words,
    ),
    labels: totalsBy(counts, ({ label, file }) => label || file),
    chapters: totalsBy(counts, ({ file }) => file),
  };
}
