import { PYTHON_WORDS } from "./keywords.ts";
import { type Token, tokenize } from "./tokens.ts";

const OPENS_EXPRESSION: ReadonlySet<string> = new Set(
  "( [ { - + ~ * ** ` ... not lambda await yield True False None".split(" "),
);

/**
 * A parser's place in some code. A syntax error only clears `isValid`, so that reading goes on
 * after it.
 */
export class TokenStream {
  protected readonly tokens: readonly Token[];
  protected at = 0;
  isValid = true;

  constructor(
    protected readonly code: string,
    from = 0,
  ) {
    this.tokens = tokenize(code, from);
  }

  /** The text of a token that is yet to be read, or "" past the end. */
  protected peek(ahead = 0): string {
    return this.tokens[this.at + ahead]?.text ?? "";
  }

  /** Where the next token starts. */
  protected get start(): number {
    return this.tokens[this.at]?.start ?? this.end;
  }

  /** Where the last token that was read ends. */
  protected get end(): number {
    const last = this.tokens[this.at - 1];
    return last ? last.start + last.text.length : 0;
  }

  protected take(text: string): boolean {
    const found = this.peek() === text;
    if (found) this.at++;
    return found;
  }

  protected expect(text: string): void {
    if (!this.take(text)) this.isValid = false;
  }

  protected isName(ahead = 0): boolean {
    return this.tokens[this.at + ahead]?.type === "name" && !PYTHON_WORDS.has(this.peek(ahead));
  }

  protected startsExpression(ahead = 0): boolean {
    const type = this.tokens[this.at + ahead]?.type;
    return (
      type === "string" ||
      type === "number" ||
      this.isName(ahead) ||
      OPENS_EXPRESSION.has(this.peek(ahead))
    );
  }

  /**
   * Reads items with a separator between them until `isDone`, passing over any token that starts
   * none.
   */
  protected separated<Item>(separator: string, isDone: () => boolean, read: () => Item): Item[] {
    const items: Item[] = [];
    while (this.at < this.tokens.length && !isDone()) {
      const before = this.at;
      items.push(read());
      if (this.take(separator) || this.at >= this.tokens.length || isDone()) continue;
      this.isValid = false;
      if (this.at === before) this.at++;
    }
    return items;
  }
}
