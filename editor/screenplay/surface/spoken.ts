import type { LineMark } from "../../workspace/index.ts";
import type { Row } from "../model/rows.ts";
import { type Cast, shownName } from "./surface.ts";

function kindOf(row: Row, cast: Cast): string {
  switch (row.kind) {
    case "blank":
      return `New line, ${shownName(cast, row.who) ?? "narrator"}`;
    case "dialogue":
      return [shownName(cast, row.statement.who) ?? "Narrator", ...row.statement.attributes].join(
        ", ",
      );
    case "choice": {
      const { block, condition } = row.choice;
      return !block ? "The menu's question" : condition ? `Choice, if ${condition}` : "Choice";
    }
    case "menuEnd":
      return "End of the menu. Type to add a choice";
    case "code":
    case "note":
    case "conflict":
      return row.kind;
    default:
      return row.signature.trim().replace(/:$/, "");
  }
}

/** What a screen reader is told when the caret comes to a row. It reads the words by itself. */
export function spoken(
  row: Row,
  before: Row | undefined,
  cast: Cast,
  marks: readonly LineMark[],
): string {
  const level = before && before.depth !== row.depth ? [`Level ${row.depth + 1}`] : [];
  return [kindOf(row, cast), ...level, ...marks.map(({ message }) => message)].join(". ");
}
