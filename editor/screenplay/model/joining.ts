import { deleteLine, setProse } from "../../../codegen/index.ts";
import type { Row } from "./rows.ts";
import type { Sheet } from "./sheet.ts";
import { writerTextOf } from "./typing.ts";

/** Joins a line to the one above, if the same person says both. */
export function joinLines(sheet: Sheet, above: Row | undefined, below: Row | undefined): boolean {
  if (above?.kind !== "dialogue" || below?.kind !== "dialogue" || above.menu || above.depth !== below.depth)
    return false;
  if (above.statement.who !== below.statement.who) return false;
  const [head, tail] = [above.prose.value, below.prose.value];
  const gap = /\S$/.test(head) && /^\S/.test(tail) && !/[\u3000-\u9fff\uff00-\uffef]$/.test(head) ? " " : "";
  const caret = writerTextOf(sheet, above).length + gap.length;
  const at = sheet.rows.indexOf(above);
  const done = sheet.edit(above, (draft, section) => {
    setProse(draft, section, above.prose, head + gap + tail);
    deleteLine(draft, section, below.statement, below.prose);
  });
  if (done) sheet.focus(sheet.rows[at], caret);
  return done;
}
