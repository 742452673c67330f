import { parseExpression } from "../python/index.ts";
import { type Markup, readMarkup, tagsIn } from "./markup.ts";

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

/** The tags that put a gap between what stands before and after them. */
const PARTS_WORDS = /^(p|space|vspace|image|clear)$/;

/**
 * A line without its tags and escapes, for a card or a count of words. Fields stay as they are
 * written, and tags are found between brackets too, since a line that was played has no fields.
 */
export function withoutTags(value: string): string {
  if (!/[%[{]/.test(value)) return value;
  const unescaped = value.replace(/([%[])\1/g, "$1");
  let result = "";
  let hasGap = false;
  const add = (text: string): void => {
    if (text === "") return;
    result += hasGap && /\S$/.test(result) && /^\S/.test(text) ? ` ${text}` : text;
    hasGap = false;
  };
  let done = 0;
  for (const markup of readMarkup(unescaped, "{")) {
    add(unescaped.slice(done, markup.from));
    if (markup.kind !== "tag") add("{");
    else hasGap ||= PARTS_WORDS.test(markup.name);
    done = markup.to;
  }
  add(unescaped.slice(done));
  return result;
}

/**
 * A line without what players do not read as part of it: the readings above ruby text, words that
 * are only for self-voicing, and all that follows `{done}`. The other tags stay.
 */
export function withoutAsides(value: string): string {
  if (!value.includes("{")) return value;
  let result = "";
  let from: number | null = 0;
  for (const { name, closes, from: start, to } of tagsIn(value)) {
    if (name !== "done" && name !== "rt" && name !== "art" && name !== "alt") continue;
    if (from !== null) result += value.slice(from, start);
    if (name === "done") return result;
    from = closes ? to : null;
  }
  return from === null ? result : result + value.slice(from);
}

/** The engine looks a string's translation up this way too, if it finds none for the whole. */
export const withoutContext = (value: string): string =>
  value.includes("{#")
    ? replaceMarkup(value, "{", (tag) => (tag.kind === "tag" && tag.name[0] === "#" ? "" : null))
    : value;

/** Puts one word in the place of each value that is filled in while the game plays. */
export const withOneWordFields = (value: string): string =>
  replaceMarkup(value, "%[", (markup) => {
    if (markup.kind === "format") return markup.name && "x";
    return markup.kind === "field" && parseExpression(markup.expression).isValid ? "x" : null;
  });

export const withoutFields = (value: string): string =>
  replaceMarkup(value, "[", ({ kind }) => (kind === "field" ? "" : null));
