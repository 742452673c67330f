import { hasWords, sliceWords, spelled, tidyWords } from "./runs.ts";
import { narration, note, type Speech, type Words } from "./shape.ts";
import { PRONOUN, SAID, SAID_IN_CHINESE } from "./vocabulary.ts";

interface Stretch {
  readonly isQuoted: boolean;
  readonly words: Words;
  readonly text: string;
}

const QUOTATION =
  /"[^"]+"|“[^“”]+”|„[^„“”]+[“”]|«[^«»]+»|「[^「」]+」|(?<![\p{L}\p{N}])‘(?:[^‘’]|’(?=\p{L}))+’/gu;

/** Russian and French open a speech with a dash, and set off who spoke with two more. */
const DASH = /^[—–] ?|(?<=[,.!?…]) [—–] /g;

function stretchesOf(words: Words): Stretch[] {
  const text = spelled(words);
  const stretches: Stretch[] = [];
  const add = (isQuoted: boolean, from: number, to: number): void => {
    const part = tidyWords(sliceWords(words, from, to));
    if (part.length > 0) stretches.push({ isQuoted, words: part, text: spelled(part) });
  };
  let done = 0;
  if (/^[—–]/.test(text)) {
    const dashes = [...text.matchAll(DASH)];
    for (const [at, { 0: dash, index }] of dashes.entries())
      add(at % 2 === 0, index + dash.length, dashes[at + 1]?.index ?? text.length);
    return stretches;
  }
  for (const { 0: quoted, index } of text.matchAll(QUOTATION)) {
    add(false, done, index);
    done = index + quoted.length;
    add(true, index + 1, done - 1);
  }
  add(false, done, text.length);
  return stretches;
}

const WORD = "\\p{Lu}(?:['’-]?[\\p{L}\\p{M}]){0,30}";
const NAME = `(?:(?:Mr|Mrs|Ms|Dr|St)\\. )?${WORD}(?: ${WORD}){0,2}`;
const TAG = `(?:${SAID} (${NAME})|(${NAME}) ${SAID})(?![\\p{L}])`;
const CHINESE_TAG = `((?:(?![着地声了又也就才却便都不没在对])\\p{sc=Han}){2,4}?)${SAID_IN_CHINESE}`;
const AFTER_QUOTATION = new RegExp(`^[,，]? ?(?:[—–] )?(?:${TAG}|${CHINESE_TAG}(?!\\p{L}))`, "u");
const BEFORE_QUOTATION = new RegExp(
  `(?:^|(?<!\\b(?:Mr|Mrs|Ms|Dr|St))[.!?,] |[。！？])(?:${TAG}[^.!?]{0,60}[,:]|${CHINESE_TAG}[：:，])$`,
  "u",
);

/** Who a stretch of narration says is speaking, and whether that is all that it says. */
function attribution(stretches: readonly Stretch[], at: number) {
  const { text = "", isQuoted = false } = stretches[at] ?? {};
  const found =
    !isQuoted &&
    ((stretches[at - 1]?.isQuoted && AFTER_QUOTATION.exec(text)) ||
      (stretches[at + 1]?.isQuoted && BEFORE_QUOTATION.exec(text)));
  const name = found ? found.slice(1).find(Boolean) : undefined;
  if (!found || !name || PRONOUN.test(name) || /^[他她我你它]|['’]s$/.test(name)) return null;
  const isBare = !hasWords(text.replace(name, "").replace(BARE_VERB, ""));
  return { name, isBare };
}

const BARE_VERB = new RegExp(`${SAID}(?!\\p{L})|${SAID_IN_CHINESE}`, "u");

/** A paragraph of several pages holds more than one speech. */
const LONGEST_SPEECH = 10_000;

/** Only narration that stays in the game can finish a speech that ends in a comma. */
function withFullStop(words: Words): Words {
  const last = words.at(-1);
  const text = last?.text.replace(/,$/, ".").replace(/，$/, "。") ?? "";
  return [...words.slice(0, -1), { ...last, text }];
}

/**
 * Reads a novel's paragraph that names its one speaker, as `"Come in," said Mara.` does. A bare
 * "said Mara" becomes a note, since the game shows her name.
 */
export function quotedSpeech(words: Words): Speech | null {
  if (spelled(words).length > LONGEST_SPEECH) return null;
  const stretches = stretchesOf(words);
  const named = stretches.map((_, at) => attribution(stretches, at));
  const [speaker, other] = new Set(named.flatMap((found) => found?.name ?? []));
  // A few quoted words inside a sentence are not said aloud.
  const isSpoken = ({ isQuoted, text }: Stretch, at: number): boolean =>
    !isQuoted || /[^\p{L}\p{N}]$/u.test(text) || Boolean(named[at + 1] ?? named[at - 1]);
  if (!speaker || other || !stretches.every(isSpoken)) return null;
  const parts: Speech["parts"][number][] = [];
  let sentence: Words = [];
  for (const [at, stretch] of stretches.entries()) {
    if (!stretch.isQuoted) {
      if (named[at]?.isBare) parts.push(note(stretch.text));
      else if (hasWords(stretch.text)) parts.push(narration(stretch.words));
      continue;
    }
    sentence = [...sentence, ...stretch.words];
    const isBare = named[at + 1]?.isBare;
    if (isBare && stretches[at + 2] && /[,，]$/.test(stretches[at + 1]?.text ?? ""))
      sentence = [...sentence, { text: /，$/.test(stretch.text) ? "" : " " }];
    else {
      parts.push({ kind: "said", words: isBare ? withFullStop(sentence) : sentence });
      sentence = [];
    }
  }
  return { kind: "speech", speaker, likely: "character", parts, written: words };
}
