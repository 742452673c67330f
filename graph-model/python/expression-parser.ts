import { TokenStream } from "./token-stream.ts";
import { formatFields, stringPart } from "./tokens.ts";
import type { ComprehensionLoop, Expression, PythonParameter, StringPart } from "./tree.ts";

/** From the loosest to the tightest. The empty rows are those of `not` and of signs. */
const LEVELS = [
  "or",
  "and",
  "",
  "< > <= >= == != <> in is not",
  "|",
  "^",
  "&",
  "<< >>",
  "+ -",
  "* / // % @",
  "",
  "**",
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((row, level) => (row.match(/\S+/g) ?? []).map((one) => [one, level])),
);
const NOT_LEVEL = 2;
const BITWISE_LEVEL = 4;
const SIGN_LEVEL = 10;
/** Deeper than Python itself goes, and shallow enough for the stack of whatever walks the tree. */
const MOST_DEPTH = 500;

export class ExpressionParser extends TokenStream {
  /** Set in the header of a `with`, `except` or `case`. */
  protected allowsAs = false;
  private depth = 0;

  /** All of the code, as what could stand between square brackets. */
  whole(): Expression {
    const from = this.start;
    const items = this.separated(
      ",",
      () => false,
      () => this.item(),
    );
    return this.tupleOf(items, from);
  }

  /** One item, or a tuple without brackets. */
  protected list(read = (): Expression => this.item()): Expression {
    const from = this.start;
    const items = [read()];
    while (this.take(",") && this.startsExpression()) items.push(read());
    return this.tupleOf(items, from);
  }

  private tupleOf(items: Expression[], from: number): Expression {
    const [only] = items;
    return only && items.length === 1 && this.peek(-1) !== ","
      ? only
      : { kind: "tuple", items, from, to: this.end };
  }

  /** It stops before the `in` of a loop. */
  protected target(): Expression {
    return this.starred(() => this.operation(BITWISE_LEVEL));
  }

  private starred(read: () => Expression): Expression {
    const from = this.start;
    const operator = this.peek();
    if (!this.take("*") && !this.take("**")) return read();
    return { kind: "unary", operator, value: read(), from, to: this.end };
  }

  protected item(): Expression {
    const value = this.starred(() => this.expression());
    const { from } = value;
    if (this.take(":="))
      return { kind: "named", target: value, value: this.expression(), from, to: this.end };
    if (this.allowsAs && this.take("as"))
      return { kind: "named", value, target: this.target(), from, to: this.end };
    return this.comprehension(value);
  }

  private comprehension(value: Expression): Expression {
    const loops: ComprehensionLoop[] = [];
    while (this.take("for") || (this.peek(1) === "for" && this.take("async") && this.take("for"))) {
      const target = this.list(() => this.target());
      this.expect("in");
      const source = this.operation();
      const conditions: Expression[] = [];
      while (this.take("if")) conditions.push(this.operation());
      loops.push({ target, source, conditions });
    }
    return loops.length > 0
      ? { kind: "comprehension", value, loops, from: value.from, to: this.end }
      : value;
  }

  protected expression(): Expression {
    return this.nested(() => {
      const from = this.start;
      if (this.take("lambda")) {
        const parameters = this.parameters(":");
        return { kind: "lambda", parameters, value: this.expression(), from, to: this.end };
      }
      if (this.take("yield")) {
        this.take("from");
        const value = this.startsExpression() ? this.list() : this.nothing();
        return { kind: "unary", operator: "yield", value, from, to: this.end };
      }
      const value = this.operation();
      if (!this.take("if")) return value;
      const test = this.operation();
      this.expect("else");
      return { kind: "conditional", value, test, otherwise: this.expression(), from, to: this.end };
    });
  }

  private nested(read: () => Expression): Expression {
    if (this.depth >= MOST_DEPTH) return this.missing();
    this.depth++;
    const node = read();
    this.depth--;
    return node;
  }

  /**
   * Reads up to and past `closer`. Those of a lambda end at a colon, and so have no annotations.
   */
  protected parameters(closer: ":" | ")"): PythonParameter[] {
    return this.enclosed(closer, (): PythonParameter | null => {
      const isMarked = this.take("*") || this.take("**") || this.take("/");
      if (isMarked && !this.isName() && this.peek(-1) !== "**") return null;
      const target = this.peek() === "(" ? this.atom() : this.name();
      const annotation = closer === ")" && this.take(":") ? this.item() : null;
      return { target, annotation, fallback: this.take("=") ? this.expression() : null };
    }).filter((parameter) => parameter !== null);
  }

  protected operation(lowest = 0): Expression {
    let left = this.nested(() => this.unary(lowest));
    for (let level = this.nextLevel(); level >= lowest; level = this.nextLevel()) {
      const items = [left];
      const operators: string[] = [];
      while (this.nextLevel() === level) {
        const first = this.peek();
        this.at++;
        const hasSecond =
          (first === "not" && this.take("in")) || (first === "is" && this.take("not"));
        operators.push(hasSecond ? `${first} ${this.peek(-1)}` : first);
        items.push(
          first === "**"
            ? this.nested(() => this.operation(SIGN_LEVEL))
            : this.operation(level + 1),
        );
      }
      left = { kind: "operation", operators, items, from: left.from, to: this.end };
    }
    return left;
  }

  private nextLevel(): number {
    return this.peek() === "not" && this.peek(1) !== "in"
      ? -1
      : (PRECEDENCE.get(this.peek()) ?? -1);
  }

  private unary(lowest: number): Expression {
    const from = this.start;
    const operator = this.peek();
    const isNot = operator === "not";
    if (!isNot && operator !== "-" && operator !== "+" && operator !== "~" && operator !== "await")
      return this.primary();
    if (isNot && lowest > NOT_LEVEL) this.isValid = false;
    this.at++;
    return {
      kind: "unary",
      operator,
      value: this.operation(isNot ? NOT_LEVEL : SIGN_LEVEL),
      from,
      to: this.end,
    };
  }

  /** An atom with the attributes, calls and subscripts that follow it. */
  protected primary(): Expression {
    let node = this.atom();
    const { from } = node;
    for (let depth = this.depth; depth < MOST_DEPTH && node.kind !== "missing"; depth++) {
      if (this.take("(")) {
        node = {
          kind: "call",
          callee: node,
          items: this.enclosed(")", () => this.argument()),
          from,
          to: this.end,
        };
      } else if (this.take("[")) {
        const items = this.enclosed("]", () => this.colons(true));
        if (items.length === 0) this.isValid = false;
        node = { kind: "subscript", owner: node, items, from, to: this.end };
      } else if (this.take(".")) {
        const word = this.name();
        if (word.kind === "name")
          node = { kind: "attribute", owner: node, name: word.name, from, to: this.end };
      } else break;
    }
    return node;
  }

  protected argument(): Expression {
    if (!this.isName() || this.peek(1) !== "=") return this.item();
    const from = this.start;
    const name = this.peek();
    this.at += 2;
    return { kind: "keyword", name, value: this.item(), from, to: this.end };
  }

  private colons(isSlice: boolean): Expression {
    const from = this.start;
    const read = (): Expression =>
      isSlice && /^[:,\]]$/.test(this.peek()) ? this.nothing() : this.item();
    const items = [isSlice && this.peek() === ":" ? this.nothing() : this.item()];
    while (items.length < (isSlice ? 3 : 2) && this.take(":")) items.push(read());
    const last = items.at(-1) as Expression;
    if (items.length === 1) return last;
    if (last.kind !== "comprehension") return { kind: "colons", items, from, to: this.end };
    // In `{key: value for …}` the loops belong to the key too.
    return {
      ...last,
      value: { kind: "colons", items: items.with(-1, last.value), from, to: last.value.to },
      from,
    };
  }

  protected enclosed<Item>(closer: string, read: () => Item): Item[] {
    const isDone = (): boolean => this.peek() === closer || ")]}".includes(this.peek());
    const items = this.separated(",", isDone, read);
    this.expect(closer);
    return items;
  }

  private atom(): Expression {
    const from = this.start;
    const text = this.peek();
    const type = this.tokens[this.at]?.type;
    if (type === "string") return this.string();
    if (
      type === "number" ||
      text === "True" ||
      text === "False" ||
      text === "None" ||
      text === "..."
    ) {
      this.at++;
      return { kind: type === "number" ? "number" : "constant", text, from, to: this.end };
    }
    if (this.take("["))
      return { kind: "list", items: this.enclosed("]", () => this.item()), from, to: this.end };
    if (this.take("{"))
      return {
        kind: "braces",
        items: this.enclosed("}", () => this.colons(false)),
        from,
        to: this.end,
      };
    if (this.take("(")) {
      const items = this.enclosed(")", () => this.item());
      return {
        kind: items.length === 1 && this.peek(-2) !== "," ? "group" : "tuple",
        items,
        from,
        to: this.end,
      };
    }
    if (!this.take("`")) return this.name();
    const value = this.list();
    this.expect("`");
    return { kind: "unary", operator: "`", value, from, to: this.end };
  }

  protected name(): Expression {
    if (!this.isName()) return this.missing();
    const from = this.start;
    this.at++;
    return { kind: "name", name: this.peek(-1), from, to: this.end };
  }

  private string(): Expression {
    const from = this.start;
    const parts: StringPart[] = [];
    for (
      let token = this.tokens[this.at];
      token?.type === "string";
      token = this.tokens[++this.at]
    ) {
      const part = stringPart(token);
      if (part) parts.push(part);
      else this.isValid = false;
    }
    const fields = parts.flatMap(formatFields).map((field) => {
      const parser = new ExpressionParser(this.code.slice(0, field.to), field.from);
      parser.depth = this.depth;
      return parser.list();
    });
    return { kind: "string", parts, fields, from, to: this.end };
  }

  private nothing(): Expression {
    return { kind: "missing", from: this.end, to: this.end };
  }

  private missing(): Expression {
    this.isValid = false;
    return this.nothing();
  }
}
