/**
 * The reader of `%` formats, `[fields]` and `{tags}`, which the engine applies in that order.
 *
 * The Python layer has the only other one, in `core/text.py` and `display/texts.py`. It must: a
 * game builds text while it plays, and its own filters and custom tags are Python that runs in
 * between.
 */

interface Extent {
  readonly from: number;
  readonly to: number;
}

/** A doubled mark, or in a string's source a backslash, and the character that it stands before. */
export interface MarkupEscape extends Extent {
  readonly kind: "escape";
}

/** `%(name)s`, or with no name a lone `%`. */
export interface PercentFormat extends Extent {
  readonly kind: "format";
  readonly name: string | null;
}

/** `[code:format!flags]`. The format and the flags may come in either order. */
export interface TextField extends Extent {
  readonly kind: "field";
  /** As written. It starts right after the bracket. */
  readonly code: string;
  /** The code without the space around it, or the `=` that asks to show it too. */
  readonly expression: string;
  readonly format: string | null;
  readonly flags: string | null;
}

/** `{name=value}`, `{name:option=value}` or `{/name}`. */
export interface TextTag extends Extent {
  readonly kind: "tag";
  readonly name: string;
  readonly value: string | null;
  readonly closes: boolean;
  /** The fields, formats and escapes between its braces. */
  readonly inner: readonly Markup[];
}

/** A `[` or a `{` that nothing closes. It covers the mark alone, and reading goes on after it. */
export interface UnclosedMark extends Extent {
  readonly kind: "unclosed";
  readonly mark: "[" | "{";
}

export type Markup = MarkupEscape | PercentFormat | TextField | TextTag | UnclosedMark;

/** The marks that mean something in a line of dialogue or a choice. */
export const PROSE_MARKS = "%[{";
/** The same in a string's source, whose backslashes have not been read yet. */
export const SOURCE_MARKS = `\\${PROSE_MARKS}`;

const NAMED_FORMAT = /%\((\w+)\)(?:[-#0 +.\d]*[a-zA-Z])?/y;
/** A Python string in a field. In the source of a line, its quotes may be escaped. */
const QUOTED = /\\(["']).*?\\\1|("""|'''|"|')(?:\\.|(?!\2)[^\\])*\2/sy;
const FLAGS = /^[rstiqulcf!]+$/;

/**
 * Finding that a mark is never closed takes reading to the end, so a text is read only up to this
 * many. The engine refuses it at the first.
 */
export const MOST_UNCLOSED_MARKS = 20;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/**
 * Where a field's code ends: at a `]`, `:` or `!` outside its brackets and strings. -1 if it never
 * does.
 */
function codeEnd(text: string, start: number): number {
  let parentheses = 0;
  let brackets = 0;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    const quoted = "\\\"'".includes(character) ? matchAt(QUOTED, text, at) : null;
    if (quoted) at += quoted[0].length - 1;
    else if (character === '"' || character === "'") return -1;
    else if (character === "(") parentheses++;
    else if (character === ")" && parentheses-- === 0) return -1;
    else if (parentheses > 0) continue;
    else if (character === "[") brackets++;
    else if (brackets > 0) brackets -= Number(character === "]");
    else if (character === "]" || character === ":" || (character === "!" && text[at + 1] !== "="))
      return at;
  }
  return -1;
}

function fieldAt(text: string, from: number): TextField | UnclosedMark {
  const end = codeEnd(text, from + 1);
  const close = end < 0 ? -1 : text.indexOf("]", end);
  if (close < 0) return { kind: "unclosed", from, to: from + 1, mark: "[" };
  const code = text.slice(from + 1, end);
  const rest = text.slice(end, close);
  // After a format, a `!` starts the flags only if flags follow: `:!>5` pads with that character.
  const parts =
    /^!(?<flags>[^:]*)(?::(?<format>.*))?$/s.exec(rest) ??
    /^:(?<format>.*?)(?:!(?<flags>[rstiqulcf!]*))?$/s.exec(rest);
  const { format = null, flags = null } = parts?.groups ?? {};
  return {
    kind: "field",
    from,
    to: close + 1,
    code,
    expression: code.trim().replace(/=$/, ""),
    format,
    flags,
  };
}

export const hasValidFlags = ({ flags }: TextField): boolean => flags === null || FLAGS.test(flags);

function tagAt(text: string, from: number, marks: string): TextTag | UnclosedMark {
  // Formats and fields are filled in before tags are read, so a brace inside one ends nothing.
  const innerMarks = marks.replace("{", "");
  const inner: Markup[] = [];
  let close = text.includes("}", from) ? from + 1 : text.length;
  let unclosed = 0;
  while (close < text.length && text[close] !== "}") {
    const found = unclosed < MOST_UNCLOSED_MARKS ? markupAt(text, close, innerMarks) : null;
    if (found) inner.push(found);
    if (found?.kind === "unclosed") unclosed++;
    close = found?.to ?? close + 1;
  }
  if (close >= text.length) return { kind: "unclosed", from, to: from + 1, mark: "{" };
  const [, slash, name = "", value = null] =
    /^(\/?)([^=:]*)[^=]*(?:=(.*))?/s.exec(text.slice(from + 1, close)) ?? [];
  return { kind: "tag", from, to: close + 1, name, value, closes: slash === "/", inner };
}

/** The markup that starts at an offset, if one of `marks` stands there. */
export function markupAt(text: string, from: number, marks = PROSE_MARKS): Markup | null {
  const mark = text[from];
  if (mark === undefined || !marks.includes(mark)) return null;
  if (mark === "\\" || text[from + 1] === mark)
    return { kind: "escape", from, to: Math.min(from + 2, text.length) };
  if (mark === "[") return fieldAt(text, from);
  if (mark === "{") return tagAt(text, from, marks);
  const [format = "%", name = null] = matchAt(NAMED_FORMAT, text, from) ?? [];
  return { kind: "format", from, to: from + format.length, name };
}

const isUnclosed = ({ kind }: Markup): boolean => kind === "unclosed";

const ANY_MARK = /[\\%[{]/g;

/** The markup of a text, in order. What lies between is plain. It accepts any text. */
export function readMarkup(text: string, marks = PROSE_MARKS): Markup[] {
  const all: Markup[] = [];
  let next = matchAt(ANY_MARK, text, 0);
  let unclosed = 0;
  while (next && unclosed < MOST_UNCLOSED_MARKS) {
    const found = markupAt(text, next.index, marks);
    if (found) all.push(found);
    if (found?.kind === "unclosed") unclosed++;
    else if (found?.kind === "tag") unclosed += found.inner.filter(isUnclosed).length;
    next = matchAt(ANY_MARK, text, found?.to ?? next.index + 1);
  }
  return all;
}

/** The fields of a text, those inside tags too. */
export const fieldsIn = (text: string, marks = "["): TextField[] =>
  readMarkup(text, marks.replace("{", "")).filter((markup) => markup.kind === "field");

export const tagsIn = (text: string, marks = PROSE_MARKS): TextTag[] =>
  readMarkup(text, marks).filter((markup) => markup.kind === "tag");

/** The label, image or file that a tag names, and where that name starts. */
export function tagTarget({
  name,
  value,
  to,
}: TextTag): { role: "label" | "image" | "file"; name: string; from: number } | null {
  const role =
    name === "a" ? "label" : name === "image" ? "image" : name === "font" ? "file" : null;
  const named = role === "label" ? /^(?:jump:|call:)?([^:]+)$/.exec(value ?? "")?.[1] : value;
  return role && named ? { role, name: named, from: to - 1 - named.length } : null;
}
