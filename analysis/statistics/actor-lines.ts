import { translatableLines } from "../../codegen/index.ts";
import { placeOf, type Story, withoutAsides, withoutTags } from "../../graph-model/index.ts";
import { speakersOf } from "../../language/index.ts";
import { speakerName } from "./counts.ts";
import { csvOf } from "./csv.ts";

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
      id,
      name,
      words,
      expression,
      label ?? "",
      file,
      line,
    ]);
  });
  const columns = ["Id", "Character", "Dialogue", "Expression", "Label", "File", "Line"];
  return csvOf([columns, ...rows]);
}
