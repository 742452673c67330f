import {
  type Draft,
  engineOffsets,
  setProse,
  spliced,
  textRules,
  toEngineText,
  writeLines,
} from "../../../codegen/index.ts";
import type { Splice } from "../../../importer/index.ts";
import { indentIn, scriptFor } from "../model/row-text.ts";
import { isCodeRow, type Row } from "../model/rows.ts";

/** What the engine must read to show some words of a row. `markup` is more that keeps its meaning. */
export function valueFor(draft: Draft, row: Row, text: string, markup = ""): string {
  const earlier = ("prose" in row ? row.prose.value : "") + markup;
  return toEngineText(text, textRules(draft.story, earlier));
}

/** Makes one change to the text of a row that has any. */
export function changeText(draft: Draft, row: Row, change: Splice, markup = ""): void {
  const text = spliced(row.text, [change]);
  if (text === row.text) return;
  const { section } = row;
  if ("prose" in row) {
    const value = valueFor(draft, row, text, markup);
    const offsets = engineOffsets(text, value);
    const untouched = value.length - (offsets[change.from + change.insert.length] ?? 0);
    setProse(draft, section, row.prose, value, untouched, offsets[change.from]);
  } else if (isCodeRow(row)) {
    const script = scriptFor(row.kind, text, indentIn(section.text.slice(row.from, row.to)));
    writeLines(draft, { section, from: row.from, to: row.to, indent: "" }, `${script}\n`);
  }
}
