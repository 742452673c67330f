import {
  cutRuns,
  newId,
  ordersBetween,
  type ProjectDocument,
  plainText,
  type SavedText,
  type StoredSection,
  type TextRun,
} from "../../graph-model/index.ts";
import { openingLabel, splitSections } from "./split-sections.ts";
import { patchText } from "./text-patch.ts";

interface Wanted {
  readonly file: string;
  readonly runs: TextRun[];
  readonly text: string;
  stored?: StoredSection;
}

const linesOf = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);

function resembles(left: string, right: string): boolean {
  const known = new Set(linesOf(left));
  const lines = linesOf(right);
  return 2 * lines.filter((line) => known.has(line)).length >= Math.max(lines.length, known.size, 1);
}

const MOST_COMPARISONS = 40_000;

/** Pairs new sections with stored ones, so that nodes keep their identity through edits, moves and renames. */
function pair(wanted: readonly Wanted[], stored: readonly StoredSection[]): StoredSection[] {
  const free = new Map(stored.map((section) => [section, section.text.toString()]));
  const take = (entry: Wanted, section: StoredSection | undefined): void => {
    if (!section) return;
    entry.stored = section;
    free.delete(section);
  };
  const pairBy = (keyOf: (file: string, text: string) => string | null): void => {
    const byKey = new Map<string | null, StoredSection[]>();
    for (const [section, text] of free) {
      const key = keyOf(section.file, text);
      if (key !== null) byKey.set(key, [...(byKey.get(key) ?? []), section]);
    }
    for (const entry of wanted) if (!entry.stored) take(entry, byKey.get(keyOf(entry.file, entry.text))?.shift());
  };
  pairBy((file, text) => `${file}\n${text}`);
  pairBy((_, text) => openingLabel(text));
  const unpaired = wanted.filter((entry) => !entry.stored);
  for (const entry of unpaired.length * free.size <= MOST_COMPARISONS ? unpaired : []) {
    take(entry, [...free].find(([, text]) => resembles(text, entry.text))?.[0]);
  }
  pairBy((file, text) => (openingLabel(text) === null ? file : null));
  return [...free.keys()];
}

function arrange(document: ProjectDocument, file: string, wanted: readonly Wanted[]): void {
  let highest = "";
  const kept = wanted.map(({ stored }) => {
    if (stored?.file !== file || stored.order <= highest) return null;
    highest = stored.order;
    return stored.order;
  });
  let previous: string | null = null;
  for (const [index, { stored, runs }] of wanted.entries()) {
    const next = (): string | null => kept.slice(index).find((order) => order !== null) ?? null;
    const order: string = kept[index] ?? ordersBetween(previous, next(), 1)[0] ?? "";
    previous = order;
    if (!stored) document.addSection(newId(), { file, order }, runs);
    else patchText(stored.text, runs);
    if (stored && kept[index] === null) document.moveSection(stored.id, { file, order });
  }
}

/** Gives scripts new contents, or with null removes them, changing the document as little as it can. */
export function replaceScripts(document: ProjectDocument, changes: ReadonlyMap<string, SavedText | null>): void {
  const scripts = document.scripts();
  const wanted = new Map<string, Wanted[]>();
  for (const [file, saved] of changes) {
    const texts = splitSections(file, plainText(saved?.runs ?? []));
    const pieces = cutRuns(
      saved?.runs ?? [],
      texts.map((text) => text.length),
    );
    wanted.set(
      file,
      pieces.map((runs, index) => ({ file, runs, text: texts[index] ?? "" })),
    );
    if (!saved) document.files.delete(file);
    else if (JSON.stringify(document.files.get(file)) !== JSON.stringify(saved.format))
      document.files.set(file, saved.format);
  }
  const gone = pair(
    [...wanted.values()].flat(),
    [...changes.keys()].flatMap((file) => scripts.get(file) ?? []),
  );
  for (const { id } of gone) document.removeSection(id);
  for (const [file, sections] of wanted) arrange(document, file, sections);
}
