import { hasWords, sliceWords, spelled, tidyWords, widthOf } from "./runs.ts";
import { note, type Role, type Speech, type Words } from "./shape.ts";
import { NOTE_WORD, PRONOUN, SAID, SAID_IN_CHINESE, SENTENCE_WORD } from "./vocabulary.ts";

/** The name above or in front of a speech, as in `MARA (whispering)`. */
export interface Cue {
  readonly name: string;
  readonly directions: readonly string[];
}

const NAME = "[\\p{L}?？][\\p{L}\\p{M}\\p{N}.'’?？·・#& _-]{0,39}?";
const DIRECTIONS = "(?: ?(?:[(（][^()（）]{1,120}[)）]|\\[[^\\[\\]]{1,120}\\])){0,4}";
const CUE = `^(${NAME})(${DIRECTIONS})`;
/** Without a space after it, a colon may be that of a time or of an address. */
const BEFORE_COLON = new RegExp(`${CUE}\\s?(?::\\s|：\\s?|:(?=["“«\\p{Lu}\\p{Lo}]))(?=.)`, "u");
const BEFORE_BRACKET = new RegExp(`^([\\p{Lo}ー・？]{1,10})(${DIRECTIONS})(?=「[^」]*」$)`, "u");
const IN_BRACKETS = new RegExp(`^【(${NAME})】(${DIRECTIONS})[:：]?\\s?(?=.)`, "u");
const ALONE = new RegExp(`${CUE}\\s?([:：]?)$`, "u");

const cueOf = ([, name = "", directions = ""]: readonly string[]): Cue => ({
  name: name.trim(),
  directions: directions.match(/[(（][^()（）]+[)）]|\[[^[\]]+\]/g) ?? [],
});

export const isCapitals = (text: string): boolean => /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);

const ENDS_IN_VERB = new RegExp(`(?: ${SAID}|(?:..|[他她我你])${SAID_IN_CHINESE})$`, "u");

/** "Mr. Grey" and "OLD MAN" are names. Null is for what nobody could take for one. */
export function roleOfName(name: string): Role | null {
  const words = name.split(" ");
  if (NOTE_WORD.test(name)) return "note";
  if (words.length > 5 || ENDS_IN_VERB.test(name)) return null;
  const endsInSmallLetter = words.length > 1 && /^\p{Ll}/u.test(words.at(-1) ?? "");
  if (endsInSmallLetter && PRONOUN.test(name) && !/^the /i.test(name)) return null;
  const isLongUnspaced =
    widthOf(name) > name.length + (/^[\p{sc=Katakana}ー・]+$/u.test(name) ? 12 : 5);
  const isDoubtful =
    words.length > 3 || endsInSmallLetter || isLongUnspaced || SENTENCE_WORD.test(name);
  return isDoubtful ? "narration" : "character";
}

/** A line that is only a cue: a screenplay's name in capitals, or `Mara:`. */
export function cueAlone(text: string): (Cue & { readonly hasColon: boolean }) | null {
  const found = ALONE.exec(text);
  if (!found) return null;
  const cue = { ...cueOf(found), hasColon: found[3] !== "" };
  const isName = cue.hasColon || (isCapitals(cue.name) && !/\p{L}{4}\.$|\?$/u.test(cue.name));
  return isName && roleOfName(cue.name) === "character" ? cue : null;
}

/** A screenplay's cue, whatever it looks like, for a format that has said that it is one. */
export function statedCue(text: string): Cue {
  const [, name = text, directions = ""] = /^([^(（]+)([(（].*)$/.exec(text) ?? [];
  return { name: name.trim(), directions: directions ? [directions] : [] };
}

export const isDirection = (text: string): boolean => /^[(（][^()（）]+[)）]$/.test(text);

const QUOTED = /^(?:["“][^"“”]+["”]|«[^«»]+»|「[^「」]+」)$/;

/** What somebody says, less the quotation marks around it and a direction in front of it. */
function spokenParts(words: Words): Speech["parts"] {
  const text = spelled(words);
  if (isDirection(text)) return [note(text)];
  const direction = /^(?:\(\p{Ll}[^()]{0,80}\)\s|（[^（）]{1,20}）)/u.exec(text)?.[0];
  const rest = tidyWords(sliceWords(words, direction?.length ?? 0));
  const said = spelled(rest);
  return [
    ...(direction ? [note(direction.trim())] : []),
    { kind: "said", words: QUOTED.test(said) ? sliceWords(rest, 1, said.length - 1) : rest },
  ];
}

export function speechOf(cue: Cue, likely: Role, written: Words, said: readonly Words[]): Speech {
  const parts = [...cue.directions.map(note), ...said.flatMap(spokenParts)];
  return { kind: "speech", speaker: cue.name, likely, parts, written };
}

/** Reads `Name: words`, `Name (direction): words`, `名前「words」` and `【Name】words`. */
export function cuedSpeech(words: Words): Speech | null {
  const text = spelled(words);
  const found = BEFORE_COLON.exec(text) ?? BEFORE_BRACKET.exec(text) ?? IN_BRACKETS.exec(text);
  const cue = found && cueOf(found);
  const role = cue && roleOfName(cue.name);
  if (!found || !cue || !role) return null;
  const said = sliceWords(words, found[0].length);
  // `Gold: 12` states a figure.
  const isFigure = said.every((run) => run.variable || !/\p{L}/u.test(run.text));
  const likely = role === "character" && isFigure && hasWords(spelled(said)) ? "narration" : role;
  return speechOf(cue, likely, words, [said]);
}
