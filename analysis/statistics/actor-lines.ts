import { translatableLines } from "../../codegen/index.ts";
import {
  type DialogueLine,
  placeOf,
  type Story,
  withoutAsides,
  withoutTags,
} from "../../graph-model/index.ts";
import { speakersOf } from "../../language/index.ts";
import { speakerName } from "./counts.ts";
import { csvOf } from "./csv.ts";

export const ACTOR_COLUMNS = ["Id", "Character", "Dialogue", "Expression", "Label", "File", "Line"];

export const spokenWords = ({ what }: DialogueLine): string => withoutTags(withoutAsides(what));

export const expressionOf = ({ say }: DialogueLine): string =>
  [...say.attributes, ...say.temporaryAttributes].join(" ");

/** The names that players see. An `extend` may have several, by the way that led to it. */
export function speakerNames(
  story: Story,
  { section, say }: DialogueLine,
  only?: string,
): string[] {
  const names = speakersOf(story, section, say).flatMap((speaker) => {
    const name = speakerName(story, speaker);
    return only === undefined || only === name || only === speaker ? [name] : [];
  });
  return [...new Set(names)];
}

/** A line's row for each of its speakers, or for one character. */
export function actorRows(
  story: Story,
  said: DialogueLine,
  character?: string,
  expression = expressionOf(said),
): (string | number)[][] {
  const { file, line } = placeOf(story, said.section, said.say.span.line);
  const cells = [spokenWords(said), expression, said.label ?? "", file, line];
  return speakerNames(story, said, character).map((name) => [said.id, name, ...cells]);
}

/** Every line of one character, or of all, with the id that names its voice file. */
export const actorLinesCsv = (story: Story, character?: string): string =>
  csvOf([
    ACTOR_COLUMNS,
    ...translatableLines(story).flatMap((line) => actorRows(story, line, character)),
  ]);
