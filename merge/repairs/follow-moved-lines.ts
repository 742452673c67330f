import { reindent } from "../../codegen/index.ts";
import { needsNewline } from "../../graph-model/index.ts";
import { printConflict } from "../conflicts/conflicts.ts";
import { deleteCharacters, NO_KEY, textOf, whereIs } from "../edit-log/characters.ts";
import { keysOf, sentTo } from "../edit-log/edit-log.ts";
import { isCode, linesOf } from "../lines.ts";
import { type ConcurrentText, concurrentTextsIn, cutLines } from "./concurrent-text.ts";
import { peopleOf, revive } from "./keep-deleted.ts";
import type { Repair, RepairTarget } from "./repair.ts";
import { insertLines, lineOf } from "./stored-text.ts";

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
