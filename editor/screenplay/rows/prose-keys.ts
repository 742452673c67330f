import type { ClipboardEvent, KeyboardEvent } from "react";
import { deleteLine, isScreenplay, pasteDialogue, slotOver } from "../../../codegen/index.ts";
import { matchesKeys, toast } from "../../ui/index.ts";
import { attempt } from "../../workspace/index.ts";
import { neighbour } from "../model/arranging.ts";
import { joinLines } from "../model/joining.ts";
import { opensBlock, slotBelow } from "../model/places.ts";
import type { TextRow } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { breakLine, removeEmpty } from "../model/typing.ts";
import { changeSpeaker } from "../pickers/story-pickers.tsx";

export const SPEAKER_KEYS = "Mod+J";
export const TAG_KEYS = { b: "Mod+B", i: "Mod+I", u: "Mod+U" } as const;

/**
 * Whether the caret is on the first (-1) or last (1) line of a field that wraps. Its mirror has the
 * same layout.
 */
function isAtEdge(field: HTMLTextAreaElement, step: -1 | 1): boolean {
  const mirror = field.previousElementSibling ?? field;
  const texts = document.createTreeWalker(mirror, NodeFilter.SHOW_TEXT);
  let offset = field.selectionStart;
  for (let node = texts.nextNode(); node instanceof Text; node = texts.nextNode()) {
    if (offset < node.length) {
      const range = new Range();
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      mirror.toggleAttribute("data-measured", true);
      const { top, bottom, height } = range.getBoundingClientRect();
      const box = field.getBoundingClientRect();
      mirror.toggleAttribute("data-measured", false);
      return (step < 0 ? top - box.top : box.bottom - bottom) < height;
    }
    offset -= node.length;
  }
  return true;
}

function onEnter(model: ScreenplayModel, row: TextRow, before: string, after: string): void {
  const next = neighbour(model, row, 1);
  if (row.kind === "dialogue" && !row.menu) breakLine(model, row, before, after);
  else if (row.kind === "choice" && opensBlock(row)) model.startLine(row, "below", null);
  else {
    // Enter on a line that is still blank leaves the block: for the next choice, or the lines after
    // the menu.
    model.dropBlank();
    model.focus(next ?? row);
  }
}

/** Says whether it took the key. */
export function onProseKey(
  model: ScreenplayModel,
  row: TextRow,
  event: KeyboardEvent<HTMLTextAreaElement>,
): boolean {
  const field = event.currentTarget;
  const { value, selectionStart: start, selectionEnd: end } = field;
  const is = (keys: string): boolean => matchesKeys(event, keys);
  const go = (step: -1 | 1): true => {
    model.focus(neighbour(model, row, step), step < 0 ? Number.POSITIVE_INFINITY : 0);
    return true;
  };
  if (is("ArrowUp") ? isAtEdge(field, -1) : is("ArrowLeft") && end === 0) return go(-1);
  if (is("ArrowDown") ? isAtEdge(field, 1) : is("ArrowRight") && start === value.length)
    return go(1);
  if (field.readOnly) return false;
  const tag = Object.entries(TAG_KEYS).find(([, keys]) => is(keys))?.[0];
  if (tag) model.field?.wrap(`{${tag}}`, `{/${tag}}`);
  else if (is("Enter")) onEnter(model, row, value.slice(0, start), value.slice(end));
  else if (is(SPEAKER_KEYS) && row.kind !== "choice")
    attempt(() => changeSpeaker(model, row, field));
  else if (is("Delete") && value === "") {
    const step = event.key === "Backspace" ? -1 : 1;
    const next = neighbour(model, row, step) ?? neighbour(model, row, step < 0 ? 1 : -1);
    // A held key would otherwise run on through every line above.
    if (!event.repeat && removeEmpty(model, row))
      model.focus(next, step < 0 ? Number.POSITIVE_INFINITY : 0);
  } else if (is("Backspace") && end === 0) return joinLines(model, neighbour(model, row, -1), row);
  else
    return (
      event.key === "Delete" &&
      start === value.length &&
      joinLines(model, row, neighbour(model, row, 1))
    );
  return true;
}

/** Several lines, or `Name: words` in an empty one, become dialogue. */
export function onProsePaste(
  model: ScreenplayModel,
  seen: TextRow,
  event: ClipboardEvent<HTMLTextAreaElement>,
): void {
  const text = event.clipboardData.getData("text/plain");
  const { value, selectionStart, selectionEnd, readOnly } = event.currentTarget;
  const replacesAll = selectionEnd - selectionStart === value.length;
  if (readOnly || seen.kind === "choice" || (seen.kind === "dialogue" && seen.menu)) return;
  if (!isScreenplay(text) || !(replacesAll || /[\n\r]/.test(text.trim()))) return;
  event.preventDefault();
  let result = { lines: 0, newCharacters: [] as string[] };
  const at = model.rows.findIndex(({ key }) => key === seen.key);
  const done = model.edit(seen, (draft, section, row) => {
    const isWhole = replacesAll && row.kind === "dialogue" && row.statement.parts.length === 1;
    if (replacesAll && !isWhole && row.kind === "dialogue")
      deleteLine(draft, section, row.statement, row.prose);
    result = pasteDialogue(
      draft,
      isWhole ? slotOver(section, row.statement) : slotBelow(draft, section, row),
      text,
    );
  });
  if (done) model.focus(model.added.findLast(({ kind }) => kind === "dialogue") ?? model.rows[at]);
  if (done && result.newCharacters.length > 0)
    toast(`New in the cast: ${result.newCharacters.join(", ")}.`);
}
