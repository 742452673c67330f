const ESCAPE_OR_CLASS = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]/gu;
const REPEATED_GROUP = /\((?:\?:)?([^()]*)\)(?:[*+]|\{\d+,\})/gu;
const PART = /.(?:[*+?]|\{[\d,]+\})?\??/gu;

const isUnbounded = (part: string): boolean => /^.(?:[*+]|\{\d+,\})/u.test(part);
const isOptional = (part: string): boolean => /^.(?:[*?]|\{0)/u.test(part);

/** Whether nothing in a repeated sequence marks where one repeat ends and the next begins. */
function isAmbiguous(sequence: string): boolean {
  const parts = sequence.match(PART) ?? [];
  return parts.some(
    (part, at) =>
      isUnbounded(part) && (part.startsWith(".") || parts.toSpliced(at, 1).every(isOptional)),
  );
}

/**
 * Whether a regular expression has a repeat within a repeat, such as `(\w+ ?)+`, which takes
 * exponential time on a line that nearly matches. Search runs in the page, and cannot be stopped.
 * Only the usual shapes of this are found.
 */
export function mayNeverFinish(pattern: string): boolean {
  const groups = pattern.replace(ESCAPE_OR_CLASS, "x").matchAll(REPEATED_GROUP);
  return [...groups].some(([, body = ""]) => body.split("|").some(isAmbiguous));
}
