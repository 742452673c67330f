import { type Prose, perSection, walk } from "../../graph-model/index.ts";
import { countNewlines } from "../../importer/index.ts";

/** The words of each line of dialogue and each choice in a section. */
export const proseIn = perSection((section) => {
  const found: { prose: Prose; who: string | null; line: number }[] = [];
  walk(section.statements, (statement) => {
    if (statement.kind === "menu")
      for (const { text, span } of statement.choices)
        found.push({ prose: text, who: null, line: span.line });
    if (statement.kind !== "say") return;
    const { span, who, parts } = statement;
    for (const prose of parts) {
      const below =
        prose.quote.length === 3 ? countNewlines(section.text, span.start, prose.range.from) : 0;
      found.push({ prose, who, line: span.line + below });
    }
  });
  return found.sort((a, b) => a.line - b.line);
});
