import { memoized } from "../../graph-model/index.ts";
import { isUnspaced, tokensOf } from "../../importer/index.ts";
import { type Key, NO_KEY, type Piece, textOf } from "../edit-log/characters.ts";
import { type EditLog, keysOf, type StepOf } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import { LineHistories } from "./line-histories.ts";

export interface Word {
  readonly text: string;
  /** Its offset in the line. */
  readonly from: number;
  /** The keys that its characters had when they were typed. */
  readonly originals: readonly Key[];
}

/** A word that nobody typed, and the typed words that its characters come from. */
export interface Blend {
  readonly blend: Word;
  readonly whole: readonly Word[];
}

type StepWithText = StepOf<"reword" | "merge" | "cut">;

/** Text without spaces is left out, since its words depend on what stands around them. */
export function wordsIn(editLog: EditLog, line: readonly Piece[]): Word[] {
  const origins = Origins.of(editLog);
  let end = 0;
  return tokensOf(textOf(line)).flatMap(({ text, isWord }) => {
    const from = end;
    end += text.length;
    if (!isWord || isUnspaced(text)) return [];
    return { text, from, originals: line.slice(from, end).map(({ key }) => origins.original(key)) };
  });
}

const piecesOf = (text: string, keys: readonly Key[]): Piece[] =>
  text.split("").map((value, at) => ({ value, key: keys[at] ?? NO_KEY }));

const wordsFound = memoized((editLog: EditLog) =>
  memoized((step: StepWithText) =>
    wordsIn(
      editLog,
      step.kind === "merge" ? piecesOf(step.result, []) : piecesOf(step.text, keysOf(step)),
    ),
  ),
);

/** The words that someone cut, had before and after rewording, or that the server merged. */
export function wordsSeen(editLog: EditLog, step: StepWithText): Word[] {
  const found = wordsFound(editLog)(step);
  if (step.kind !== "reword") return found;
  const after = LineHistories.of(editLog).read(step).characters;
  const known = after.filter(({ value }) => value !== "");
  return [...found, ...wordsIn(editLog, known)];
}

/** The fewest words that hold all of a blend's characters, if `seen` has them all. */
export function wordsBehind(blend: Word, seen: readonly Word[]): Word[] | undefined {
  const found: Word[] = [];
  for (let rest = blend.originals; rest.length > 0; ) {
    const share = ({ originals }: Word): number => {
      const missing = rest.findIndex((key) => !originals.includes(key));
      return missing < 0 ? rest.length : missing;
    };
    const most = seen.reduce((longest, word) => Math.max(longest, share(word)), 1);
    const best = seen.findLast((word) => share(word) === most);
    if (!best) return undefined;
    found.push(best);
    rest = rest.slice(most);
  }
  return found;
}

/** The words of a line that are none of some steps' words, though made of their characters. */
export function blendsIn(
  editLog: EditLog,
  line: readonly Piece[],
  steps: readonly StepWithText[],
): Blend[] {
  const seen = steps.flatMap((step) => wordsSeen(editLog, step));
  const typed = new Set(seen.map(({ text }) => text));
  return wordsIn(editLog, line).flatMap((blend) => {
    const whole = typed.has(blend.text) ? undefined : wordsBehind(blend, seen);
    return whole ? { blend, whole } : [];
  });
}

export const writtenOut = ({ whole }: Blend): string => whole.map(({ text }) => text).join(" ");

/** A line's text, with each blend written out as the words that it is made of. */
export function withWholeWords(editLog: EditLog, line: readonly Piece[]): string {
  const steps = LineHistories.of(editLog).holding(line.map(({ key }) => key));
  return blendsIn(editLog, line, steps).reduceRight((text, found) => {
    const { from, text: blend } = found.blend;
    return text.slice(0, from) + writtenOut(found) + text.slice(from + blend.length);
  }, textOf(line));
}
