import { joinDialogue } from "../../../codegen/index.ts";
import type { Row } from "./rows.ts";
import type { ScreenplayModel } from "./screenplay-model.ts";

/**
 * Joins a line of dialogue to the one above, or says why not. False if these are not two such
 * lines.
 */
export function joinLines(
  model: ScreenplayModel,
  above: Row | undefined,
  below: Row | undefined,
): boolean {
  const [first, second] = [above, below].map((row) => model.row(row?.key ?? null));
  if (
    first?.kind !== "dialogue" ||
    second?.kind !== "dialogue" ||
    first.section !== second.section ||
    first.menu ||
    first.depth !== second.depth
  )
    return false;
  const length = first.text.length;
  const at = model.rows.indexOf(first);
  let gap = "";
  const done = model.edit(first, (draft, section) => {
    gap = joinDialogue(
      draft,
      section,
      { say: first.statement, part: first.prose },
      { say: second.statement, part: second.prose },
    );
  });
  if (done) model.focus(model.rows[at], length + gap.length);
  return true;
}
