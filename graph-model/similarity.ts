import { distance } from "fastest-levenshtein";

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));

/**
 * From 0 to 1: the better of the share of characters and the share of words that two texts have in
 * common.
 */
export function similarity(left: string, right: string): number {
  const ours = wordsOf(left);
  const theirs = wordsOf(right);
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  const byCharacter = 1 - distance(left, right) / Math.max(left.length, right.length, 1);
  return Math.max(byCharacter, (2 * shared) / Math.max(ours.size + theirs.size, 1));
}
