import { perSection, type Site, stringEnd } from "../graph-model/index.ts";
import { countNewlines, lex } from "../importer/index.ts";

/**
 * A `# forkline: …` comment. Settings live in the script, so that they reach git, teammates and CI
 * alike.
 */
export interface Directive extends Site {
  readonly verb: string;
  readonly rest: string;
  /** The comment, with its line if nothing else is on it. */
  readonly from: number;
  readonly to: number;
  /** The first line of the statement that it is on, or that follows it. */
  readonly target: number;
}

function isInString(text: string, from: number, at: number): boolean {
  for (let index = from; index < at && text[index] !== "#"; index++) {
    if (!"\"'`".includes(text.charAt(index))) continue;
    index = stringEnd(text, index) - 1;
    if (index < 0 || index >= at) return true;
  }
  return false;
}

/** Cuts at a `#` that starts a word and is in no string. */
function withoutRemark(rest: string): string {
  for (let index = 0; index < rest.length; index++) {
    const character = rest.charAt(index);
    if (character === "#" && rest.charAt(index - 1).trim() === "")
      return rest.slice(0, index).trim();
    // A quote straight after a word is an apostrophe, as in the name of a state.
    const isQuote = "\"'".includes(character) && !/\w{3}$/.test(rest.slice(0, index));
    if (isQuote) index = Math.max(index, stringEnd(rest, index) - 1);
  }
  return rest.trim();
}

export const directivesIn = perSection((section): Directive[] => {
  const { text } = section;
  if (!text.includes("forkline:")) return [];
  const { lines } = lex(text);
  return [...text.matchAll(/#[ \t]*forkline:[ \t]*(\S*)[ \t]*(.*)/g)].flatMap(
    ({ 0: comment, 1: verb = "", 2: rest = "", index }) => {
      const holder = lines.find(({ lineEnd }) => index < lineEnd);
      if (holder && isInString(text, holder.start, index)) return [];
      const lineStart = text.lastIndexOf("\n", index) + 1;
      const isAlone = text.slice(lineStart, index).trim() === "";
      const [from, to] = isAlone
        ? [lineStart, Math.min(text.length, index + comment.length + 1)]
        : [index, index + comment.length];
      return [
        {
          section,
          line: countNewlines(text, 0, index),
          verb,
          rest: withoutRemark(rest),
          from,
          to,
          target: holder?.line ?? -1,
        },
      ];
    },
  );
});
