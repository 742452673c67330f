import { distance } from "fastest-levenshtein";
import {
  type FlowGraph,
  type ParsedSection,
  type Problem,
  placeOf,
  type Severity,
  type Site,
  type Span,
  type Story,
} from "../../graph-model/index.ts";
import { sectionIndex } from "../../language/index.ts";
import type { CheckCode } from "./codes.ts";

/** A quick fix as plain data, so that it can leave a worker. `applyFix` carries it out. */
export type Fix = { readonly title: string } & (
  | {
      readonly kind: "edit";
      readonly section: string;
      readonly from: number;
      readonly old: string;
      readonly insert: string;
    }
  | {
      readonly kind: "add-label" | "add-default" | "add-character" | "add-placeholder";
      readonly name: string;
      readonly value?: string;
    }
  | { readonly kind: "untab" | "to-utf8"; readonly file: string }
);

/** A picture or a sound that a line needs. */
export interface Lack {
  readonly kind: "image" | "sound";
  readonly name: string;
  /** Whether the name is a file's path, as against an image's or a sound's own. */
  readonly isPath: boolean;
  /** Where in its section the path is spelled. */
  readonly from?: number;
}

export interface Finding {
  readonly code: CheckCode;
  readonly severity: Severity;
  readonly message: string;
  readonly at: Site | { readonly file: string };
  readonly fixes?: readonly Fix[];
  /** For the art and sound list. */
  readonly lacks?: Lack;
}

export interface CheckedProblem extends Problem {
  readonly code: CheckCode;
  /** The section and its line, which stay right while text above them changes. */
  readonly spot?: { readonly section: string; readonly line: number };
  readonly fixes: readonly Fix[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Context {
  readonly story: Story;
  readonly flow: FlowGraph;
  /** The sections of the scripts that the game loads. */
  readonly sections: readonly ParsedSection[];
  /** Those in `.rpa` archives too. */
  readonly assets: readonly string[];
  /**
   * An archive holds scripts, or could not be read. It may define anything, so no name can be
   * proved missing.
   */
  readonly hasHiddenScripts: boolean;
}

export type Rule = (context: Context) => Finding[];

export const siteOf = (section: ParsedSection, { span }: { readonly span: Span }): Site => ({
  section,
  line: span.line,
});

export const placeName = (story: Story, { section, line }: Site): string =>
  `${section.file}:${placeOf(story, section, line).line}`;

export function editFix(
  title: string,
  section: ParsedSection,
  from: number,
  to: number,
  insert: string,
): Fix {
  return {
    title,
    kind: "edit",
    section: section.id,
    from,
    old: section.text.slice(from, to),
    insert,
  };
}

const escaped = (text: string): string =>
  text.replace(/[^\p{L}\p{N}_ ]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);

/** Where a word stands on a line: as the argument of a call if it is one, or else first. */
function offsetOn({ section, line }: Site, word: string): number {
  const literals = sectionIndex(section).literals.filter(
    (one) => one.line === line && one.body === word,
  );
  const named = literals.find(
    ({ tag, argument }) => tag || (argument && argument.call.name !== "_"),
  );
  if (named) return named.from;
  const lines = section.text.split("\n", line + 1);
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_.])${escaped(word)}(?![\\p{L}\\p{N}_])`, "u");
  const at = lines.at(-1)?.search(pattern) ?? -1;
  return at < 0 ? -1 : lines.slice(0, -1).reduce((sum, above) => sum + above.length + 1, at);
}

/** Swaps a word for another, if it is written plainly on its line, or at `from`. */
export function swapFix(site: Site, old: string, next: string | undefined, from?: number): Fix[] {
  // These would end a string, or mean something in it.
  if (next === undefined || /["'\\[{%]/.test(next)) return [];
  const at = from ?? offsetOn(site, old);
  return at >= 0 && site.section.text.startsWith(old, at)
    ? [editFix(`Change to ${next}`, site.section, at, at + old.length, next)]
    : [];
}

/**
 * Finds the known name that differs from a wrong one only by case or by a typo. A name of fewer
 * than four letters may have `typosInShort` of them.
 */
export function suggester(
  known: () => Iterable<string>,
  typosInShort = 0,
): (wrong: string) => string | undefined {
  let byLowerCase: Map<string, string> | undefined;
  const answers = new Map<string, string | undefined>();
  const search = (wrong: string): string | undefined => {
    byLowerCase ??= new Map([...known()].map((name) => [name.toLowerCase(), name]));
    const allowed = wrong.length < 4 ? typosInShort : wrong.length < 6 ? 1 : 2;
    const lettersOf = (name: string): string => [...name].sort().join("");
    // Two letters in each other's place are one typo.
    const typos = (name: string, edits = distance(name, wrong)): number =>
      edits === 2 && lettersOf(name) === lettersOf(wrong) ? 1 : edits;
    const near = [...byLowerCase.keys()].filter(
      (name) =>
        name[0] === wrong[0] &&
        Math.abs(name.length - wrong.length) <= allowed &&
        typos(name) <= allowed,
    );
    return byLowerCase.get(near.sort((a, b) => typos(a) - typos(b))[0] ?? "");
  };
  return (wrong) => {
    if (!answers.has(wrong)) answers.set(wrong, search(wrong.trim().toLowerCase()));
    return answers.get(wrong);
  };
}

export const didYouMean = (name: string | undefined): string =>
  name === undefined ? "" : ` Did you mean ${name}?`;
