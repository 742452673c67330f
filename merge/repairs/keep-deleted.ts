import { MARKS, type People, printConflict } from "../conflicts/conflicts.ts";
import {
  type Character,
  charactersOf,
  deleteCharacters,
  idOf,
  livingOf,
  NO_KEY,
  type Piece,
  textOf,
  whereIs,
} from "../edit-log/characters.ts";
import { keysOf, packPairs } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import { isCode, KEPT_PREFIX, type Line, lineAt, linesOf, literalsIn } from "../lines.ts";
import { type ConcurrentText, type Cut, cutLines, offsetsOf } from "./concurrent-text.ts";
import type { RepairTarget } from "./repair.ts";
import { insertLines, type TextPosition } from "./stored-text.ts";

/**
 * Notes that some characters now stand at an offset, so that what is typed beside them later can
 * follow.
 */
export function noteCopies(
  { editLog, section }: RepairTarget,
  pieces: readonly Piece[],
  to: TextPosition["text"],
  offsets: number[],
): void {
  const living = livingOf(to);
  const copies = pieces.map(({ key }, at) => [key, living[offsets[at] ?? -1]?.key ?? key] as const);
  editLog.write([{ kind: "carry", section, copies: packPairs(copies), links: packPairs([]) }]);
}

/** Everything that a cut line has ever held, in order. */
export function historyOf({ text }: RepairTarget, cut: Cut, { from, to }: Line) {
  const all = charactersOf(text);
  const placeOf = (offset: number): number =>
    all.findIndex(({ key }) => key === keysOf(cut)[offset]);
  const start = from === 0 ? placeOf(0) : placeOf(from - 1) + 1;
  return all.slice(start, placeOf(to - 1) + 1);
}

export function peopleOf(
  { editLog }: RepairTarget,
  cut: Cut,
  [first]: readonly Character[],
): People {
  const writer = first && editLog.authorOf(idOf(Origins.of(editLog).original(first.key)).client);
  return { writer, other: cut.author };
}

/** The triple-quoted line that an offset is in: its indentation, and its code up to its words. */
function monologueAround(source: string, offset: number) {
  const line = lineAt(source, offset);
  const literal = line && literalsIn(line.code).find(({ 1: quotes }) => quotes?.length === 3);
  if (!line || !literal) return undefined;
  const start = line.head + literal.index;
  if (offset <= start || offset >= start + literal[0].length) return undefined;
  const opening = line.code.slice(0, literal.index + 3);
  return { indent: line.indent, opening, quotes: opening.slice(-3) };
}

/** Writes a deleted line out again, with the words that were typed into it, as a conflict. */
export function keepDeletedLine(
  target: RepairTarget,
  { cut, characters }: ConcurrentText,
  line: Line,
  concurrentTexts: readonly ConcurrentText[],
): void {
  const { editLog, section, text } = target;
  const history = historyOf(target, cut, line);
  const unseen = new Set(
    concurrentTexts.flatMap((concurrent) =>
      concurrent.cut === cut && !concurrent.isLines
        ? concurrent.characters.map(({ key }) => key)
        : [],
    ),
  );
  const erased = new Set(editLog.steps(section, "erase").flatMap(keysOf));
  const pieces = history.flatMap(({ key, value }): Piece[] => {
    const offset = offsetsOf(cut).get(key);
    if (offset === undefined) return unseen.has(key) ? [{ key, value }] : [];
    return offset >= line.head && !erased.has(key) ? [{ key, value: cut.text.charAt(offset) }] : [];
  });
  if (pieces.at(-1)?.value === "\n") pieces.pop();
  deleteCharacters(
    text,
    history.filter(({ key }) => unseen.has(key)),
  );
  const end = cut.removedFrom
    ? text.length
    : (whereIs(editLog.project, keysOf(cut).at(-1) ?? NO_KEY)?.index ?? 0);
  // A paragraph of a monologue is no statement without its speaker and quotes.
  const monologue = monologueAround(text.toString(), end);
  const indent = monologue?.indent ?? cutLines(cut).find(isCode)?.indent ?? line.indent;
  const opening = monologue ? `${monologue.opening}\n` : "";
  const script = opening + textOf(pieces) + (monologue ? `\n${monologue.quotes}` : "");
  const people = peopleOf(target, cut, characters);
  const start = insertLines(text, end, printConflict("orphan", indent, script, people));
  const margin = indent.length + KEPT_PREFIX.length;
  let next = start + indent.length + MARKS.orphan.length + 1 + margin;
  const offsets = script.split("").map((value) => {
    const offset = next;
    next += value === "\n" ? margin + 1 : 1;
    return offset;
  });
  noteCopies(target, pieces, text, offsets.slice(opening.length));
}

/** Puts a removed section back, marked, since someone wrote in it. */
export function revive(target: RepairTarget, { cut, characters }: ConcurrentText): void {
  const { live, section, text } = target;
  const { removedFrom } = cut;
  const entry = live.project.sections.get(section);
  entry?.delete("removed");
  if (removedFrom && !live.project.section(section)) live.project.moveSection(section, removedFrom);
  const first = linesOf(text.toString()).find(isCode);
  if (first && !text.toString().includes(MARKS.revived))
    insertLines(
      text,
      first.from,
      printConflict("revived", first.indent, "", peopleOf(target, cut, characters)),
    );
}
