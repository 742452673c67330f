import { type Prose, type Site, TEXT_TAGS } from "../../../graph-model/index.ts";
import type { MarkupFault } from "../../../language/index.ts";
import { didYouMean, editFix, type Fix, suggester } from "../finding.ts";

export interface Marked extends Site {
  readonly prose: Pick<Prose, "value" | "range">;
  /** It continues the line before, whose tags it may close. */
  readonly extends: boolean;
}

const knownTag = suggester(() => TEXT_TAGS);

export function markupMessage({ message, unknownTag }: MarkupFault): string {
  const meant = unknownTag && knownTag(unknownTag.name);
  return message + didYouMean(meant && `{${unknownTag.closes ? "/" : ""}${meant}}`);
}

/** None if the line has the faulty text twice, since it is not known which one is meant. */
export function markupFixes({ section, prose: { range } }: Marked, { mend }: MarkupFault): Fix[] {
  if (!mend) return [];
  const { title, old, next } = mend;
  if (old === null) return [editFix(title, section, range.to, range.to, next)];
  const source = section.text.slice(range.from, range.to);
  const at = source.indexOf(old);
  return at >= 0 && at === source.lastIndexOf(old)
    ? [editFix(title, section, range.from + at, range.from + at + old.length, next)]
    : [];
}
