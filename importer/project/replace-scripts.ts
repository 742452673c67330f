import * as Y from "yjs";
import {
  newId,
  ordersBetween,
  type ProjectDocument,
  type SavedText,
  type SectionPlace,
} from "../../graph-model/index.ts";
import { type CutPiece, cutScript, type Piece, pairSections } from "./pair-sections.ts";
import { setIfChanged } from "./put-section.ts";
import { patchText } from "./text-patch.ts";

interface Stored extends Piece {
  readonly id: string;
  readonly shared: Y.Text;
  /** Null for a section that has been removed. */
  readonly order: string | null;
}

function removedSections({ sections }: ProjectDocument): Stored[] {
  return [...sections].flatMap(([id, entry]) => {
    const shared = entry instanceof Y.Map && entry.get("removed") ? entry.get("text") : null;
    if (!(shared instanceof Y.Text)) return [];
    const file = String((entry.get("place") as SectionPlace | undefined)?.file);
    return { id, file, order: null, shared, text: shared.toString() };
  });
}

function arrange(
  document: ProjectDocument,
  file: string,
  pieces: CutPiece[],
  pairs: Map<CutPiece, Stored>,
): void {
  let highest = "";
  const kept = pieces.map((piece) => {
    const stored = pairs.get(piece);
    if (stored?.file !== file || stored.order === null || stored.order <= highest) return null;
    highest = stored.order;
    return stored.order;
  });
  let fresh: string[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (kept[index] === null && fresh.length === 0) {
      let end = index;
      while (kept[end] === null) end++;
      fresh = ordersBetween(kept[index - 1] ?? null, kept[end] ?? null, end - index).reverse();
    }
    const place = { file, order: kept[index] ?? fresh.pop() ?? "" };
    const stored = pairs.get(piece);
    if (!stored) document.addSection(newId(), place, piece.runs);
    else patchText(stored.shared, piece.runs);
    if (stored?.order === null) document.sections.get(stored.id)?.delete("removed");
    if (stored && kept[index] === null) document.moveSection(stored.id, place);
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
  const wanted = new Map([...changes].map(([file, saved]) => [file, cutScript(file, saved)]));
  const pieces = [...wanted.values()].flat();
  const present = [...changes.keys()]
    .flatMap((file) => scripts.get(file) ?? [])
    .map(
      ({ id, file, order, text }): Stored => ({
        id,
        file,
        order,
        shared: text,
        text: text.toString(),
      }),
    );
  const pairs = pairSections(pieces, present);
  const unpaired = pieces.filter((piece) => !pairs.has(piece));
  const revived = pairSections(unpaired, unpaired.length > 0 ? removedSections(document) : [], {
    byNameOnly: true,
  });
  const staying = new Set(pairs.values());
  for (const section of present) if (!staying.has(section)) document.removeSection(section.id);
  const all = new Map([...pairs, ...revived]);
  for (const [file, saved] of changes) {
    setIfChanged(document.files, file, saved?.format);
    arrange(document, file, wanted.get(file) ?? [], all);
  }
}
