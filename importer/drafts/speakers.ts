import { groupBy } from "../../graph-model/index.ts";
import { isCapitals } from "./cues.ts";
import { spelled } from "./runs.ts";
import { piecesOfDraft, type Role, type Speech, type StoryDraft } from "./shape.ts";
import { NARRATOR, SENTENCE_WORD } from "./vocabulary.ts";

/** Somebody, or something, that stands in front of words in a draft. */
export interface DraftSpeaker {
  /** The same for `MARA` and `Mara`. */
  readonly key: string;
  readonly name: string;
  readonly likely: Role;
  readonly count: number;
  readonly example: string;
}

export const speakerKey = (name: string): string => name.normalize().toLowerCase();

export const isNarratorName = (name: string): boolean => NARRATOR.test(name);

/** A screenplay's capitals are a custom of the page, and players should not be shouted at. */
const withoutCapitals = (name: string): string =>
  name.replace(/\p{L}{3,}|\p{L}{2}(?=\.)|(?<=\S )\p{L}{2}(?= )|(?<=['’])S\b/gu, (word) =>
    word.length === 1 ? "s" : word.charAt(0) + word.slice(1).toLowerCase(),
  );

/** A phrase that opens this many paragraphs is a name, such as "Old man". */
const HABIT = 3;

function likelyRole(speeches: readonly Speech[]): Role {
  const [{ speaker, likely, parts }] = speeches as [Speech];
  if (speeches.some((speech) => speech.likely === "character")) return "character";
  const saysWords = parts.some(
    (part) => "words" in part && part.words.some((run) => !run.variable && /\p{L}/u.test(run.text)),
  );
  const isHabit = speeches.length >= HABIT && saysWords && !SENTENCE_WORD.test(speaker);
  return likely === "narration" && isHabit ? "character" : likely;
}

/** In the order in which they first speak. */
export function speakersInDraft(draft: StoryDraft): DraftSpeaker[] {
  const speeches = piecesOfDraft(draft).filter((piece) => piece.kind === "speech");
  return [...groupBy(speeches, ({ speaker }) => speakerKey(speaker))].map(([key, own]) => {
    const [first] = own as [Speech];
    const mixed = own.find(({ speaker }) => !isCapitals(speaker))?.speaker;
    return {
      key,
      name: mixed ?? withoutCapitals(first.speaker),
      likely: likelyRole(own),
      count: own.length,
      example: spelled(first.written),
    };
  });
}
