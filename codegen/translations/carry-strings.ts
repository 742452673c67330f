import { memoized, type ParsedSection, type ProjectDocument } from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { alignLines } from "./align.ts";
import { isEngineString, pairsOf, type StringPair } from "./blocks.ts";
import { copyPair, rewordPair } from "./review.ts";
import { type SourceString, stringsIn, usesString } from "./source-strings.ts";

/**
 * Typing passes through wordings that cannot take a translation along: nothing at all, or "No" on
 * the way to "Not now". For a string that rests at such a wording, this remembers the one that its
 * translations are under.
 */
const detoursOf = memoized((_project: ProjectDocument) => new Map<string, string>());
const keyOf = ({ section, what }: SourceString): string => `${section.id} ${what}`;

/** Moves or copies the translations of each choice or marked string that was reworded. */
export function carryStrings(
  draft: Draft,
  removed: readonly ParsedSection[],
  added: readonly ParsedSection[],
): void {
  const { story } = draft;
  const detours = detoursOf(draft.project);
  const done = new Set<string>();
  const moved = new Set<StringPair>();
  for (const [old, now] of alignLines(removed.flatMap(stringsIn), added.flatMap(stringsIn))) {
    if (old.what === now.what || done.has(now.what)) continue;
    done.add(now.what);
    const source = detours.get(keyOf(old)) ?? old.what;
    detours.delete(keyOf(old));
    if (now.what === "" || pairsOf(story, now.what).length > 0) {
      detours.set(keyOf(now), source);
      continue;
    }
    const isShared = usesString(story, source);
    for (const pair of source === "" ? [] : pairsOf(story, source)) {
      if (isShared || isEngineString(pair) || moved.has(pair)) copyPair(draft, pair, now.what);
      else rewordPair(draft, pair, now.what);
      moved.add(pair);
    }
  }
}
