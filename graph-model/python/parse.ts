import { memoizedByText } from "../collections.ts";
import { ExpressionParser } from "./expression-parser.ts";
import type { Expression, PythonLine, PythonParameter, PythonStatement } from "./tree.ts";

const CHANGES = /^(\*\*|\/\/|<<|>>|[-+*/%&|^@])=$/;

const statement = (
  keyword: string,
  values: readonly Expression[] = [],
  targets: readonly Expression[] = [],
  parameters: readonly PythonParameter[] = [],
): PythonStatement => ({ keyword, targets, values, parameters });

class LineParser extends ExpressionParser {
  line(): PythonLine {
    const header = this.header();
    this.allowsAs = false;
    if (header) this.expect(":");
    const rest = this.separated(
      ";",
      () => false,
      () => this.simpleStatement(),
    );
    return { statements: header ? [header, ...rest] : rest, isValid: this.isValid };
  }

  /** What opens a block, up to its colon. */
  private header(): PythonStatement | null {
    if (this.peek() === "async" && /^(def|for|with)$/.test(this.peek(1))) this.at++;
    const keyword = this.peek();
    this.at++;
    switch (keyword) {
      case "if":
      case "elif":
      case "while":
        return statement(keyword, [this.item()]);
      case "else":
      case "try":
      case "finally":
        return statement(keyword);
      case "for": {
        const target = this.list(() => this.target());
        this.expect("in");
        return statement(keyword, [this.list()], [target]);
      }
      case "with":
        this.allowsAs = true;
        return statement(keyword, [this.list()]);
      case "except": {
        this.allowsAs = true;
        this.take("*");
        const values = this.peek() === ":" ? [] : [this.item()];
        // Python 2 writes `except Error, name:`.
        return statement(keyword, values, this.take(",") ? [this.list()] : []);
      }
      case "def":
      case "class":
        return this.definition(keyword);
    }
    const matching = keyword === "match" || keyword === "case" ? this.matchHeader(keyword) : null;
    if (!matching) this.at = 0;
    return matching;
  }

  private definition(keyword: "def" | "class"): PythonStatement {
    const names = [this.name(), ...this.typeParameters()];
    if (keyword === "class") {
      const bases = this.take("(") ? this.enclosed(")", () => this.argument()) : [];
      return statement(keyword, bases, names);
    }
    this.expect("(");
    const parameters = this.parameters(")");
    return statement(keyword, this.take("->") ? [this.expression()] : [], names, parameters);
  }

  /** They count as bound beside what they belong to, which is wider than their real scope. */
  private typeParameters(): Expression[] {
    if (!this.take("[")) return [];
    return this.enclosed("]", () => {
      if (!this.take("*")) this.take("**");
      const name = this.name();
      if (this.take(":")) this.expression();
      if (this.take("=")) this.item();
      return name;
    });
  }

  /** These two words are names too, so they count only if a header follows. */
  private matchHeader(keyword: "match" | "case"): PythonStatement | null {
    this.allowsAs = true;
    const readPattern = (): Expression => {
      const value = this.target();
      if (!this.take("as")) return value;
      return { kind: "named", value, target: this.name(), from: value.from, to: this.end };
    };
    const subject = keyword === "match" ? this.list() : this.list(readPattern);
    const guard = this.take("if") ? [this.item()] : [];
    const isHeader = this.isValid && this.peek() === ":";
    this.isValid = true;
    if (!isHeader) return null;
    return keyword === "match"
      ? statement(keyword, [subject])
      : statement(keyword, guard, [subject]);
  }

  private simpleStatement(): PythonStatement {
    const keyword = this.peek();
    if (this.take("pass") || this.take("break") || this.take("continue")) return statement(keyword);
    if (this.take("del") || this.take("assert") || this.take("@"))
      return statement(keyword, [this.list()]);
    if (this.take("global") || this.take("nonlocal"))
      return statement(keyword, [], [this.list(() => this.name())]);
    if (this.take("import") || this.take("from")) return this.importStatement(keyword);
    if (this.take("return") || this.take("raise") || this.takeOldStatement()) {
      const values = this.startsExpression() ? [this.list()] : [];
      return statement(
        keyword,
        keyword === "raise" && this.take("from") ? [...values, this.expression()] : values,
      );
    }
    if (keyword !== "type" || !this.isName(1)) return this.assignment();
    this.at++;
    const names = [this.name(), ...this.typeParameters()];
    this.expect("=");
    return statement(keyword, [this.expression()], names);
  }

  /** `print` and `exec` are statements in Python 2. */
  private takeOldStatement(): boolean {
    const isWord = this.peek() === "print" || this.peek() === "exec";
    return isWord && this.peek(1) !== "(" && this.startsExpression(1) && this.take(this.peek());
  }

  private importStatement(keyword: string): PythonStatement {
    const readModule = (): Expression => {
      const first = this.name();
      while (this.take(".")) this.name();
      return this.take("as") ? this.name() : first;
    };
    if (keyword === "from") {
      while (this.take(".") || this.take("..."));
      if (this.peek() !== "import" || this.peek(-1) === "from") readModule();
      this.expect("import");
      if (this.take("*")) return statement("import");
    }
    return statement(
      "import",
      [],
      this.take("(") ? this.enclosed(")", readModule) : [this.list(readModule)],
    );
  }

  private assignment(): PythonStatement {
    const first = this.list();
    const annotation = this.take(":") ? [this.expression()] : [];
    const operator = this.peek();
    if (CHANGES.test(operator) && this.take(operator))
      return statement(operator, [this.list()], [first]);
    const sides = [first];
    while (this.take("=")) sides.push(this.list());
    return statement(
      sides.length > 1 ? "=" : "",
      [...sides.slice(-1), ...annotation],
      sides.slice(0, -1),
    );
  }
}

/** Reads one logical line of Python 2 or 3. It accepts any text. */
export const parsePython = memoizedByText((code): PythonLine => new LineParser(code).line());

export const parseExpression = memoizedByText(
  (code): { readonly expression: Expression; readonly isValid: boolean } => {
    const parser = new ExpressionParser(code);
    return { expression: parser.whole(), isValid: parser.isValid };
  },
);
