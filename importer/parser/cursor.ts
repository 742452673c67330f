import { type RawLine, stringEnd } from "../../graph-model/index.ts";

/**
 * Thrown to give up on one statement. It is not an Error, since a stack trace costs more than a
 * parse.
 */
export class SyntaxFault {
  constructor(readonly message: string) {}
}

const LETTER = "a-zA-Z_\\u00a0-\\ufffd";
const SPACE = /(?:\s|\\\n)*/y;
const WORD = new RegExp(`[${LETTER}][0-9${LETTER}]*`, "y");
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
const IMAGE_WORD = new RegExp(`[-0-9${LETTER}]+`, "y");
/** Outside brackets, the engine knows no `0xff` or `1_000`. */
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const INTEGER = /[+-]?\d+/y;
const OPERATOR =
  /<>|<<|>>|[<>!=:]=|\*\*|\/\/|[-+*/%~@<>|^&]|(?:or|and|not|in|is)(?![\p{L}\p{N}_])/uy;
const STRING_START = /[rubf]{0,2}(?=["'`])/iy;

export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  "as",
  "if",
  "in",
  "return",
  "with",
  "while",
]);
const IMAGE_CLAUSES: ReadonlySet<string> = new Set([
  "at",
  "behind",
  "onlayer",
  "zorder",
  "transform",
]);

/**
 * Reads one logical line from left to right. A method that finds nothing returns null and consumes
 * nothing.
 */
export class Cursor {
  readonly text: string;
  at = 0;

  constructor(readonly line: RawLine) {
    this.text = line.text;
  }

  /** The offset of the next token in the section. */
  get offset(): number {
    return this.line.span.start + this.skipSpace();
  }

  skipSpace(): number {
    const { text } = this;
    while (this.at < text.length && text.charCodeAt(this.at) === 32) this.at++;
    const code = this.at < text.length ? text.charCodeAt(this.at) : 33;
    if (code > 32 && code < 127 && code !== 92) return this.at;
    SPACE.lastIndex = this.at;
    if (SPACE.test(this.text)) this.at = SPACE.lastIndex;
    return this.at;
  }

  get done(): boolean {
    return this.skipSpace() >= this.text.length;
  }

  fail(expected: string): never {
    const rest = this.text.slice(this.skipSpace()).split("\n")[0] ?? "";
    const found = rest
      ? `found "${rest.length > 30 ? `${rest.slice(0, 30).toWellFormed()}…` : rest}"`
      : "the line ends";
    throw new SyntaxFault(`Expected ${expected}, but ${found}.`);
  }

  finish(): void {
    if (!this.done) this.fail("the end of the line");
  }

  match(pattern: RegExp): string | null {
    const start = this.skipSpace();
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return null;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  symbol(symbol: string): boolean {
    const found = this.text.startsWith(symbol, this.skipSpace());
    if (found) this.at += symbol.length;
    return found;
  }

  keyword(word: string): boolean {
    const start = this.skipSpace();
    const found =
      this.text.startsWith(word, start) &&
      !WORD_CHARACTER.test(this.text.charAt(start + word.length));
    if (found) this.at += word.length;
    return found;
  }

  oneOf<Word extends string>(words: readonly Word[]): Word | null {
    for (const word of words) if (this.keyword(word)) return word;
    return null;
  }

  word(): string | null {
    return this.match(WORD);
  }

  /** Runs a reader, and goes back if it finds nothing. */
  attempt<Value>(read: () => Value | null): Value | null {
    const start = this.at;
    const value = read();
    if (value === null) this.at = start;
    return value;
  }

  private unreserved(pattern: RegExp, inImage: boolean): string | null {
    const start = this.at;
    const word = this.match(pattern);
    if (word === null) return null;
    const startsString =
      (word === "r" || word === "u" || word === "ur") && /["'`]/.test(this.text.charAt(this.at));
    if (!startsString && !RESERVED_WORDS.has(word) && !(inImage && IMAGE_CLAUSES.has(word)))
      return word;
    this.at = start;
    return null;
  }

  name(): string | null {
    return this.unreserved(WORD, false);
  }

  imageWord(): string | null {
    return this.unreserved(IMAGE_WORD, true);
  }

  dottedName(): string | null {
    let name = this.name();
    while (name !== null && this.symbol("."))
      name += `.${this.word() ?? this.fail("a name after the dot")}`;
    return name;
  }

  integer(): number | null {
    const digits = this.match(INTEGER);
    return digits === null ? null : Number(digits);
  }

  rest(): string {
    const rest = this.text.slice(this.skipSpace());
    this.at = this.text.length;
    return rest;
  }

  private skipString(): boolean {
    if (this.match(STRING_START) === null) return false;
    const end = stringEnd(this.text, this.at);
    this.at = end < 0 ? this.text.length : end;
    return true;
  }

  /**
   * Python, as written, up to one of the delimiters outside brackets and strings, or to the end.
   */
  until(delimiters: string): string {
    const start = this.skipSpace();
    for (let depth = 0; this.at < this.text.length; ) {
      const character = this.text.charAt(this.at);
      if (depth === 0 && delimiters.includes(character)) break;
      if ("\"'`".includes(character)) this.skipString();
      else {
        depth += Number("([{".includes(character)) - Number(")]}".includes(character));
        this.at++;
      }
    }
    return this.text.slice(start, this.at);
  }

  private skipBrackets(): boolean {
    if (!/[([{]/.test(this.text.charAt(this.skipSpace()))) return false;
    this.at++;
    this.until(")]}");
    this.at = Math.min(this.at + 1, this.text.length);
    return true;
  }

  /**
   * What the engine calls a simple expression: it ends where no operator joins it to the next word.
   */
  expression({ operators = true, inImage = false } = {}): string | null {
    const start = this.skipSpace();
    let end = start;
    do {
      while (operators && this.match(OPERATOR) !== null);
      if (
        !this.skipString() &&
        !this.unreserved(WORD, inImage) &&
        !this.match(NUMBER) &&
        !this.skipBrackets()
      )
        break;
      do end = this.at;
      while (
        this.symbol(".") ? (this.word() ?? this.fail("a name after the dot")) : this.skipBrackets()
      );
    } while (operators && this.match(OPERATOR) !== null);
    this.at = end;
    return end > start ? this.text.slice(start, end) : null;
  }

  needExpression(after: string): string {
    return this.expression() ?? this.fail(`a value after "${after}"`);
  }
}
