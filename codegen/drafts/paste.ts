import { UserError } from "../../graph-model/index.ts";
import {
  isSpeech,
  LIMITS,
  note,
  type Piece,
  readPlainText,
  refuseOver,
  type StoryDraft,
} from "../../importer/index.ts";
import { build } from "../build.ts";
import { addCharacter } from "../commands/characters.ts";
import { localLabelFollows, separateLabels, usesLocalLabels } from "../commands/placement.ts";
import type { Draft } from "../draft.ts";
import { type Slot, writeLines } from "../slots.ts";
import { printStatement } from "../text/print.ts";
import { indentOf } from "../text/style.ts";
import { textRules, toEngineText } from "../text/writer-text.ts";
import { type Cast, namesFor } from "./draft-names.ts";
import { DraftPrinter } from "./draft-printer.ts";

/** Whether pasted text is more than words for the line that the caret is in. */
export const isScreenplay = (text: string): boolean => /[\n\r]/.test(text.trim()) || isSpeech(text);

/** Whether a top-level label can start at a slot without changing what the lines around it mean. */
function canStartLabel(draft: Draft, { section, from, indent }: Slot): boolean {
  const owner = section.statements.findLast(({ span }) => span.lineStart < from);
  const first = owner?.kind === "label" && !owner.parameters ? owner.block[0] : undefined;
  return (
    first !== undefined &&
    indent !== "" &&
    indentOf(section, first.span) === indent &&
    !usesLocalLabels(section.statements) &&
    !localLabelFollows(draft, section)
  );
}

const withoutJumps = (pieces: readonly Piece[]): Piece[] =>
  pieces.filter(({ kind }) => kind !== "jump");

/** Whether a draft is read from top to bottom, so that it can go between two lines. */
export const isLinear = ({ opening, scenes, variables, leftovers }: StoryDraft): boolean =>
  variables.size + leftovers.length === 0 &&
  [opening, ...scenes.map(({ pieces }) => pieces)].every(
    (pieces, at) =>
      pieces.every((piece) =>
        piece.kind === "jump"
          ? piece.scene === scenes[at]?.id
          : !/^(menu|if|call)$/.test(piece.kind),
      ) &&
      (at === scenes.length || pieces.at(-1)?.kind === "jump"),
  );

/**
 * Writes a linear draft between two lines. Its headings start labels, and the lines that were below
 * go on in the last. Inside a choice or a condition, where no label can start, they are notes.
 */
export function pasteDraft(
  draft: Draft,
  slot: Slot,
  source: StoryDraft,
  cast: Cast = new Map(),
): { lines: number; newCharacters: string[] } {
  if (!isLinear(source)) throw new UserError("A draft with choices cannot go between two lines.");
  const names = namesFor(draft, source, cast);
  const rules = textRules(draft.story);
  const style = draft.style(slot.section.file);
  // What is pasted is read as if typed, so a real `[name]` or `{i}` keeps its meaning.
  const printer = new DraftPrinter(names, style, (text) => toEngineText(text, rules));
  const startsLabels = source.scenes.length > 0 && canStartLabel(draft, slot);
  const print = (pieces: readonly Piece[]): string =>
    printer.pieces(startsLabels ? pieces : withoutJumps(pieces), slot.indent);
  let last = print(source.opening);
  let text = last;
  for (const scene of source.scenes) {
    const header = startsLabels
      ? `\n${printer.header(scene, names.labels.get(scene.id) ?? "")}`
      : print([scene.title, ...scene.synopsis].map(note));
    last = print(scene.pieces);
    text += header + last;
  }
  if (text === "") throw new UserError("There is no text on the clipboard.");
  // The slot may be all that its block held.
  const needsFiller = startsLabels
    ? !/^ *[^#\s]/m.test(last)
    : printer.lines === 0 && slot.to > slot.from;
  writeLines(
    draft,
    slot,
    text + (needsFiller ? printStatement(build.pass(), style, slot.indent) : ""),
  );
  draft.settle();
  const section = draft.story.sections.get(slot.section.id);
  if (startsLabels && section) separateLabels(draft, section);
  for (const [name, shownName] of names.newCharacters) addCharacter(draft, { shownName }, name);
  return { lines: printer.lines, newCharacters: [...names.newCharacters.values()] };
}

/** Turns plain text into dialogue. `Name: words` has a speaker, who is defined if new. */
export function pasteDialogue(
  draft: Draft,
  slot: Slot,
  text: string,
  cast?: Cast,
): ReturnType<typeof pasteDraft> {
  refuseOver(LIMITS.draftBytes, text.length, "The pasted text");
  return pasteDraft(draft, slot, readPlainText(text), cast);
}
