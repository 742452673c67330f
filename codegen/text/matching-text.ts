import { messageOf, readMarkup, UserError } from "../../graph-model/index.ts";
import { escapeRegExp } from "./quote.ts";

export interface Query {
  readonly text: string;
  /** `dialogue` is the words of lines and choices as players see them. `script` is the source. */
  readonly scope: "dialogue" | "script";
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
  readonly regex?: boolean;
  readonly translations?: boolean;
  /** Whether a replacement takes the capitals of what it replaces. */
  readonly keepCase?: boolean;
}

export interface Match {
  readonly from: number;
  readonly to: number;
  readonly replacement: string;
}

const WORD = "[\\p{L}\\p{M}\\p{N}_]";

/** An opening quote does not find a closing one, so that each can be replaced by itself. */
const ALIKE: Readonly<Record<string, string>> = {
  "'": "['‘’]",
  "‘": "['‘]",
  "’": "['’]",
  '"': '["“”]',
  "“": '["“]',
  "”": '["”]',
};

function sourceOf({ text, regex, scope }: Query): string {
  if (regex) return text;
  const literal = escapeRegExp(text);
  // In the source, a straight quote is syntax and a curly one is not.
  if (scope === "script") return literal;
  return [...literal].map((character) => ALIKE[character] ?? character).join("");
}

/** It throws a UserError for a bad pattern. */
export function patternOf(query: Query): RegExp {
  const source = sourceOf(query);
  try {
    return new RegExp(
      query.wholeWord ? `(?<!${WORD})(?:${source})(?!${WORD})` : source,
      query.matchCase ? "gmu" : "gimu",
    );
  } catch (error) {
    throw new UserError(`That is not a valid pattern: ${messageOf(error).replace(/^.*: /, "")}.`);
  }
}

/** Changes each match of a pattern to capitals, except in fields and tags. */
function raised(text: string, letters: RegExp): string {
  const markup = readMarkup(text);
  return text.replace(letters, (letter: string, at: number) =>
    markup.some(({ from, to }) => from <= at && at < to) ? letter : letter.toUpperCase(),
  );
}

/** A letter with nothing but tags and punctuation before it. */
const FIRST_LETTER = /(?<=^(?:\{[^}]*\}|[^\p{L}\p{N}{])*)\p{L}/u;

function withCapitalsOf(found: string, replacement: string): string {
  const words = found.match(/\p{L}[\p{L}\p{M}'’]*/gu) ?? [];
  const capitalised = words.map((word) => /^\p{Lu}/u.test(word));
  if (/\p{Lu}.*\p{Lu}/su.test(found) && !/\p{Ll}/u.test(found))
    return raised(replacement, /\p{L}/gu);
  if (words.length > 1 && capitalised.every(Boolean))
    return raised(replacement, /(?<![\p{L}\p{M}'’])\p{L}/gu);
  return capitalised[0] ? raised(replacement, FIRST_LETTER) : replacement;
}

function replacementFor(match: RegExpExecArray, query: Query, typed: string): string {
  const [found] = match;
  let text = query.regex
    ? typed.replace(/\$([$&\d])/g, (_, key: string) =>
        key === "$" ? key : (match[key === "&" ? 0 : Number(key)] ?? ""),
      )
    : typed;
  // A line that is written with curly apostrophes stays so.
  if (!query.regex && found.includes("’") && !query.text.includes("’"))
    text = text.replace(/(?<=\p{L})'(?=\p{L})/gu, "’");
  return query.keepCase ? withCapitalsOf(found, text) : text;
}

/** The matches in a line. In a pattern's replacement, `$1` and `$&` stand for what was found. */
export function matchesOf(text: string, query: Query, replacement: string): Match[] {
  return [...text.matchAll(patternOf(query))].map((match) => ({
    from: match.index,
    to: match.index + match[0].length,
    replacement: replacementFor(match, query, replacement),
  }));
}
