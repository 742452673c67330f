import {
  addPrompt,
  build,
  deleteChoice,
  deleteLine,
  engineOffsets,
  insertAt,
  setProse,
  sourceOffsets,
  splitLine,
  storedValue,
  type TextRules,
  textRules,
  toEngineText,
  toWriterText,
} from "../../../codegen/index.ts";
import {
  type ParsedSection,
  type Prose,
  type TextTag,
  tagsIn,
} from "../../../graph-model/index.ts";
import { slotBelow } from "./places.ts";
import type { Row, RowOf, TextRow } from "./rows.ts";
import type { ScreenplayModel } from "./screenplay-model.ts";

const rulesOf = (model: ScreenplayModel, earlier = ""): TextRules =>
  textRules(model.session.live.story, earlier);

export const engineTextOf = (row: Row | undefined): string =>
  row && "prose" in row ? row.prose.value : "";

export function writerTextOf(model: ScreenplayModel, row: Row): string {
  const isEmpty = "prose" in row && row.prose.value === storedValue(row.prose, "");
  return isEmpty ? "" : toWriterText(engineTextOf(row), rulesOf(model));
}

/** For each offset in a line as the writer sees it, the offset in the section. */
export function sectionOffsets(
  section: ParsedSection,
  { range, value, raw }: Prose,
  typed: string,
): number[] {
  const inSource = raw ? null : sourceOffsets(section.text.slice(range.from, range.to));
  return engineOffsets(typed, value).map((offset) => range.from + (inSource?.[offset] ?? offset));
}

/** Stores what a field now holds. `earlier` is the line as it was when the caret came into it. */
export function type(
  model: ScreenplayModel,
  seen: TextRow,
  typed: string,
  caret: number,
  earlier: string,
): boolean {
  const value = toEngineText(typed, rulesOf(model, earlier));
  const untouched = value.length - (engineOffsets(typed, value)[caret] ?? value.length);
  return model.edit(
    seen,
    (draft, section, row) => {
      if (row.kind === "blank")
        insertAt(draft, slotBelow(draft, section, row), [build.say(row.who, value)]);
      else setProse(draft, section, row.prose, value, untouched);
    },
    true,
  );
}

/** The tags that are open at the end of `head`, and that `tail` closes. */
function tagsAcross(head: string, tail: string): { open: string; close: string } {
  const open: TextTag[] = [];
  for (const tag of tagsIn(head, "{")) {
    if (tag.closes) open.pop();
    else if (tag.name && (head + tail).includes(`{/${tag.name}}`)) open.push(tag);
  }
  return {
    open: open.map(({ from, to }) => head.slice(from, to)).join(""),
    close: open.reduce((closing, { name }) => `{/${name}}${closing}`, ""),
  };
}

export const speakerOf = (row: Row | undefined): string | null => {
  const who = row?.kind === "blank" ? row.who : row?.kind === "dialogue" ? row.statement.who : null;
  return who === "extend" ? null : who;
};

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
  const [isFirst, isLast] = [parts[0]?.range.from, parts.at(-1)?.range.from].map(
    (from) => from === seen.prose.range.from,
  );
  if (after.trim() === "" && isLast) model.startLine(seen, "below", speakerOf(seen));
  else if (before === "" && isFirst) model.startLine(seen, "before", speakerOf(seen));
  else {
    const { open, close } = tagsAcross(before, after);
    const [head = "", tail = ""] = [before.trimEnd() + close, open + after.trimStart()].map(
      (text) => toEngineText(text, rulesOf(model, seen.prose.value)),
    );
    model.dropBlank();
    model.field = null;
    if (
      model.edit(seen, (draft, section, row) =>
        splitLine(draft, section, row.statement, row.prose, head, tail),
      )
    )
      model.focus(model.rows[model.rows.findIndex(({ key }) => key === seen.key) + 1], open.length);
  }
}

/** Deletes a line that has no words. A choice goes only if nothing is written in it. */
export function removeEmpty(model: ScreenplayModel, seen: TextRow): boolean {
  if (seen.kind === "blank") model.dropBlank();
  else if (seen.kind === "dialogue")
    return model.edit(seen, (draft, section, row) =>
      deleteLine(draft, section, row.statement, row.prose),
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
