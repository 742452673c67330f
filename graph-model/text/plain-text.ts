import { type Markup, readMarkup } from "./markup.ts";

/**
 * Puts something else in the place of each piece of markup that `replacement` gives a string for.
 */
function replaceMarkup(
  text: string,
  marks: string,
  replacement: (markup: Markup) => string | null,
): string {
  let result = "";
  let done = 0;
  for (const markup of readMarkup(text, marks)) {
    const next = replacement(markup);
    if (next === null) continue;
    result += text.slice(done, markup.from) + next;
    done = markup.to;
  }
  return result + text.slice(done);
}

/**
 * A line without its tags and escapes, for a card or a count of words. Fields stay as they are
 * written, and tags are found between brackets too, since a line that was played has no fields.
 */
export function withoutTags(value: string): string {
  if (!/[%[{]/.test(value)) return value;
  const unescaped = value.replace(/([%[])\1/g, "$1");
  return replaceMarkup(unescaped, "{", ({ kind }) =>
    kind === "tag" ? "" : kind === "escape" ? "{" : null,
  );
}

export const withoutFields = (value: string): string =>
  replaceMarkup(value, "[", ({ kind }) => (kind === "field" ? "" : null));
