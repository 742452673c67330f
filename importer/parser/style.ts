import {
  type EmbeddedPython,
  type InvalidLine,
  STYLE_PROPERTIES,
  type StatementOf,
} from "../../graph-model/index.ts";
import { type BodyCursor, type BodyNotes, clausesAsLine, readEach } from "./raw-lines.ts";

/** `is`, `take` and `del` have a name as their value, and `clear` has none. */
type Clause = [name: string, value: string];

function readClause(cursor: BodyCursor): Clause {
  const name = cursor.word() ?? cursor.fail("a style property");
  if (name === "clear") return [name, ""];
  if (name === "is" || name === "take" || name === "del") {
    const value = cursor.word() ?? cursor.fail(`a name after "${name}"`);
    if (name === "del") cursor.needsProperty(value, STYLE_PROPERTIES, "styles");
    return [name, value];
  }
  if (name !== "variant" && name !== "properties")
    cursor.needsProperty(name, STYLE_PROPERTIES, "styles");
  return [name, cursor.value(name)];
}

export function readStyle(
  style: StatementOf<"style">,
  text: string,
  notes: BodyNotes,
): (Clause | InvalidLine)[] {
  const seen = new Set<string>();
  const lines = [clausesAsLine(style.clauses, style.span, text), ...style.body];
  return readEach(lines, notes, (cursor) => {
    const clauses: Clause[] = [];
    while (!cursor.done) {
      const clause = readClause(cursor);
      const [name] = clause;
      if (seen.has(name)) cursor.refuse(`"${name}" is given twice in this style.`);
      if (name !== "del" && name !== "clear") seen.add(name);
      clauses.push(clause);
    }
    return clauses;
  });
}

/** The clauses of a style statement. */
export const parseStyle = (
  style: StatementOf<"style">,
  text = "",
  python: EmbeddedPython[] = [],
): (Clause | InvalidLine)[] => readStyle(style, text, { python, refusals: [] });
