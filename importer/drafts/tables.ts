import { roleOfName } from "./cues.ts";
import type { Paragraph } from "./paragraphs.ts";
import { spelled } from "./runs.ts";
import { type Unconverted, unconverted, type Words } from "./shape.ts";

const COLUMN_TITLE = /^(?:speaker|character|name|who)$/i;

/** A table of two columns with names in the first is dialogue. Any other is kept as a comment. */
export function readTable(rows: readonly (readonly Words[])[]): (Paragraph | Unconverted)[] {
  const texts = rows.map((cells) => cells.map((cell) => spelled(cell).trim()));
  const nameIn = (cell = ""): string => cell.replace(/\s*(?:\(.*\))?:?$/, "");
  const isDialogue = texts.every(
    ([first, ...rest]) =>
      rest.length === 1 && (first?.length ?? 0) < 80 && (!first || roleOfName(nameIn(first))),
  );
  if (!isDialogue) return [unconverted("a table", texts.map((row) => row.join(" | ")).join("\n"))];
  return rows.map(([, said = []], at) => {
    const [name = "", words = ""] = texts[at] ?? [];
    if (at === 0 && COLUMN_TITLE.test(name))
      return unconverted("a table's heading", `${name} | ${words}`);
    const cue = name && `${name.replace(/:$/, "")}: `;
    return { kind: "paragraph", words: [{ text: cue }, ...said] };
  });
}
