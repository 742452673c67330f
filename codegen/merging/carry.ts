import { needsNewline } from "../../graph-model/index.ts";
import { reindent } from "../text/style.ts";
import {
  type Character,
  charactersOf,
  deleteCharacters,
  idOf,
  type Key,
  livingOf,
  NO_KEY,
  textOf,
  whereIs,
} from "./characters.ts";
import { MARKS, type People, printConflict } from "./conflicts.ts";
import { isCode, KEPT_PREFIX, type Line, linesOf, literalsIn } from "./lines.ts";
import { Origins } from "./origins.ts";
import { insertLines, lineOf, type Spot } from "./pen.ts";
import type { Patient, Repair } from "./repair.ts";
import { type Cut, cutLines, offsetsOf, type Stray, straysIn } from "./strays.ts";
import { keysOf, packPairs, sentTo } from "./trail.ts";

type Piece = { readonly key: Key; readonly value: string };

/** Notes that some characters now stand at an offset, so that what is typed beside them later can follow. */
function noteCopies({ trail, section }: Patient, pieces: readonly Piece[], to: Spot["text"], offsets: number[]): void {
  const living = livingOf(to);
  const copies = pieces.map(({ key }, at) => [key, living[offsets[at] ?? -1]?.key ?? key] as const);
  trail.write([{ kind: "carry", section, copies: packPairs(copies), links: packPairs([]) }]);
}

/** Everything that a cut line has ever held, in order. */
function historyOf({ text }: Patient, cut: Cut, { from, to }: Line) {
  const all = charactersOf(text);
  const placeOf = (offset: number): number => all.findIndex(({ key }) => key === keysOf(cut)[offset]);
  const start = from === 0 ? placeOf(0) : placeOf(from - 1) + 1;
  return all.slice(start, placeOf(to - 1) + 1);
}

/** Whether an offset is between the quotes of one of a line's strings, or in a paragraph that a conflict holds. */
function isAmongWords(line: Line | undefined, offset: number): boolean {
  const at = offset - (line?.head ?? 0);
  if (line?.code.startsWith(KEPT_PREFIX) && !line.code.includes('"')) return at >= KEPT_PREFIX.length;
  return literalsIn(line?.code ?? "").some(
    ({ 0: literal, 1: quote = "", index }) => at >= index + quote.length && at <= index + literal.length - quote.length,
  );
}

function isInLineOf({ text, index }: Spot, other: Spot): boolean {
  const between = text.toString().slice(Math.min(index, other.index), Math.max(index, other.index));
  return other.text === text && !between.includes("\n");
}

/** Where the characters beside some stray words have gone. Words that were typed into a string stay in one. */
function homesOf(patient: Patient, { cut, characters, offset }: Stray, line: Line): Spot[] {
  const wasAmongWords = isAmongWords(line, offset);
  const fits = (spot: Spot): boolean => !wasAmongWords || isAmongWords(lineOf(spot), spot.index);
  // Other lines that were once here lie, deleted, before its first character.
  const all = historyOf(patient, cut, line);
  const starts = [keysOf(cut)[line.from], characters[0]?.key].map((start) => all.findIndex(({ key }) => key === start));
  const history = all.slice(Math.max(0, Math.min(...starts)));
  const at = history.findIndex(({ key }) => key === characters[0]?.key);
  const [from, to] = [characters[0]?.index ?? 0, (characters.at(-1)?.index ?? 0) + 1];
  const isElsewhere = ({ text, index }: Spot): boolean => text !== patient.text || index < from || index > to;
  const neighbours = [
    ...history.slice(at + 1).map((character) => ({ character, side: 0 })),
    ...history
      .slice(0, Math.max(0, at))
      .map((character) => ({ character, side: 1 }))
      .reverse(),
  ];
  const homesBeside = ({ character, side }: (typeof neighbours)[number]): Spot[] => {
    const hasGone = character.deleted || offsetsOf(cut).has(character.key);
    const homes = hasGone ? patient.trail.follow(character.key, "copies") : [];
    return homes
      .map((home) => ({ ...home, index: home.index + side }))
      .filter((spot) => isElsewhere(spot) && fits(spot));
  };
  const nearest = neighbours.findIndex((one) => offsetsOf(cut).has(one.character.key) && homesBeside(one).length > 0);
  const sure = neighbours.slice(nearest, nearest + 1).flatMap(homesBeside);
  // Words that were carried before place these more exactly, but what else lay here may have gone anywhere.
  const earlier = neighbours.slice(0, Math.max(0, nearest)).flatMap(homesBeside);
  return sure.map((spot) => earlier.find((one) => isInLineOf(spot, one)) ?? spot);
}

function peopleOf({ trail }: Patient, cut: Cut, [first]: readonly Character[]): People {
  const writer = first && trail.authorOf(idOf(Origins.of(trail).original(first.key)).client);
  return { writer, other: cut.author };
}

/** Writes a deleted line out again, with the words that were typed into it, as a conflict. */
function keepOrphan(patient: Patient, { cut, characters }: Stray, line: Line, strays: readonly Stray[]): void {
  const { trail, section, text } = patient;
  const history = historyOf(patient, cut, line);
  const unseen = new Set(strays.flatMap((stray) => (stray.cut === cut ? stray.characters.map(({ key }) => key) : [])));
  const erased = new Set(trail.steps(section, "erase").flatMap(keysOf));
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
  const indent = cutLines(cut).find(isCode)?.indent ?? line.indent;
  const end = cut.removedFrom ? text.length : (whereIs(trail.project, keysOf(cut).at(-1) ?? NO_KEY)?.index ?? 0);
  const people = peopleOf(patient, cut, characters);
  const start = insertLines(text, end, printConflict("orphan", indent, textOf(pieces), people));
  const margin = indent.length + KEPT_PREFIX.length;
  let next = start + indent.length + MARKS.orphan.length + 1 + margin;
  const offsets = pieces.map(({ value }) => {
    const offset = next;
    next += value === "\n" ? margin + 1 : 1;
    return offset;
  });
  noteCopies(patient, pieces, text, offsets);
}

/** Puts a removed section back, marked, since someone wrote in it. */
function revive(patient: Patient, { cut, characters }: Stray): void {
  const { live, section, text } = patient;
  const { removedFrom } = cut;
  const entry = live.project.sections.get(section);
  entry?.delete("removed");
  if (removedFrom && !live.project.section(section)) live.project.moveSection(section, removedFrom);
  const first = linesOf(text.toString()).find(isCode);
  if (first && !text.toString().includes(MARKS.revived))
    insertLines(text, first.from, printConflict("revived", first.indent, "", peopleOf(patient, cut, characters)));
}

/** Words typed into a line follow it to wherever it was moved. If it was deleted, they become a conflict. */
export const carryWords: Repair = (patient) => {
  const strays = straysIn(patient);
  // A conflict that was written into a removed section would otherwise stay hidden with it.
  const hidden = strays.find(
    ({ cut, isLines, characters }) => cut.removedFrom && !isLines && textOf(characters).includes(MARKS.orphan),
  );
  if (hidden) return () => revive(patient, hidden);
  // From the right, since Yjs slides an insertion past deleted text, into any cut that still holds stray words.
  // A conflict is never wrapped in another, which would double it at every turn.
  const [stray] = strays
    .filter(({ isLines, characters }) => !isLines && !textOf(characters).includes(MARKS.orphan))
    .sort((a, b) => (b.characters[0]?.index ?? 0) - (a.characters[0]?.index ?? 0));
  const line = stray && cutLines(stray.cut).find(({ to }) => stray.offset < to);
  if (!stray || !line) return undefined;
  const { cut, characters } = stray;
  const homes = homesOf(patient, stray, line);
  if (homes.length === 0)
    return () => (cut.removedFrom ? revive(patient, stray) : keepOrphan(patient, stray, line, strays));
  return () => {
    for (const { text, index } of homes.toSorted((a, b) => b.index - a.index)) {
      text.insert(index, textOf(characters), {});
      noteCopies(
        patient,
        characters,
        text,
        characters.map((_, at) => index + at),
      );
    }
    const doomed = new Set(characters.map(({ key }) => key));
    deleteCharacters(
      patient.text,
      livingOf(patient.text).filter(({ key }) => doomed.has(key)),
    );
  };
};

/** Where the lines around some stray lines have gone, and how they were indented before and are now. */
function newSurroundings({ trail }: Patient, { cut, offset }: Stray) {
  const lines = cutLines(cut).filter(isCode);
  for (const old of [...lines.filter(({ to }) => to <= offset).reverse(), ...lines.filter(({ to }) => to > offset)]) {
    const link = sentTo(cut, "links", keysOf(cut)[old.head] ?? NO_KEY);
    const [home] = trail.follow(link ?? NO_KEY, "links");
    const line = home && lineOf(home);
    if (line) return { text: home.text, at: old.to <= offset ? line.to : line.from, from: old.indent, to: line.indent };
  }
  return undefined;
}

/** Lines added among others follow those to wherever they were moved. In a deleted block, they become a conflict. */
export const carryLines: Repair = (patient) => {
  const stray = straysIn(patient).find(({ isLines }) => isLines);
  if (!stray) return undefined;
  const { cut, characters } = stray;
  const { text, trail } = patient;
  const home = newSurroundings(patient, stray);
  if (!home && cut.removedFrom) return () => revive(patient, stray);
  const script = textOf(characters) + (needsNewline(textOf(characters)) ? "\n" : "");
  return () => {
    deleteCharacters(text, characters);
    if (home) {
      const shift = home.text === text ? characters.filter(({ index }) => index < home.at).length : 0;
      insertLines(home.text, home.at - shift, reindent(script, home.from, home.to));
      return;
    }
    const [outer = "", inner = ""] = [cutLines(cut), linesOf(script)].map((lines) => lines.find(isCode)?.indent);
    const lines =
      inner.length > outer.length
        ? printConflict("orphan", outer, reindent(script, inner, ""), peopleOf(patient, cut, characters))
        : script;
    insertLines(text, whereIs(trail.project, keysOf(cut).at(-1) ?? NO_KEY)?.index ?? 0, lines);
  };
};

/** What one person erased from a line goes from the copy too, if another moved the line or brought it back meanwhile. */
export const carryErasures: Repair = ({ trail, section }) => {
  const cuts = trail.steps(section, "cut");
  const copied = trail.steps(section, "carry");
  if (cuts.length + copied.length === 0) return undefined;
  const wasCut = (key: Key): boolean => cuts.some((cut) => (cut.text[offsetsOf(cut).get(key) ?? -1] ?? "\n") !== "\n");
  const wasCopied = (key: Key): boolean =>
    wasCut(key) || copied.some((step) => sentTo(step, "copies", key) !== undefined);
  const copies = trail.steps(section, "erase").flatMap((step) =>
    keysOf(step)
      .flatMap((key) => [...(wasCopied(key) ? [key] : []), ...Origins.of(trail).broughtBack(key, step.by)])
      .flatMap((key) => trail.follow(key, "copies")),
  );
  const [first] = copies;
  if (!first) return undefined;
  const doomed = new Set(copies.filter(({ text }) => text === first.text).map(({ index }) => index));
  const characters = livingOf(first.text).filter(({ index, value }) => doomed.has(index) && value !== "\n");
  return characters.length > 0 ? () => deleteCharacters(first.text, characters) : undefined;
};
