import type { Draft } from "../draft.ts";
import type { Query } from "../text/matching-text.ts";
import { escapeRegExp } from "../text/quote.ts";
import { type Hit, replaceHits } from "./replacing.ts";

/** Finds a name in prose, as it is written or in capitals, so that Will is not taken for "will". */
export function mentionsOf(shownName: string): Query {
  const spellings = new Set([shownName, shownName.toUpperCase()]);
  return {
    text: [...spellings].map((name) => escapeRegExp(name).replace(/['’]/g, "['’]")).join("|"),
    scope: "dialogue",
    regex: true,
    matchCase: true,
    keepCase: shownName !== shownName.toUpperCase(),
    // Chinese, Japanese and Thai put no spaces around a name, and Korean joins particles to it.
    wholeWord: !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u.test(
      shownName,
    ),
  };
}

/** A name as the replacement of a pattern. */
export const asReplacement = (name: string): string => name.trim().replaceAll("$", "$$$$");

/** Puts a new name in the place of the old in some lines that `mentionsOf` found. */
export function replaceMentions(
  draft: Draft,
  hits: readonly Hit[],
  old: string,
  name: string,
): number {
  const count = replaceHits(draft, hits, mentionsOf(old), asReplacement(name));
  draft.settle();
  return count;
}
