import { stringify } from "csv-stringify/browser/esm/sync";
import { translatableLines } from "../../codegen/index.ts";
import { placeOf, type Story, withoutAsides, withoutTags } from "../../graph-model/index.ts";
import { speakersOf } from "../../language/index.ts";
import { speakerName } from "./counts.ts";

/** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
const NOT_TEXT =
  /^\s*[=+\-@＝＋－＠]|^[\t\r]|^(?=.*\d)[\d\s.,:/%$€£()e+-]+(?:[ap]m)?$|^(?:true|false)$|^(?:\d+[ -])?(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*(?:[ ,-]+\d+)*(?<=\d.*)$/i;

const asText = (cell: string): string => (NOT_TEXT.test(cell) ? `'${cell}` : cell);

/**
 * A recording script: every line of one character, or of all, with the id that names its voice
 * file.
 */
export function actorLinesCsv(story: Story, character?: string): string {
  const rows = translatableLines(story).flatMap(({ id, what, label, section, say }) => {
    const names = speakersOf(story, section, say).flatMap((speaker) => {
      const name = speakerName(story, speaker);
      return character === undefined || character === name || character === speaker ? [name] : [];
    });
    const { file, line } = placeOf(story, section, say.span.line);
    const expression = [...say.attributes, ...say.temporaryAttributes].join(" ");
    const words = withoutTags(withoutAsides(what));
    return [...new Set(names)].map((name) => [
      ...[id, name, words, expression, label ?? "", file].map(asText),
      line,
    ]);
  });
  const columns = ["Id", "Character", "Dialogue", "Expression", "Label", "File", "Line"];
  // Without the byte-order mark, Excel reads the file in the system's code page.
  return stringify([columns, ...rows], {
    bom: true,
    quoted_string: true,
    record_delimiter: "windows",
  });
}
