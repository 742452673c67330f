import { type Paragraph, readParagraphs } from "./paragraphs.ts";
import { withEmphasis } from "./runs.ts";
import { draftOfItems, type Item } from "./scenes.ts";
import type { StoryDraft } from "./shape.ts";
import { continuedLines, joinerOf } from "./wrapping.ts";

const linesOfText = (text: string): string[] => text.split(/\r\n|[\n\r\f\v\x85\u2028\u2029]/);

/** Reads a novel's prose, `Name: words` or a typed screenplay, hard-wrapped or not. */
export function readPlainText(text: string): StoryDraft {
  const lines = linesOfText(text).map((line) => line.trimEnd());
  const continued = continuedLines(lines);
  const joined: { text: string; isTight: boolean; depth?: number }[] = [];
  for (const [at, padded] of lines.entries()) {
    const line = padded.trim();
    const last = joined.at(-1);
    const above = lines[at - 1]?.trim() ?? "";
    const isUnderline = /^(?:={3,}|-{3,})$/.test(line) && Math.abs(line.length - above.length) < 3;
    if (last && isUnderline && last.text === above) last.depth = line[0] === "=" ? 1 : 2;
    else if (last && continued[at]) last.text += joinerOf(above, line) + line;
    else if (line) joined.push({ text: line, isTight: above !== "" });
  }
  const paragraphs = joined.map(({ text, isTight, depth }): Paragraph | Item =>
    depth
      ? { kind: "heading", title: text, depth }
      : { kind: "paragraph", words: withEmphasis([{ text }], [["_", "i"]]), isTight },
  );
  return draftOfItems(readParagraphs(paragraphs));
}
