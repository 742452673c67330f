import type { Range } from "../source.ts";
import type { StringPart } from "./tree.ts";

export interface Token {
  readonly type: "name" | "string" | "number" | "symbol";
  readonly text: string;
  readonly start: number;
}

const BACKSLASH = 92;
const FORMAT_PREFIX = /(?:^|\W)(?:r?f|fr)$/i;

/** Just past the string literal whose opening quote is at `start`, or -1 when it never closes. */
export function stringEnd(text: string, start: number): number {
  const mark = text.charCodeAt(start);
  const triple = text.charCodeAt(start + 1) === mark && text.charCodeAt(start + 2) === mark;
  if (
    !triple &&
    text.charCodeAt(start - 1) > 64 &&
    FORMAT_PREFIX.test(text.slice(Math.max(0, start - 3), start))
  ) {
    const end = formatStringEnd(text, start);
    if (end >= 0) return end;
  }
  for (let at = start + (triple ? 3 : 1); at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === mark && !triple) return at + 1;
    else if (code === mark && text.charCodeAt(at + 1) === mark && text.charCodeAt(at + 2) === mark)
      return at + 3;
  }
  return -1;
}

/** Since Python 3.12, the fields of an f-string may reuse its own quote. */
function formatStringEnd(text: string, start: number): number {
  let depth = 0;
  let inner = "";
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    const character = text.charAt(at);
    if (character === "\\") at++;
    else if (inner) inner = character === inner ? "" : inner;
    else if (depth === 0 && character === text[start]) return at + 1;
    else if (depth === 0 && character === "{" && text[at + 1] === "{") at++;
    else if (character === "{") depth++;
    else if (character === "}" && depth > 0) depth--;
    else if (depth > 0 && (character === '"' || character === "'")) inner = character;
  }
  return -1;
}

const NAME = /[\p{L}\p{Nl}_][\p{L}\p{M}\p{N}_]*/u;
const NUMBER = /0[xob][\da-f_]+l?|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[-+]?\d+)?[jl]?/;
const SYMBOL = /(?:\*\*|\/\/|<<|>>)=?|[-+*/%&|^@<>=!:]=|<>|->|\.\.\.|[^\s\\]/;
const TOKEN = new RegExp(
  `#[^\\n]*|([rubf]{0,2})["']|(${NAME.source})|(${NUMBER.source})|${SYMBOL.source}`,
  "giu",
);

/** Splits code into tokens, from an offset. It accepts any text. */
export function tokenize(code: string, from = 0): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = from;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    const [text, prefix, name, number] = match;
    const start = match.index;
    if (prefix !== undefined) {
      const end = stringEnd(code, start + prefix.length);
      TOKEN.lastIndex = end < 0 ? code.length : end;
      tokens.push({ type: "string", text: code.slice(start, TOKEN.lastIndex), start });
    } else if (!text.startsWith("#")) {
      tokens.push({ type: name ? "name" : number ? "number" : "symbol", text, start });
    }
  }
  return tokens;
}

/** Null for a string that is never closed. */
export function stringPart({ text, start }: Token): StringPart | null {
  const prefix = text.slice(0, text.search(/["']/));
  if (stringEnd(text, prefix.length) < 0) return null;
  const quotes = text.startsWith(text.charAt(prefix.length).repeat(3), prefix.length) ? 3 : 1;
  const opening = prefix.length + quotes;
  return {
    prefix,
    body: text.slice(opening, -quotes),
    bodyFrom: start + opening,
    from: start,
    to: start + text.length,
  };
}

/** The insides of an f-string's fields, those within a format such as `{a:{width}}` included. */
export function formatFields({ prefix, body, bodyFrom }: StringPart): Range[] {
  const fields: Range[] = [];
  const open: { from: number; brackets: number; inFormat: boolean }[] = [];
  for (let at = /f/i.test(prefix) ? 0 : body.length; at < body.length; at++) {
    const character = body.charAt(at);
    const field = open.at(-1);
    if (!field && body.startsWith("{{", at)) at++;
    else if (!field && body.startsWith("\\N{", at)) at += 2;
    else if (!field || field.inFormat) {
      if (character === "{") open.push({ from: at + 1, brackets: 0, inFormat: false });
      else if (character === "}") open.pop();
    } else if (character === '"' || character === "'") at = Math.max(at, stringEnd(body, at) - 1);
    else if (field.brackets === 0 && (character === ":" || character === "}")) {
      fields.push({ from: bodyFrom + field.from, to: bodyFrom + at });
      if (character === ":") field.inFormat = true;
      else open.pop();
    } else field.brackets += Number("([{".includes(character)) - Number(")]}".includes(character));
  }
  return fields;
}
