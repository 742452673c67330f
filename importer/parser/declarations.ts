import {
  type ParsedScreen,
  parseExpression,
  type RawLine,
  type StatementOf,
  stringValue,
} from "../../graph-model/index.ts";
import { readImageWords, readParameters } from "./clauses.ts";
import type { BlockContext, ParserTable, StatementParser } from "./context.ts";
import { type Cursor, SyntaxFault } from "./cursor.ts";
import { readLabel } from "./flow-statements.ts";
import { parseScreen } from "./screen.ts";
import { optionalBody } from "./stage-statements.ts";

const needName = (cursor: Cursor): string => cursor.dottedName() ?? cursor.fail("a name");
const needValue = (cursor: Cursor): string => cursor.rest() || cursor.fail("a value");

function needImageName(cursor: Cursor): string[] {
  const name = readImageWords(cursor);
  return name.length > 0 ? name : cursor.fail("an image's name");
}

function readPython(cursor: Cursor, context: BlockContext): StatementOf<"python"> {
  const early = cursor.keyword("early");
  const hide = cursor.keyword("hide");
  const store = cursor.keyword("in") ? needName(cursor) : null;
  return {
    kind: "python",
    span: cursor.line.span,
    early,
    hide,
    store,
    body: context.body(cursor, 'This "python"'),
  };
}

function readStyle(cursor: Cursor, context: BlockContext): StatementOf<"style"> {
  const name = cursor.word() ?? cursor.fail("a style's name");
  const clauses = cursor.until(":").trim();
  return {
    kind: "style",
    span: cursor.line.span,
    name,
    clauses,
    body: optionalBody(cursor, context, "refused"),
  };
}

/** The engine works out `old` and `new` as it parses, and only these operators can make a string. */
function givesNoString(source: string): boolean {
  const { expression } = parseExpression(source);
  return expression.kind === "operation" && !/^([+*%]|or|and)$/.test(expression.operators[0] ?? "");
}

function readStringPairs(
  lines: readonly RawLine[],
  context: BlockContext,
): StatementOf<"translateStrings">["pairs"] {
  const pairs: StatementOf<"translateStrings">["pairs"][number][] = [];
  let waiting: { line: RawLine; text: string } | null = null;
  const unanswered = (): void => {
    if (waiting) context.report(waiting.line, 'This "old" has no "new" after it.');
  };
  for (const line of lines) {
    context.guard(line, (cursor) => {
      const word = cursor.oneOf(["old", "new"]) ?? cursor.fail('"old" or "new"');
      const source = needValue(cursor);
      const value = stringValue(source);
      if (value === null && givesNoString(source))
        context.report(line, `Only a string can follow "${word}".`);
      const text = value ?? source;
      if (word === "old") unanswered();
      else if (waiting) pairs.push({ span: waiting.line.span, old: waiting.text, new: text });
      else throw new SyntaxFault('This "new" has no "old" before it.');
      waiting = word === "old" ? { line, text } : null;
    });
  }
  unanswered();
  return pairs;
}

const test =
  (keyword: StatementOf<"test">["keyword"]): StatementParser =>
  (cursor, context) => {
    const header = cursor.until(":").trim();
    return {
      kind: "test",
      span: cursor.line.span,
      keyword,
      header,
      body: context.body(cursor, "This test"),
    };
  };

export const DECLARATION_PARSERS: ParserTable = {
  $: (cursor) => ({
    kind: "pythonLine",
    span: cursor.line.span,
    code: cursor.rest() || cursor.fail("Python after $"),
  }),
  python: readPython,
  style: readStyle,
  testcase: test("testcase"),
  testsuite: test("testsuite"),
  define(cursor) {
    const priority = cursor.integer();
    const name = needName(cursor);
    const index = cursor.symbol("[") ? cursor.until("]").trim() : null;
    if (index !== null) cursor.symbol("]");
    const operator =
      (["+=", "|=", "="] as const).find((symbol) => cursor.symbol(symbol)) ?? cursor.fail("=");
    return {
      kind: "define",
      span: cursor.line.span,
      priority,
      name,
      index,
      operator,
      value: needValue(cursor),
    };
  },
  default(cursor) {
    const priority = cursor.integer();
    const name = needName(cursor);
    if (!cursor.symbol("=")) cursor.fail("=");
    return { kind: "default", span: cursor.line.span, priority, name, value: needValue(cursor) };
  },
  transform(cursor, context) {
    const priority = cursor.integer();
    const name = needName(cursor);
    const parameters = readParameters(cursor);
    const atl = context.body(cursor, "This transform", "outdated");
    return { kind: "transform", span: cursor.line.span, priority, name, parameters, atl };
  },
  image(cursor, context) {
    const name = needImageName(cursor);
    const atl = optionalBody(cursor, context);
    const value =
      cursor.text.endsWith(":") && cursor.done
        ? null
        : cursor.symbol("=")
          ? needValue(cursor)
          : cursor.fail("= or :");
    return { kind: "image", span: cursor.line.span, name, value, atl };
  },
  layeredimage(cursor, context) {
    const name = needImageName(cursor);
    return {
      kind: "layeredimage",
      span: cursor.line.span,
      name,
      body: context.body(cursor, "This layered image"),
    };
  },
  screen(cursor, context) {
    cursor.integer();
    const name = cursor.word() ?? cursor.fail("a screen's name");
    const parameters = readParameters(cursor);
    const properties = cursor.until(":").trim();
    const body =
      cursor.done && cursor.line.children.length === 0 ? [] : context.body(cursor, "This screen");
    const screen = {
      kind: "screen",
      span: cursor.line.span,
      name,
      parameters,
      properties,
      body,
    } as const;
    const { text } = context;
    let parsed: ParsedScreen | undefined;
    return {
      ...screen,
      get parsed() {
        parsed ??= parseScreen(screen, text);
        return parsed;
      },
    };
  },
  init(cursor, context) {
    const priority = cursor.integer();
    const inline = !cursor.done && cursor.text[cursor.at] !== ":";
    if (cursor.keyword("init")) throw new SyntaxFault('"init" cannot follow "init" on one line.');
    const block = inline
      ? [context.statement(cursor)]
      : context.block(context.body(cursor, 'This "init"'));
    return { kind: "init", span: cursor.line.span, priority, inline, block };
  },
  "init label": (cursor, context) => readLabel(cursor, context, true),
  "init offset"(cursor) {
    if (!cursor.symbol("=")) cursor.fail("=");
    return {
      kind: "initOffset",
      span: cursor.line.span,
      offset: cursor.integer() ?? cursor.fail("a whole number"),
    };
  },
  translate(cursor, context) {
    const { span } = cursor.line;
    const language = cursor.name() ?? cursor.fail("a language");
    const id =
      cursor.match(/[\p{L}\p{M}\p{N}_\u00a1-\u2fff\u3001-\ufffd]+/uy) ??
      cursor.fail("a translation's id");
    if (id === "python" || id === "style") {
      const statement = id === "python" ? readPython(cursor, context) : readStyle(cursor, context);
      return { kind: "translateSetup", span, language, statement };
    }
    const lines = context.body(cursor, "This translation");
    if (id === "strings")
      return { kind: "translateStrings", span, language, pairs: readStringPairs(lines, context) };
    return { kind: "translate", span, language, id, block: context.block(lines) };
  },
  "rpy monologue"(cursor, context) {
    context.monologue =
      cursor.oneOf(["double", "single", "none"]) ?? cursor.fail("double, single or none");
    return {
      kind: "rpy",
      span: cursor.line.span,
      setting: "monologue",
      values: [context.monologue],
    };
  },
  "rpy python": (cursor) => ({
    kind: "rpy",
    span: cursor.line.span,
    setting: "python",
    values: needValue(cursor).split(/\s*,\s*/),
  }),
};
