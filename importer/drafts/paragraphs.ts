import { cueAlone, cuedSpeech, isDirection, speechOf } from "./cues.ts";
import { quotedSpeech } from "./quotations.ts";
import { spelled, tidyWords } from "./runs.ts";
import type { Heading, Item } from "./scenes.ts";
import { narration, note, type Piece, type Words } from "./shape.ts";
import { CHAPTER, HEADING, RUN_ON_HEADING, SLUG_LINE, TRANSITION } from "./vocabulary.ts";

/** Words that their format says nothing more about. */
export interface Paragraph {
  readonly kind: "paragraph";
  readonly words: Words;
  /** Whether no blank line stands above it. Undefined in a format that has no blank lines. */
  readonly isTight?: boolean | undefined;
}

/** Below every depth that a format can state. */
const CHAPTER_DEPTH = 10;
export const SCENE_DEPTH = 11;
const LONGEST_HEADING = 100;

/** A heading that only its words show to be one. */
export function headingIn(text: string): Heading | null {
  if (text.length > LONGEST_HEADING) return null;
  const [, hashes, title] = /^(#{1,6}) (\S.*)$/.exec(text) ?? [];
  if (hashes && title) return { kind: "heading", title, depth: hashes.length };
  if (SLUG_LINE.test(text)) return { kind: "heading", title: text, depth: SCENE_DEPTH };
  const isRunOn = /^\p{Lu}.*[^.!?,]$/u.test(
    text.slice(RUN_ON_HEADING.exec(text)?.[0].length ?? 999),
  );
  if (!HEADING.test(text) && !isRunOn) return null;
  const depth = CHAPTER.test(text) ? CHAPTER_DEPTH : SCENE_DEPTH;
  return { kind: "heading", title: text.replace(/[:：]$/, ""), depth };
}

const isRule = (text: string): boolean => /^(?:[-*_=~#•] ?){3,}$/.test(text);

/** A transition, a rule, or a line that is all in brackets. */
export const isAside = (text: string): boolean =>
  TRANSITION.test(text) || isDirection(text) || isRule(text) || /^\[[^[\] ]+ [^[\]]+\]$/.test(text);

/** A line of the story: somebody's, if it says whose. */
export const storyLine = (words: Words): Piece =>
  cuedSpeech(words) ?? quotedSpeech(words) ?? narration(words);

/** The paragraphs that are spoken under a cue which stands on a line of its own. */
function spokenBelow(given: readonly (Paragraph | Item)[], at: number, hasColon: boolean): Words[] {
  const spoken: Words[] = [];
  // Directions alone leave the speech still to come.
  let isOwed = true;
  for (let next = given[at + 1]; next?.kind === "paragraph"; next = given[at + 1 + spoken.length]) {
    const text = spelled(next.words);

    const follows = next.isTight ?? isOwed;
    const isOthers = cuedSpeech(next.words)?.likely === "character" || (!isOwed && cueAlone(text));
    if (!(follows || (hasColon && isOwed)) || isOthers) break;
    if (headingIn(text) || TRANSITION.test(text) || isRule(text)) break;
    spoken.push(next.words);
    isOwed &&= isDirection(text);
  }
  return spoken;
}

/** Tells headings, directions, speeches and narration apart, for every format of prose. */
export function readParagraphs(untidy: readonly (Paragraph | Item)[]): Item[] {
  const given = untidy.flatMap((one): (Paragraph | Item)[] => {
    if (one.kind !== "paragraph") return [one];
    const words = tidyWords(one.words);
    return words.length > 0 ? [{ ...one, words }] : [];
  });
  const items: Item[] = [];
  let readUpTo = 0;
  for (const [at, one] of given.entries()) {
    if (at < readUpTo) continue;
    if (one.kind !== "paragraph") {
      items.push(one);
      continue;
    }
    const text = spelled(one.words);
    const apart = headingIn(text) ?? (isAside(text) ? note(text) : null);
    const cue = apart ? null : cueAlone(text);
    const spoken = cue ? spokenBelow(given, at, cue.hasColon) : [];
    if (cue && spoken.length > 0) {
      const written = [...one.words, ...spoken.flatMap((words) => [{ text: " " }, ...words])];
      // Capitals at the very top may be the title.
      const isSure = at > 0 || cue.hasColon || cue.directions.length > 0 || spoken.length > 1;
      const isTight = (given[1] as Paragraph).isTight;
      items.push(speechOf(cue, isSure || isTight ? "character" : "narration", written, spoken));
      readUpTo = at + 1 + spoken.length;
    } else items.push(apart ?? storyLine(one.words));
  }
  return items;
}
