import * as Y from "yjs";
import {
  groupBy,
  newId,
  ordersBetween,
  type ProjectDocument,
  type SavedText,
  type SectionPlace,
  type TextRun,
} from "../../graph-model/index.ts";
import { type CutPiece, cutScript, type Piece, pairSections } from "./pair-sections.ts";
import { setIfChanged } from "./put-section.ts";
import { patchText } from "./text-patch.ts";

export interface StoredPiece extends Piece {
  readonly id: string;
  /** Null for a section that has been removed. */
  readonly order: string | null;
}

/** What is to become of one section, as plain data. */
export interface SectionUpdate {
  readonly id: string;
  /** Null for a new section. */
  readonly stored: StoredPiece | null;
  /** Null removes it. */
  readonly runs: readonly TextRun[] | null;
  /** Null if it stays where it is. */
  readonly place: SectionPlace | null;
}

export function removedSections({ sections }: ProjectDocument): StoredPiece[] {
  return [...sections].flatMap(([id, entry]) => {
    const shared = entry instanceof Y.Map && entry.get("removed") ? entry.get("text") : null;
    if (!(shared instanceof Y.Text)) return [];
    const file = String((entry.get("place") as SectionPlace | undefined)?.file);
    return { id, file, order: null, text: shared.toString() };
  });
}

function arrange(
  file: string,
  pieces: CutPiece[],
  pairs: Map<CutPiece, StoredPiece>,
): SectionUpdate[] {
  let highest = "";
  const kept = pieces.map((piece) => {
    const stored = pairs.get(piece);
    if (stored?.file !== file || stored.order === null || stored.order <= highest) return null;
    highest = stored.order;
    return stored.order;
  });
  let fresh: string[] = [];
  return pieces.map((piece, index) => {
    if (kept[index] === null && fresh.length === 0) {
      let end = index;
      while (kept[end] === null) end++;
      fresh = ordersBetween(kept[index - 1] ?? null, kept[end] ?? null, end - index).reverse();
    }
    const place = kept[index] === null ? { file, order: fresh.pop() ?? "" } : null;
    const stored = pairs.get(piece) ?? null;
    return { id: stored?.id ?? newId(), stored, runs: piece.runs, place };
  });
}

/** `present` holds the sections of the scripts that change, each script's in order. */
export function planSections(
  changes: ReadonlyMap<string, SavedText | null>,
  present: readonly StoredPiece[],
  removed: () => readonly StoredPiece[],
): SectionUpdate[] {
  const pieces = [...changes].flatMap(([file, saved]) => cutScript(file, saved));
  const pairs = pairSections(pieces, present);
  const unpaired = pieces.filter((piece) => !pairs.has(piece));
  const revived = pairSections(unpaired, unpaired.length > 0 ? removed() : [], {
    byNameOnly: true,
  });
  const staying = new Set(pairs.values());
  const all = new Map([...pairs, ...revived]);
  return [
    ...present.flatMap((stored) =>
      staying.has(stored) ? [] : { id: stored.id, stored, runs: null, place: null },
    ),
    ...[...groupBy(pieces, ({ file }) => file)].flatMap(([file, own]) => arrange(file, own, all)),
  ];
}

export function updateSection(
  document: ProjectDocument,
  { id, stored, runs, place }: SectionUpdate,
): void {
  const entry = document.sections.get(id);
  if (!runs) document.removeSection(id);
  else if (!stored && place) document.addSection(id, place, runs);
  else {
    patchText(entry?.get("text") as Y.Text, runs);
    if (stored?.order === null) entry?.delete("removed");
    if (place) document.moveSection(id, place);
  }
}

/**
 * Gives scripts new contents, or with null removes them, changing the document as little as it can.
 * A label that comes back, as when one returns to a branch, is the node that it was.
 */
export function replaceScripts(
  document: ProjectDocument,
  changes: ReadonlyMap<string, SavedText | null>,
): void {
  const scripts = document.scripts();
  const present = [...changes.keys()]
    .flatMap((file) => scripts.get(file) ?? [])
    .map((section) => ({ ...section, text: section.text.toString() }));
  const updates = planSections(changes, present, () => removedSections(document));
  for (const [file, saved] of changes) setIfChanged(document.files, file, saved?.format);
  for (const update of updates) updateSection(document, update);
}
