import {
  addPrompt,
  build,
  deleteChoice,
  deleteLine,
  deleteStatement,
  engineOffsets,
  insertAt,
  setProse,
  splitLine,
  textRules,
  toEngineText,
} from "../../../codegen/index.ts";
import type { Splice } from "../../../importer/index.ts";
import { tagsAcross } from "../passages/tags.ts";
import { slotBelow } from "./places.ts";
import { type CodeRow, type RowOf, speakerOf, type TextRow } from "./rows.ts";
import type { ScreenplayModel } from "./screenplay-model.ts";
import { TypedCode } from "./typed-code.ts";

export const withChange = (text: string, { from, to, insert }: Splice): string =>
  text.slice(0, from) + insert + text.slice(to);

/** Stores a change to a line's words. `earlier` is its value when the caret came into it. */
export function typeWords(
  model: ScreenplayModel,
  seen: TextRow,
  change: Splice,
  earlier: string,
): boolean {
  const typed = withChange(seen.text, change);
  const value = toEngineText(typed, textRules(model.session.live.story, earlier));
  const offsets = engineOffsets(typed, value);
  const untouched = value.length - (offsets[change.from + change.insert.length] ?? value.length);
  const start = change.from < change.to ? offsets[change.from] : undefined;
  model.typeWords(seen, typed, value);
  return model.edit(
    seen,
    (draft, section, row) => {
      const slot = row.kind === "blank" ? slotBelow(draft, section, row) : null;
      // Beside a line with the same words, only its place tells which one was typed in.
      const inside = (slot ?? row).from + Number(slot !== null);
      model.held = {
        key: row.key,
        belongsTo: (one) =>
          "prose" in one && one.from <= inside && inside < Math.max(one.to, one.from + 1),
      };
      if (row.kind !== "blank") setProse(draft, section, row.prose, value, untouched, start);
      else if (slot) insertAt(draft, slot, [build.say(row.who, value)]);
    },
    true,
  );
}

/** Stores a change to a code block or a note, whether or not the result parses. */
export function typeCode(model: ScreenplayModel, row: CodeRow, change: Splice): void {
  const isOpen = model.typedCode?.row.key === row.key && model.typedCode.rangeIn(row.section);
  if (!isOpen) model.typeCode(new TypedCode(model.session, row));
  model.typedCode?.write(row.section, withChange(row.text, change));
  model.change();
}

/** Lets typed code become the rows that it reads as. An emptied block or note goes. */
export function finishCode(model: ScreenplayModel): void {
  const typed = model.row(model.typedCode?.row.key);
  if (model.typedCode) model.typeCode(null);
  const { canEdit, project } = model.session;
  if (typed?.text.trim() !== "" || !canEdit || project.doc.isDestroyed) return;
  const emptied = model.rows.find(
    ({ section, from, to }) => section === typed.section && from <= typed.from && typed.from < to,
  );
  if (!emptied) return;
  model.edit(
    emptied,
    (draft, section, { kind, statement }) => {
      if (kind === "note") draft.replace(section, typed.from, typed.to, "");
      else if (statement.kind === "pass") deleteStatement(draft, section, statement);
    },
    true,
  );
}

/**
 * What Enter does in a line of dialogue: a new line below, a new line above, or two lines out of
 * one.
 */
export function breakLine(
  model: ScreenplayModel,
  seen: RowOf<"dialogue">,
  before: string,
  after: string,
): void {
  const { parts } = seen.statement;
  const { open, close } = tagsAcross(before, after);
  // The caret is often just inside the tags that end a line.
  const isAtEnd = after.trim() === "" || after.trim() === close;
  if (isAtEnd && seen.prose === parts.at(-1) && before + after === seen.text)
    model.startLine(seen, "below", speakerOf(seen));
  else if (before === "" && seen.prose === parts[0] && after === seen.text)
    model.startLine(seen, "before", speakerOf(seen));
  else {
    const [head = "", tail = ""] = [before.trimEnd() + close, open + after.trimStart()].map(
      (text) => toEngineText(text, textRules(model.session.live.story, seen.prose.value)),
    );
    model.dropBlank();
    model.caret = null;
    const at = model.rows.findIndex(({ key }) => key === seen.key);
    const done = model.edit(seen, (draft, section, row) =>
      splitLine(draft, section, row.statement, row.prose, head, tail),
    );
    if (done) model.focus(model.rows[at + 1], open.length);
  }
}

/** Deletes a line that has no words. A choice goes only if nothing is written in it. */
export function removeEmpty(model: ScreenplayModel, seen: TextRow, typing = false): boolean {
  if (seen.kind === "blank") model.dropBlank();
  else if (seen.kind === "dialogue")
    return model.edit(
      seen,
      (draft, section, row) => deleteLine(draft, section, row.statement, row.prose),
      typing,
    );
  else if (seen.choice.block?.some(({ kind }) => kind !== "pass" && kind !== "return"))
    return false;
  else
    return model.edit(seen, (draft, section, row) =>
      deleteChoice(draft, section, row.statement, row.choice),
    );
  return true;
}

export function startPrompt(model: ScreenplayModel, seen: RowOf<"menu">): void {
  if (model.edit(seen, (draft, section, row) => addPrompt(draft, section, row.statement, null, "")))
    model.focus(model.added[0]);
}
