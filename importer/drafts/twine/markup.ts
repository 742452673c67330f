import { decodeHTML } from "entities";
import { UserError } from "../../../graph-model/index.ts";
import { LIMITS } from "../../limits.ts";
import { EMPHASIS_OF_HTML } from "../runs.ts";
import { type Formula, note, unconverted } from "../shape.ts";
import { assignmentsOf, formulaOf, STORY_VARIABLE } from "./formulas.ts";
import { linkTo, type PassageNode, textNode, variableNode } from "./nodes.ts";

/** A place in one passage's text. */
export class Scanner {
  at = 0;
  private depth = 0;
  private readonly temporaries: ReadonlySet<string>;
  /** The endings that the rest of the text lacks, so that none is looked for twice. */
  private readonly missing = new Set<string>();

  constructor(
    readonly text: string,
    private readonly passage: string,
  ) {
    this.temporaries = new Set(text.match(/\b_[a-z]\w{0,40}(?= to | ?=[^=])/gi));
  }

  /** Passes over the name of a temporary variable. Any other `_word` is only a word. */
  takeTemporary(): string | null {
    const from = this.at;
    const name = this.take(/\b_[a-z]\w*/iy)?.[0] ?? "";
    if (this.temporaries.has(name)) return name;
    this.at = from;
    return null;
  }

  /** Passes over what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Passes over an opener, a closer and what is between, and gives that. */
  between(opener: string, closer: string): string | null {
    if (!this.text.startsWith(opener, this.at) || this.missing.has(closer)) return null;
    const from = this.at + opener.length;
    const to = this.text.indexOf(closer, from);
    if (to < 0) this.missing.add(closer);
    else this.at = to + closer.length;
    return to < 0 ? null : this.text.slice(from, to);
  }

  nested<Result>(read: () => Result): Result {
    if (++this.depth > LIMITS.draftNesting)
      throw new UserError(
        `The passage ${this.passage} is nested more than ${LIMITS.draftNesting} deep, which is the limit.`,
      );
    const result = read();
    this.depth--;
    return result;
  }
}

/** What is between a link's brackets: `Target`, `Text|Target`, `Text->Target` or `Target<-Text`. */
export function linkParts(inside: string): { text: string; target: string } {
  const parts = (at: number, length: number) => [
    inside.slice(0, at).trim(),
    inside.slice(at + length).trim(),
  ];
  const [left = "", right = ""] = inside.includes("->")
    ? parts(inside.lastIndexOf("->"), 2)
    : inside.includes("<-")
      ? parts(inside.indexOf("<-"), 2).reverse()
      : inside.includes("|")
        ? parts(inside.lastIndexOf("|"), 1)
        : [inside.trim(), inside.trim()];
  return { text: left || right, target: right || left };
}

/** Reads `[[link]]`, or SugarCube's `[[link][$a to 1]]`, given what is inside. */
function linkNodes(inside: string): PassageNode[] {
  const [link = "", ...rest] = inside.split("][");
  const { text, target } = linkParts(link);
  const setter = rest.join("][");
  if (/^(?:[a-z]+:\/\/|mailto:|\$\p{L}|previous\(\)$)/u.test(target) || target === "")
    return [textNode(text), unconverted("a link to no fixed passage", `[[${inside}]]`)];
  const effects = setter ? (assignmentsOf(setter) ?? [unconverted("a link's effect", setter)]) : [];
  return [linkTo(text, target, effects)];
}

const BREAKS_LINE = /^(?:br|p|div|li|tr|h[1-6r]|center|blockquote)$/;

function htmlNodes(
  scanner: Scanner,
  [written, slash, name = "", rest = ""]: RegExpExecArray,
): PassageNode[] {
  const tag = name.toLowerCase();
  const emphasis = EMPHASIS_OF_HTML.get(tag);
  if (!slash && /^(?:script|style)$/.test(tag))
    return [unconverted("HTML", `${written}${scanner.between("", `</${name}>`) ?? ""}`)];
  const target = /\sdata-passage=["']([^"']+)/.exec(rest)?.[1];
  const text = target && scanner.between("", `</${name}>`);
  if (target && text) return [linkTo(text, target)];
  const isPlain = rest.replace("/", "").trim() === "";
  const isKnown = emphasis || BREAKS_LINE.test(tag) || /^(?:span|[ou]l)$/.test(tag);
  const kept = isPlain && (isKnown || slash) ? [] : [unconverted("HTML", written)];
  if (emphasis) return [...kept, { kind: "emphasis", emphasis, isOn: !slash }];
  return BREAKS_LINE.test(tag) ? [{ kind: "break" }, ...kept] : kept;
}

/** A `$name`, with any property or index after it. */
const SHOWN_VARIABLE = new RegExp(
  `(${STORY_VARIABLE})((?:\\.[a-z_]\\w*|\\[[^[\\]\\n]{1,40}\\])*)`,
  "uy",
);

/** Reads the next thing that every story format has: a link, a comment, HTML or words. */
export function commonNodes(scanner: Scanner, showsVariables = true): PassageNode[] {
  const isLink = /^\[\[(?!\[)/.test(scanner.text.slice(scanner.at, scanner.at + 3));
  const link = isLink ? scanner.between("[[", "]]") : null;
  if (link !== null) return linkNodes(link);
  const comment = scanner.between("<!--", "-->");
  if (comment !== null) return [note(comment.trim())];
  if (scanner.take(/\\[ \t]*\n|\n[ \t]*\\/y)) return [];
  if (scanner.take(/\n/y)) return [{ kind: "break" }];
  const html = scanner.take(/<(\/?)([a-z][\w-]*)((?:\s[^<>]*|\/)?)>/iy);
  if (html) return htmlNodes(scanner, html);
  const entity = scanner.take(/&#?\w{1,30};/y);
  if (entity) return [textNode(decodeHTML(entity[0]))];
  const [shown, name = "", property] = (showsVariables && scanner.take(SHOWN_VARIABLE)) || [];
  if (shown && property) return [textNode(shown), unconverted("a part of a variable", shown)];
  const variable = name || scanner.takeTemporary();
  if (variable) return [variableNode(variable)];
  return [textNode(scanner.take(/[\p{L}\p{N} ,.]+|./suy)?.[0] ?? "")];
}

/** A condition that cannot be converted never holds, and says so, until the writer mends it. */
export function conditionOf(source: string, macro: string, marks: PassageNode[]): Formula {
  const formula = formulaOf(source);
  if (!formula) marks.push(unconverted("a condition, written as False below", macro));
  return formula ?? ["False"];
}

export const negated = (formula: Formula): Formula =>
  formula.length === 1 ? ["not", ...formula] : ["not", "(", ...formula, ")"];
