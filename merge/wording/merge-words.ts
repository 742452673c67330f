import {
  isUnspaced,
  type Token,
  tokensOf,
  type WordChange,
  wordChanges,
} from "../../importer/index.ts";

const tokensText = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");

const isSameChange = (one: WordChange, other: WordChange): boolean =>
  one.from === other.from &&
  one.to === other.to &&
  tokensText(one.tokens) === tokensText(other.tokens);

const wouldFuse = (left: Token | undefined, right: Token | undefined): boolean =>
  Boolean(left?.isWord && right?.isWord) && !isUnspaced(`${left?.text}${right?.text}`);

/**
 * Merges two rewordings of one text, or gives null if both changed the same words. With
 * `canBothAdd`, what both added at one place comes ours first, with a space between two words that
 * would otherwise become one.
 */
export function mergeWords(
  base: string,
  ours: string,
  theirs: string,
  canBothAdd = true,
): string | null {
  if (ours === base || ours === theirs) return theirs;
  const original = tokensOf(base);
  const own = wordChanges(original, tokensOf(ours));
  const others = wordChanges(original, tokensOf(theirs)).filter(
    (change) => !own.some((mine) => isSameChange(mine, change)),
  );
  const addsAt = (at: number, { from, to }: WordChange): boolean => from === at && to === at;
  const addsAtSamePlace = own.some((mine) =>
    others.some((other) => addsAt(other.from, mine) && addsAt(mine.from, other)),
  );
  if (addsAtSamePlace && !canBothAdd) return null;
  let merged = "";
  let last: Token | undefined;
  const append = (tokens: readonly Token[]): void => {
    merged += (wouldFuse(last, tokens[0]) ? " " : "") + tokensText(tokens);
    last = tokens.at(-1) ?? last;
  };
  let done = 0;
  let wasDeletion = false;
  for (const { from, to, tokens } of [...own, ...others].sort(
    (a, b) => a.from - b.from || a.to - b.to,
  )) {
    const isDeletion = tokens.length === 0;
    if (from < done && !(isDeletion && wasDeletion)) return null;
    append(original.slice(done, Math.max(done, from)));
    append(tokens);
    done = Math.max(done, to);
    wasDeletion = isDeletion;
  }
  append(original.slice(done));
  return merged;
}
