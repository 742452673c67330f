import { type ParsedSection, perSection, type Site, stringEnd } from "../graph-model/index.ts";
import { countNewlines, lex } from "../importer/index.ts";

export interface FoundComment extends Site {
  /** What the groups of the pattern matched. */
  readonly groups: readonly string[];
  /** The comment, with its line if nothing else is on it. */
  readonly from: number;
  readonly to: number;
  /** The first line of the statement that it is on, or that follows it. */
  readonly target: number;
}

/**
 * A `# forkline: …` comment. Settings live in the script, so that they reach git, teammates and CI
 * alike.
 */
export interface Directive extends FoundComment {
  readonly verb: string;
  readonly rest: string;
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

/** The comments that a pattern matches, from their `#` to the end of their line. */
export function commentsMatching(section: ParsedSection, pattern: RegExp): FoundComment[] {
  const { text } = section;
  const search = new RegExp(pattern, `${pattern.flags}g`);
  const lines = pattern.test(text) ? lex(text).lines : [];
  const found: FoundComment[] = [];
  for (let match = search.exec(text); match; match = search.exec(text)) {
    const { index } = match;
    const holder = lines.find(({ lineEnd }) => index < lineEnd);
    if (holder && isInString(text, holder.start, index)) {
      // A real comment may follow the string on its line.
      search.lastIndex = index + 1;
      continue;
    }
    const lineStart = text.lastIndexOf("\n", index) + 1;
    const isAlone = text.slice(lineStart, index).trim() === "";
    found.push({
      section,
      line: countNewlines(text, 0, index),
      groups: match.slice(1),
      from: isAlone ? lineStart : index,
      to: isAlone ? Math.min(text.length, search.lastIndex + 1) : search.lastIndex,
      target: holder?.line ?? -1,
    });
  }
  return found;
}

export const directivesIn = perSection((section): Directive[] =>
  section.text.includes("forkline:")
    ? commentsMatching(section, /#[ \t]*forkline:[ \t]*(\S*)[ \t]*(.*)/).map((comment) => {
        const [verb = "", rest = ""] = comment.groups;
        return { ...comment, verb, rest: withoutRemark(rest) };
      })
    : [],
);
