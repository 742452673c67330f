import type { InvalidLine, Of, RawLine, ScreenStatement } from "../../graph-model/index.ts";
import { parseAtl } from "./atl.ts";
import { readArguments } from "./clauses.ts";
import type { Cursor } from "./cursor.ts";
import { atEnd, pythonBlock, readEach, readValue } from "./raw-lines.ts";

type Body = ScreenStatement[];

/** Each statement that makes a displayable, with the number of values that come before its properties. */
const WIDGETS = new Map<string, number>([
  ..."add image text textbutton label key timer on side hotspot hotbar".split(" ").map((name) => [name, 1] as const),
  ...(
    "null frame window fixed hbox vbox vpgrid viewport button imagebutton imagemap bar vbar input mousearea drag " +
    "draggroup dismiss nearrect transform areapicker"
  )
    .split(" ")
    .map((name) => [name, 0] as const),
  ["grid", 2],
]);

function readProperties(cursor: Cursor): Body {
  const body: Body = [];
  while (!atEnd(cursor)) {
    const name = cursor.word() ?? cursor.fail("a property");
    if (name === "at" && cursor.match(/transform\s*:\s*$/y))
      return [...body, { kind: "transform", atl: parseAtl(cursor.line.children) }];
    const value = name === "tag" || name === "as" ? JSON.stringify(cursor.word()) : readValue(cursor, name);
    body.push({ kind: "property", name, value, line: cursor.line.span.line });
  }
  return body;
}

function readRest(cursor: Cursor, text: string): Body {
  const properties = readProperties(cursor);
  return properties.at(-1)?.kind === "transform"
    ? properties
    : [...properties, ...readBody(cursor.line.children, text)];
}

function readWidget(cursor: Cursor, name: string, text: string): ScreenStatement & { kind: "widget" } {
  const positional = Array.from({ length: WIDGETS.get(name) ?? 0 }, () => cursor.needExpression(name));
  // A statement that the game registered takes values for as long as they do not read as properties.
  while (!WIDGETS.has(name) && !atEnd(cursor) && !/^\w+\s+[^\s:]/.test(cursor.text.slice(cursor.at))) {
    positional.push(cursor.needExpression(name));
  }
  return { kind: "widget", name, positional, body: readRest(cursor, text), line: cursor.line.span.line };
}

function readLine(cursor: Cursor, text: string): ScreenStatement | Body {
  const { children, span } = cursor.line;
  const { line } = span;
  if (cursor.symbol("$")) return { kind: "python", code: cursor.rest(), line };
  const word = cursor.word() ?? cursor.fail("a screen statement or a property");
  switch (word) {
    case "if":
    case "showif":
    case "elif":
    case "else":
      return {
        kind: "if",
        word,
        branches: [[word === "else" ? null : cursor.until(":"), readBody(children, text)]],
        line,
      };
    case "for": {
      const [, target, items] = /^(.+?)(?:\s+index\s.+?)?\s+in\b(.+)$/s.exec(cursor.until(":")) ?? [];
      return target && items
        ? { kind: word, target, items, body: readBody(children, text), line }
        : cursor.fail('"in"');
    }
    case "python":
      return { kind: word, ...pythonBlock(text, cursor.line) };
    case "default": {
      const name = cursor.word() ?? cursor.fail("a name");
      return cursor.symbol("=") ? { kind: word, name, value: cursor.rest(), line } : cursor.fail("=");
    }
    case "use": {
      const screen = cursor.keyword("expression") ? cursor.needExpression("expression") : JSON.stringify(cursor.word());
      cursor.keyword("pass");
      return { kind: word, screen, arguments: readArguments(cursor), body: readRest(cursor, text), line };
    }
    case "has":
      return { ...readWidget(cursor, cursor.word() ?? cursor.fail("a layout"), text), has: true };
    case "transclude":
    case "break":
    case "continue":
      return { kind: word };
    case "pass":
      return [];
  }
  if (WIDGETS.has(word) || (word !== "at" && (children.length > 0 || atEnd(cursor))))
    return readWidget(cursor, word, text);
  cursor.at = 0;
  return readProperties(cursor);
}

function readBody(lines: readonly RawLine[], text: string): Body {
  const body: Body = [];
  let open = body;
  for (const item of readEach(lines, (cursor) => readLine(cursor, text))) {
    const above = open.at(-1);
    if (item.kind === "if" && item.word.startsWith("el") && above?.kind === "if") above.branches.push(...item.branches);
    else open.push(item);
    if (item.kind === "widget" && item.has) open = item.body;
  }
  return body;
}

const lineOf = (text: string, { span }: Of<"screen" | "style">): RawLine => ({ text, span, children: [] });

/** `text` is the section's, since Python blocks need their indentation. */
export const parseScreen = (screen: Of<"screen">, text: string): Body =>
  readBody([...(screen.properties ? [lineOf(screen.properties, screen)] : []), ...screen.body], text);

/** The clauses of a style statement. `is`, `take` and `del` have a name as their value, and `clear` has none. */
export function parseStyle(style: Of<"style">): ([name: string, value: string] | InvalidLine)[] {
  return readEach([lineOf(style.clauses, style), ...style.body], (cursor) => {
    const clauses: [string, string][] = [];
    while (!cursor.done) {
      const name = cursor.word() ?? cursor.fail("a style property");
      const takesName = name === "is" || name === "take" || name === "del";
      clauses.push([name, name === "clear" ? "" : takesName ? (cursor.word() ?? "") : cursor.needExpression(name)]);
    }
    return clauses;
  });
}
