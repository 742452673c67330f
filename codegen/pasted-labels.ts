import type * as Y from "yjs";
import {
  cutRuns,
  groupBy,
  newId,
  type ProjectDocument,
  plainText,
  type StoredSection,
  type TextRun,
} from "../graph-model/index.ts";
import {
  openingLabel,
  pairSections,
  patchText,
  type Splice,
  splitSections,
} from "../importer/index.ts";
import { placesAfter } from "./section-places.ts";
import { escapeRegExp } from "./text/quote.ts";

interface Known {
  readonly id: string;
  readonly file: string;
  readonly shared: Y.Text;
  /** What it holds, or if its label has been cut out, what it held. */
  readonly text: string;
}

interface Piece {
  readonly file: string;
  readonly text: string;
  readonly runs: readonly TextRun[];
  /** Whether its first line came with the paste. */
  readonly isPasted: boolean;
}

const cutOut = new WeakMap<Y.Text, string>();

/**
 * Notes what a section held before it was emptied, so that the label is the same node when it is
 * pasted back.
 */
export function rememberCut(shared: Y.Text, text: string): void {
  cutOut.set(shared, text);
}

function knownAs({ id, file, text: shared }: StoredSection): Known {
  const text = shared.toString();
  return { id, file, shared, text: text.trim() === "" ? (cutOut.get(shared) ?? text) : text };
}

/**
 * Cuts as on import, and also at the mistyped first line of a known label, which so keeps its
 * section.
 */
function cut(file: string, text: string, known: readonly Known[]): string[] {
  const pieces = splitSections(file, text);
  // Blank lines above the first label are no section of their own.
  if (pieces.length > 1 && pieces[0]?.trim() === "") pieces.splice(0, 2, pieces[0] + pieces[1]);
  const opened = new Set(pieces.map(openingLabel));
  const lost = known
    .map(({ text: old }) => openingLabel(old))
    .filter((name) => name !== null && !opened.has(name));
  if (lost.length === 0) return pieces;
  const names = lost.map((name) => escapeRegExp(name ?? "")).join("|");
  const mistyped = new RegExp(`^(?=(?:\\w* ?|[ \\t]+label )(?:${names}) *(?:\\(.*\\))?:)`, "m");
  return pieces.flatMap((piece) => piece.split(mistyped));
}

function piecesAfter(
  project: ProjectDocument,
  sections: readonly StoredSection[],
  splice: Splice,
): Piece[] {
  const file = sections[0]?.file ?? "";
  const { from, to, insert } = splice;
  const { runs: old } = project.savedText(file, sections);
  const [head = [], , tail = []] = cutRuns(old, [from, to - from, Number.POSITIVE_INFINITY]);
  const runs = [...head, { insert }, ...tail];
  const texts = cut(file, plainText(runs), sections.map(knownAs));
  const lengths = texts.map(({ length }) => length);
  let start = 0;
  return cutRuns(runs, lengths).map((own, index) => {
    const text = texts[index] ?? "";
    const firstLine = start + Math.max(0, text.search(/^[^#\s]/m));
    start += text.length;
    return {
      file,
      text,
      runs: own,
      isPasted: from <= firstLine && firstLine < from + insert.length,
    };
  });
}

/**
 * What was there already has the first claim, so a pasted copy never takes the original's section.
 */
function pair(
  pieces: readonly Piece[],
  own: readonly Known[],
  emptied: readonly Known[],
): Map<Piece, Known> {
  const pairs = new Map<Piece, Known>();
  const claim = (wanting: readonly Piece[], known: readonly Known[], byNameOnly = false): void => {
    const taken = new Set(pairs.values());
    const unpaired = wanting.filter((piece) => !pairs.has(piece));
    const free = known.filter((one) => !taken.has(one));
    for (const [piece, match] of pairSections(unpaired, free, { byNameOnly }))
      pairs.set(piece, match);
  };
  const kept = pieces.filter(({ isPasted }) => !isPasted);
  const labels = pieces.filter(({ text }) => openingLabel(text) !== null);
  claim(kept, own);
  claim(labels, [...own, ...emptied], true);
  claim(pieces, own);
  // Something else was pasted over the label that is open.
  const [first] = pieces;
  if (
    first &&
    own.length === 1 &&
    own[0] &&
    ![...pairs.values()].includes(own[0]) &&
    !pairs.has(first)
  )
    pairs.set(first, own[0]);
  return pairs;
}

/**
 * Applies a splice to the text of some neighbouring sections, and gives each label in the result a
 * section: the one that it had, if any, so that it keeps its place on the map and its comments.
 * Gives the ids that now hold the text.
 */
export function pasteLabels(
  project: ProjectDocument,
  sections: readonly StoredSection[],
  splice: Splice,
): string[] {
  const file = sections[0]?.file ?? "";
  const scripts = project.scripts();
  const own = sections.map(knownAs);
  const ranks = new Map(sections.map(({ id }, index) => [id, index]));
  const emptied = [...scripts.values()]
    .flat()
    .filter(({ id, text }) => text.length === 0 && !ranks.has(id));
  const pieces = piecesAfter(project, sections, splice);
  const pairs = pair(pieces, own, emptied.map(knownAs));
  const taken = new Set(pairs.values());
  const spare = own.filter((one) => !taken.has(one));
  const siblings = scripts.get(file) ?? [];
  let above = siblings[siblings.findIndex(({ id }) => ranks.has(id)) - 1]?.id ?? null;
  for (const { shared, text } of spare) {
    rememberCut(shared, text);
    patchText(shared, []);
  }

  // Emptied sections go first, since one that came last would add a line end to the file.
  const wanted = [
    ...spare.map(({ id }) => ({ id, runs: null })),
    ...pieces.map((piece) => ({ id: pairs.get(piece)?.id ?? newId(), runs: piece.runs })),
  ];
  let highest = -1;
  const moving = groupBy(wanted, ({ id }) => {
    const rank = ranks.get(id) ?? -1;
    if (rank <= highest) return above;
    highest = rank;
    above = id;
    return undefined;
  });
  for (const [after, run] of moving) {
    const ids = run.map(({ id }) => id);
    for (const [at, place] of after === undefined
      ? []
      : placesAfter(project, file, after, ids).entries()) {
      const id = ids[at] ?? "";
      if (project.section(id)) project.moveSection(id, place);
      else project.addSection(id, place, []);
    }
  }
  for (const { id, runs } of wanted) {
    const shared = project.section(id)?.text;
    if (shared && runs) patchText(shared, runs);
  }
  return wanted.map(({ id }) => id);
}
