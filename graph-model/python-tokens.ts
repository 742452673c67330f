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
  if (!triple && text.charCodeAt(start - 1) > 64 && FORMAT_PREFIX.test(text.slice(Math.max(0, start - 3), start))) {
    const end = formatStringEnd(text, start);
    if (end >= 0) return end;
  }
  for (let at = start + (triple ? 3 : 1); at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === mark && !triple) return at + 1;
    else if (code === mark && text.charCodeAt(at + 1) === mark && text.charCodeAt(at + 2) === mark) return at + 3;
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

const TOKEN =
  /#[^\n]*|([rubf]{0,2})["']|([\p{L}_][\p{L}\p{M}\p{N}_]*)|(\d[\w.]*)|(?:\*\*|\/\/|<<|>>|[-+*/%&|^<>=!:])=|\*\*|[^\s\\]/giu;

/** Splits Python, or a line of screen language, into tokens. It accepts any text. */
export function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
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

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", "\n": "", "\\": "\\", '"': '"', "'": "'" };

/** What `_p()` makes of its text: lines run together, and each blank one parts two paragraphs. */
function paragraphs(text: string): string {
  const trimmed = text.split("\n").map((line) => line.trim());
  return trimmed
    .filter((line, at) => line !== "" || (at > 0 && at < trimmed.length - 1))
    .map((line, at, lines) => (line === "" ? "\n\n" : lines[at + 1] && !/\{p[^}]*\}$/.test(line) ? `${line} ` : line))
    .join("");
}

/** The value of Python source that is only a string literal, perhaps marked for translation with `_()` or `_p()`. */
export function stringValue(source: string): string | null {
  const [, mark, inner = source] = /^\s*(_p|_{0,2})\((.*)\)\s*$/s.exec(source) ?? [];
  const tokens = tokenize(inner);
  if (tokens.length === 0) return null;
  let value = "";
  for (const token of tokens) {
    const [, prefix, , body] = /^([ru]{0,2})("""|'''|"|')(.*)\2$/is.exec(token.text) ?? [];
    if (prefix === undefined || body === undefined) return null;
    value += /r/i.test(prefix)
      ? body
      : body.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/gs, (whole, code: string) =>
          code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? whole),
        );
  }
  return mark === "_p" ? paragraphs(value) : value;
}
