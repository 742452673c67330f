import { diffArrays } from "diff";
import { spliceBetween } from "../../importer/index.ts";

/** Put into a base where the two sides differ, so that the merge sees a conflict there. */
const DISPUTED = "\ufff9";
const MOST_EDITS = 5000;
/** Lines are compared word by word only so often. */
const MOST_COMPARISONS = 10_000;
const LEAST_SIMILARITY = 0.5;
/** This many letters in common are unlikely to be chance. */
const SIGNIFICANT_LETTERS = 8;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+|[ \t]+|./gsu) ?? [];

/** Without speakers, and the keywords that any two labels share. */
const ownWords = (text: string): string[] =>
  text.replace(/^[^"\n]*"|^[ \t]*(label|return|pass|menu|jump)\b/gm, "").match(/[\p{L}\p{N}]+/gu) ??
  [];
const isSignificant = (line: string): boolean =>
  line.includes('"') && ownWords(line).join("").length >= SIGNIFICANT_LETTERS;

/** The places at which two lists have the same item, in order. */
function matches(
  left: string[],
  right: string[],
  comparator?: (a: string, b: string) => boolean,
): [number, number][] {
  const found: [number, number][] = [];
  let inLeft = 0;
  let inRight = 0;
  const parts = diffArrays(left, right, {
    maxEditLength: MOST_EDITS,
    ...(comparator && { comparator }),
  });
  for (const { added, removed, count } of parts ?? []) {
    if (!added && !removed)
      for (let at = 0; at < count; at++) found.push([inLeft + at, inRight + at]);
    if (!added) inLeft += count;
    if (!removed) inRight += count;
  }
  return found;
}

/** A line or a word of one side. */
interface Part {
  readonly text: string;
  /** Its place in the ancestor, unless it is new. */
  readonly origin: number | undefined;
}

const textsOf = (parts: readonly Part[]): string[] => parts.map(({ text }) => text);
const newIn = (parts: readonly Part[]): Part[] =>
  parts.filter(({ origin }) => origin === undefined);

function traced(ancestor: string[], side: string[]): Part[] {
  const origins = new Map(matches(side, ancestor));
  return side.map((text, at) => ({ text, origin: origins.get(at) }));
}

/**
 * The ancestor's text among some parts, in its order. What either side still has belongs in the
 * base.
 */
function oldIn(parts: readonly Part[]): string {
  const old = new Map(
    parts.flatMap(({ origin, text }) => (origin === undefined ? [] : [[origin, text] as const])),
  );
  return [...old]
    .sort(([a], [b]) => a - b)
    .map(([, text]) => text)
    .join("");
}

/** Joins what `paired` gives for each pair, and `between` for each stretch that has none. */
function joinAligned(
  [left, right]: readonly [Part[], Part[]],
  pairs: readonly [number, number][],
  paired: (left: string, right: string) => string,
  between: (left: Part[], right: Part[]) => string,
): string {
  let text = "";
  let fromLeft = 0;
  let fromRight = 0;
  for (const [inLeft, inRight] of pairs) {
    text += between(left.slice(fromLeft, inLeft), right.slice(fromRight, inRight));
    text += paired(left[inLeft]?.text ?? "", right[inRight]?.text ?? "");
    fromLeft = inLeft + 1;
    fromRight = inRight + 1;
  }
  return text + between(left.slice(fromLeft), right.slice(fromRight));
}

const asItIs = (text: string): string => text;

/**
 * A new line that the two have in different places was moved by one. The right side's place stands.
 */
function withMoves(left: Part[], right: Part[], pairs: readonly [number, number][]): Part[] {
  const inLeft = new Set(pairs.map(([at]) => at));
  const inRight = new Set(pairs.map(([, at]) => at));
  const elsewhere = new Set(
    textsOf(newIn(right.filter((_, at) => !inRight.has(at)))).map((text) => text.trim()),
  );
  let above = -1;
  return left.map(({ text, origin }, at) => {
    const isMoved =
      origin === undefined && !inLeft.has(at) && elsewhere.has(text.trim()) && isSignificant(text);
    above = origin ?? above + 1 / (left.length + 1);
    return { text, origin: isMoved ? above : origin };
  });
}

/**
 * Old text that one side deleted goes with the spaces or blank lines that have come to lie beside
 * it.
 */
function deletedWhole(left: Part[], right: Part[]): string | null {
  const side = left.length === 0 ? right : right.length === 0 ? left : [];
  const added = textsOf(newIn(side));
  return added.length < side.length && added.join("").trim() === "" ? textsOf(side).join("") : null;
}

/** How much of the shorter line is in the longer, from 0 to 1. */
function similarity(leftLine: string, rightLine: string): number {
  const left = leftLine.trim();
  const right = rightLine.trim();
  const { from, to } = spliceBetween(left, right);
  const words = wordsOf(left);
  const inWords = matches(words, wordsOf(right)).reduce(
    (sum, [at]) => sum + (words[at]?.length ?? 0),
    0,
  );
  return (
    Math.max(left.length - (to - from), inWords) / Math.max(1, Math.min(left.length, right.length))
  );
}

/** A word that was half typed on one side is the start of the other's. */
function baseOfWords(left: Part[], right: Part[]): string {
  const one = textsOf(newIn(left)).join("");
  const other = textsOf(newIn(right)).join("");
  const start = one.slice(0, spliceBetween(one, other).from);
  const isDisputed = start !== one && start !== other;
  return (
    deletedWhole(left, right) ?? oldIn([...left, ...right]) + start + (isDisputed ? DISPUTED : "")
  );
}

/**
 * The base for lines that could not be paired. If both sides added lines, one may be a rewrite of
 * the other, so they are marked as a conflict.
 */
function baseOfUnlike(left: Part[], right: Part[]): string {
  const count = (parts: Part[]): number => parts.filter(({ text }) => text.trim() !== "").length;
  const adds = (side: Part[], other: Part[]): boolean =>
    count(newIn(side)) > count(other) - count(newIn(other));
  const isDisputed = adds(left, right) && adds(right, left);
  return (
    deletedWhole(left, right) ?? oldIn([...left, ...right]) + (isDisputed ? `${DISPUTED}\n` : "")
  );
}

/**
 * Pairs new lines that are more like each other than like an old line, which one of them would then
 * have replaced.
 */
function pairNewLines(left: Part[], right: Part[]): [number, number][] {
  const old = [...left, ...right].filter(({ origin }) => origin !== undefined);
  const toBeat = (text: string): number =>
    Math.max(LEAST_SIMILARITY, ...old.map((one) => similarity(one.text, text)));
  const bars = new Map(newIn([...left, ...right]).map(({ text }) => [text, toBeat(text)]));
  const newTexts = (side: Part[]): string[] =>
    side.map(({ text, origin }) => (origin === undefined ? text : ""));
  const areAlike = (a: string, b: string): boolean =>
    similarity(a, b) > Math.max(bars.get(a) ?? 1, bars.get(b) ?? 1);
  return matches(newTexts(left), newTexts(right), areAlike);
}

/**
 * Two texts came from one ancestor, and may both hold some of the same later edits. Returns the
 * ancestor with those edits made. Merged against that, they count once.
 */
export function sharedBase(ancestor: string, leftText: string, rightText: string): string {
  if (leftText === rightText) return leftText;
  const kept = new Set([...linesOf(leftText), ...linesOf(rightText)]);
  const changed = linesOf(ancestor).filter((line) => !kept.has(line));
  const baseOfLine = (left: string, right: string): string => {
    const words = new Set(wordsOf(left + right));
    const isNear = (line: string): boolean =>
      2 *
        wordsOf(line)
          .filter((word) => words.has(word))
          .join("").length >
      line.length;
    const scored = changed
      .filter(isNear)
      .map((line) => ({ line, score: Math.min(similarity(line, left), similarity(line, right)) }));
    const [best] = scored
      .filter(({ score }) => score > LEAST_SIMILARITY)
      .sort((a, b) => b.score - a.score || b.line.length - a.line.length);
    const trace = (line: string): Part[] => traced(wordsOf(best?.line ?? ""), wordsOf(line));
    return joinAligned(
      [trace(left), trace(right)],
      matches(wordsOf(left), wordsOf(right)),
      asItIs,
      baseOfWords,
    );
  };
  const equal = matches(linesOf(leftText), linesOf(rightText));
  const rightLines = traced(linesOf(ancestor), linesOf(rightText));
  const leftLines = withMoves(traced(linesOf(ancestor), linesOf(leftText)), rightLines, equal);
  return joinAligned([leftLines, rightLines], equal, asItIs, (left, right) => {
    if (left.length * right.length === 0 || (left.length + right.length) ** 2 > MOST_COMPARISONS)
      return baseOfUnlike(left, right);
    return joinAligned([left, right], pairNewLines(left, right), baseOfLine, baseOfUnlike);
  });
}

function lettersAdded(before: string, after: string): number {
  const words = ownWords(after);
  const old = new Set(matches(words, ownWords(before)).map(([at]) => at));
  return words.reduce((sum, word, at) => sum + (old.has(at) ? 0 : word.length), 0);
}

/** Whether two texts have more in common than edits that were made apart would. */
export function holdSameEdits(
  ancestor: string,
  base: string,
  left: string,
  right: string,
): boolean {
  const bare = (text: string): string => text.replace(/\s/g, "");
  if (base === left || base === right) return bare(base) !== bare(ancestor);
  const shared = lettersAdded(ancestor, base);
  return (
    shared >= SIGNIFICANT_LETTERS ||
    2 * shared > Math.min(lettersAdded(ancestor, left), lettersAdded(ancestor, right))
  );
}
