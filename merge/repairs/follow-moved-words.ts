import type { Range } from "../../graph-model/index.ts";
import { MARKS } from "../conflicts/conflicts.ts";
import { type Character, deleteCharacters, livingOf, textOf } from "../edit-log/characters.ts";
import { keysOf } from "../edit-log/edit-log.ts";
import { type Line, literalsIn } from "../lines.ts";
import {
  type ConcurrentText,
  type Cut,
  concurrentTextsIn,
  cutLines,
  offsetsOf,
} from "./concurrent-text.ts";
import { historyOf, keepDeletedLine, noteCopies, revive } from "./keep-deleted.ts";
import type { Repair, RepairTarget } from "./repair.ts";
import type { TextPosition } from "./stored-text.ts";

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
