import { blocksOf, saysOf } from "../../codegen/index.ts";
import {
  dialogueLinesOf,
  type ParsedSection,
  type StatementOf,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import type { LineMark } from "../workspace/index.ts";

/** Whether a line goes into the game's usual text box, and not onto an NVL page or mid-screen. */
export function usesTextBox(story: Story, { who }: StatementOf<"say">): boolean {
  const character = symbolsOf(story).characters.get(who ?? "narrator");
  if (!character) return who === null || who === "narrator" || /^["'_]/.test(who);
  return (
    !character.nvl && !/\b(kind|screen|window_\w+|what_(size|font|x\w+))\s*=/.test(character.value)
  );
}

/** Marks the lines of a section that are too long for the text box, as they read in a language. */
export function overflowMarks(
  story: Story,
  section: ParsedSection,
  language: string | null,
  overflows: (line: string) => boolean,
): LineMark[] {
  const file = story.files.find(({ path }) => path === section.file);
  const message = `${language ? `In ${language}, this` : "This"} line does not fit in the game's text box.`;
  return (file ? dialogueLinesOf(story, file) : []).flatMap((line): LineMark[] => {
    if (line.section !== section || !usesTextBox(story, line.say)) return [];
    const block = blocksOf(story, line.id).find((one) => one.language === language);
    const shown = block
      ? saysOf(block).flatMap(({ parts }) => parts.map(({ value }) => value))
      : [line.what];
    if (!shown.some(overflows)) return [];
    return [{ section: section.id, line: line.say.span.line, tone: "warning", message }];
  });
}
