import { reindent } from "../../codegen/index.ts";
import { needsNewline, type Range } from "../../graph-model/index.ts";
import { MARKS, type People, printConflict } from "../conflicts/conflicts.ts";
import {
  type Character,
  charactersOf,
  deleteCharacters,
  idOf,
  type Key,
  livingOf,
  NO_KEY,
  type Piece,
  textOf,
  whereIs,
} from "../edit-log/characters.ts";
import { keysOf, packPairs, sentTo } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import { isCode, KEPT_PREFIX, type Line, lineAt, linesOf, literalsIn } from "../lines.ts";
import {
  type ConcurrentText,
  type Cut,
  concurrentTextsIn,
  cutLines,
  offsetsOf,
} from "./concurrent-text.ts";
import type { Repair, RepairTarget } from "./repair.ts";
import { insertLines, lineOf, type TextPosition } from "./stored-text.ts";

/**
 * Notes that some characters now stand at an offset, so that what is typed beside them later can
 * follow.
 */
function noteCopies(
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
function historyOf({ text }: RepairTarget, cut: Cut, { from, to }: Line) {
  const all = charactersOf(text);
  const placeOf = (offset: number): number =>
    all.findIndex(({ key }) => key === keysOf(cut)[offset]);
  const start = from === 0 ? placeOf(0) : placeOf(from - 1) + 1;
  return all.slice(start, placeOf(to - 1) + 1);
}

/**
 * The offsets of the string of a line that an offset is in, with one quote at each end. Outside
 * any, of the whole line.
 */
function stringAround(line: Line, offset: number): Range {
  const strings = literalsIn(line.code).map(({ 0: literal, 1: quote = "", index }) => ({
    from: line.head + index + quote.length - 1,
    to: line.head + index + literal.length - quote.length + 1,
  }));
  return strings.find(({ from, to }) => from < offset && offset < to) ?? line;
}

/** Of those offsets, the ones in the same paragraph, which in a monologue is a line of its own. */
function paragraphAround({ text }: Cut, { from, to }: Range, offset: number): Range {
  const breaks = [...text.slice(from, to).matchAll(/\n\s*\n\s*/g)].map(({ 0: gap, index }) => ({
    from: from + index,
    to: from + index + gap.length,
  }));
  return {
    from: breaks.findLast((gap) => gap.to <= offset)?.to ?? from,
    to: breaks.find((gap) => gap.from >= offset)?.from ?? to,
  };
}

/** Whether no newline and no end of a string lies between two positions. */
function isInSameText({ text, index }: TextPosition, other: TextPosition): boolean {
  const between = text.toString().slice(Math.min(index, other.index), Math.max(index, other.index));
  return other.text === text && !/["\n]/.test(between.replace(/\\./g, ""));
}

/**
 * Where the characters beside some concurrent words have gone. Words that were typed into a string
 * stay in one.
 */
function destinationsOf(
  target: RepairTarget,
  { cut, characters, offset }: ConcurrentText,
  line: Line,
): TextPosition[] {
  const string = paragraphAround(cut, stringAround(line, offset), offset);
  const isInString = ({ key }: Character): boolean => {
    const at = offsetsOf(cut).get(key) ?? -1;
    return string.from <= at && at < string.to;
  };
  // Other lines that were once here lie, deleted, before its first character.
  const all = historyOf(target, cut, line);
  const starts = [keysOf(cut)[line.from], characters[0]?.key].map((start) =>
    all.findIndex(({ key }) => key === start),
  );
  const history = all.slice(Math.max(0, Math.min(...starts)));
  const at = history.findIndex(({ key }) => key === characters[0]?.key);
  const from = characters[0]?.index ?? 0;
  const to = (characters.at(-1)?.index ?? 0) + 1;
  const isElsewhere = ({ text, index }: TextPosition): boolean =>
    text !== target.text || index < from || index > to;
  const neighbours = [
    ...history.slice(at + 1).map((character) => ({ character, side: 0 })),
    ...history
      .slice(0, Math.max(0, at))
      .map((character) => ({ character, side: 1 }))
      .reverse(),
  ];
  const destinationsBeside = ({ character, side }: (typeof neighbours)[number]): TextPosition[] => {
    const hasGone = character.deleted || offsetsOf(cut).has(character.key);
    const homes = hasGone ? target.editLog.follow(character.key, "copies") : [];
    return homes.map((home) => ({ ...home, index: home.index + side })).filter(isElsewhere);
  };
  const nearest = neighbours.findIndex(
    (one) => isInString(one.character) && destinationsBeside(one).length > 0,
  );
  const sure = neighbours.slice(nearest, nearest + 1).flatMap(destinationsBeside);
  // Words that were carried before place these more exactly, but what else lay here may have gone
  // anywhere.
  const earlier = neighbours.slice(0, Math.max(0, nearest)).flatMap(destinationsBeside);
  return sure.map((position) => earlier.find((one) => isInSameText(position, one)) ?? position);
}

function peopleOf({ editLog }: RepairTarget, cut: Cut, [first]: readonly Character[]): People {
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
function keepDeletedLine(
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
function revive(target: RepairTarget, { cut, characters }: ConcurrentText): void {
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

/**
 * Words typed into a line follow it to wherever it was moved. If it was deleted, they become a
 * conflict.
 */
export const followMovedWords: Repair = (target) => {
  const concurrentTexts = concurrentTextsIn(target);
  // A conflict that was written into a removed section would otherwise stay hidden with it.
  const hidden = concurrentTexts.find(
    ({ cut, isLines, characters }) =>
      cut.removedFrom && !isLines && textOf(characters).includes(MARKS.orphan),
  );
  if (hidden) return () => revive(target, hidden);
  // From the right, since Yjs slides an insertion past deleted text, into any cut that still holds
  // concurrent words. A conflict is never wrapped in another, which would double it at every turn.
  const [concurrent] = concurrentTexts
    .filter(({ isLines, characters }) => !isLines && !textOf(characters).includes(MARKS.orphan))
    .sort((a, b) => (b.characters[0]?.index ?? 0) - (a.characters[0]?.index ?? 0));
  const line = concurrent && cutLines(concurrent.cut).find(({ to }) => concurrent.offset < to);
  if (!concurrent || !line) return undefined;
  const { cut, characters } = concurrent;
  const homes = destinationsOf(target, concurrent, line);
  if (homes.length === 0)
    return () =>
      cut.removedFrom
        ? revive(target, concurrent)
        : keepDeletedLine(target, concurrent, line, concurrentTexts);
  return () => {
    for (const { text, index } of homes.toSorted((a, b) => b.index - a.index)) {
      text.insert(index, textOf(characters), {});
      noteCopies(
        target,
        characters,
        text,
        characters.map((_, at) => index + at),
      );
    }
    const unwanted = new Set(characters.map(({ key }) => key));
    deleteCharacters(
      target.text,
      livingOf(target.text).filter(({ key }) => unwanted.has(key)),
    );
  };
};

/**
 * Where the lines around some concurrent lines have gone, and how they were indented before and are
 * now.
 */
function newSurroundings({ editLog }: RepairTarget, { cut, offset }: ConcurrentText) {
  const lines = cutLines(cut).filter(isCode);
  for (const old of [
    ...lines.filter(({ to }) => to <= offset).reverse(),
    ...lines.filter(({ to }) => to > offset),
  ]) {
    const link = sentTo(cut, "links", keysOf(cut)[old.head] ?? NO_KEY);
    const [home] = editLog.follow(link ?? NO_KEY, "links");
    const line = home && lineOf(home);
    if (line)
      return {
        text: home.text,
        beside: home.index,
        at: old.to <= offset ? line.to : line.from,
        from: old.indent,
        to: line.indent,
      };
  }
  return undefined;
}

/** Lines that a repair has moved can look like a teammate's, added beside their own old selves. */
function wouldFollowItself(target: RepairTarget, concurrent: ConcurrentText): boolean {
  const home = newSurroundings(target, concurrent);
  return (
    home?.text === target.text && concurrent.characters.some(({ index }) => index === home.beside)
  );
}

/**
 * Lines added among others follow those to wherever they were moved. In a deleted block, they
 * become a conflict.
 */
export const followMovedLines: Repair = (target) => {
  const concurrent = concurrentTextsIn(target).find(
    (one) => one.isLines && !wouldFollowItself(target, one),
  );
  if (!concurrent) return undefined;
  const { cut, characters } = concurrent;
  const { text, editLog } = target;
  const home = newSurroundings(target, concurrent);
  if (!home && cut.removedFrom) return () => revive(target, concurrent);
  const script = textOf(characters) + (needsNewline(textOf(characters)) ? "\n" : "");
  return () => {
    deleteCharacters(text, characters);
    if (home) {
      const shift =
        home.text === text ? characters.filter(({ index }) => index < home.at).length : 0;
      insertLines(home.text, home.at - shift, reindent(script, home.from, home.to));
      return;
    }
    const [outer = "", inner = ""] = [cutLines(cut), linesOf(script)].map(
      (lines) => lines.find(isCode)?.indent,
    );
    const lines =
      inner.length > outer.length
        ? printConflict(
            "orphan",
            outer,
            reindent(script, inner, ""),
            peopleOf(target, cut, characters),
          )
        : script;
    insertLines(text, whereIs(editLog.project, keysOf(cut).at(-1) ?? NO_KEY)?.index ?? 0, lines);
  };
};

/**
 * What one person erased from a line goes from the copy too, if another moved the line or brought
 * it back meanwhile.
 */
export const followErasures: Repair = ({ editLog, section }) => {
  const cuts = editLog.steps(section, "cut");
  const copied = editLog.steps(section, "carry");
  if (cuts.length + copied.length === 0) return undefined;
  const wasCut = (key: Key): boolean =>
    cuts.some((cut) => (cut.text[offsetsOf(cut).get(key) ?? -1] ?? "\n") !== "\n");
  const wasCopied = (key: Key): boolean =>
    wasCut(key) || copied.some((step) => sentTo(step, "copies", key) !== undefined);
  const copies = editLog.steps(section, "erase").flatMap((step) =>
    keysOf(step)
      .flatMap((key) => [
        ...(wasCopied(key) ? [key] : []),
        ...Origins.of(editLog).broughtBack(key, step.by),
      ])
      .flatMap((key) => editLog.follow(key, "copies")),
  );
  const [first] = copies;
  if (!first) return undefined;
  const unwanted = new Set(
    copies.filter(({ text }) => text === first.text).map(({ index }) => index),
  );
  const characters = livingOf(first.text).filter(
    ({ index, value }) => unwanted.has(index) && value !== "\n",
  );
  return characters.length > 0 ? () => deleteCharacters(first.text, characters) : undefined;
};
