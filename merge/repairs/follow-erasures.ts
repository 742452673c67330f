import { deleteCharacters, type Key, livingOf } from "../edit-log/characters.ts";
import { keysOf, sentTo } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import { offsetsOf } from "./concurrent-text.ts";
import type { Repair } from "./repair.ts";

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
