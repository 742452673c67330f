import { blocksOf, saysOf } from "../../codegen/index.ts";
import {
  dialogueLinesOf,
  groupBy,
  type ParsedSection,
  type StatementOf,
  type Story,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";

/** Whether a line goes into the game's usual text box, and not onto an NVL page or mid-screen. */
export function usesTextBox(story: Story, { who }: StatementOf<"say">): boolean {
  const character = symbolsOf(story).characters.get(who ?? "narrator");
  if (!character) return who === null || who === "narrator" || /^["'_]/.test(who);
  return (
    !character.nvl && !/\b(kind|screen|window_\w+|what_(size|font|x\w+))\s*=/.test(character.value)
  );
}

/** The lines of a section that go into the text box, each with its texts in a language. */
export function linesInBox(
  story: Story,
  section: ParsedSection,
  language: string | null,
): { line: number; texts: string[] }[] {
  const textsOf = ({ parts }: StatementOf<"say">): string[] => parts.map(({ value }) => value);
  const says: StatementOf<"say">[] = [];
  walk(section.statements, (one) => one.kind === "say" && says.push(one));
  const file = language === null ? null : story.files.find(({ path }) => path === section.file);
  const inFile = groupBy(file ? dialogueLinesOf(story, file) : [], ({ say }) => say);
  const translated = (say: StatementOf<"say">): string[] | undefined =>
    inFile.get(say)?.flatMap(({ id, what }) => {
      const block = blocksOf(story, id).find((one) => one.language === language);
      return block ? saysOf(block).flatMap(textsOf) : what;
    });
  return says
    .filter((say) => usesTextBox(story, say))
    .map((say) => ({ line: say.span.line, texts: translated(say) ?? textsOf(say) }));
}
