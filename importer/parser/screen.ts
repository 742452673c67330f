import {
  type EmbeddedPython,
  type InvalidLine,
  type ParsedScreen,
  pythonLines,
  type RawLine,
  type ScreenStatement,
  type StatementOf,
} from "../../graph-model/index.ts";
import { parseAtl } from "./atl.ts";
import { readArguments } from "./clauses.ts";
import { type BodyCursor, clausesAsLine, pythonBlock, readEach } from "./raw-lines.ts";

type Body = ScreenStatement[];

/**
 * Each statement that makes a displayable, with the number of values that come before its
 * properties.
 */
const WIDGETS = new Map<string, number>([
  ..."add image text textbutton label key timer on side hotspot hotbar"
    .split(" ")
    .map((name) => [name, 1] as const),
  ...(
    "null frame window fixed hbox vbox vpgrid viewport button imagebutton imagemap bar vbar input mousearea drag " +
    "draggroup dismiss nearrect transform areapicker"
  )
    .split(" ")
    .map((name) => [name, 0] as const),
  ["grid", 2],
]);

/** The word after `as` is a variable of the screen. That after `tag` is not Python. */
const readWord = (cursor: BodyCursor, clause: string): string | null =>
  clause === "as" ? cursor.note(cursor.word(), clause, "target") : cursor.word();

function readProperties(cursor: BodyCursor): Body {
  const body: Body = [];
  while (!cursor.atEnd) {
    const name = cursor.word() ?? cursor.fail("a property");
    if (name === "at" && cursor.match(/transform\s*:\s*$/y))
      return [...body, { kind: "transform", atl: parseAtl(cursor.line.children, cursor.python) }];
    const value =
      name === "tag" || name === "as"
        ? JSON.stringify(readWord(cursor, name))
        : cursor.values(name);
    body.push({ kind: "property", name, value, line: cursor.line.span.line });
  }
  return body;
}

function readRest(cursor: BodyCursor, text: string): Body {
  const properties = readProperties(cursor);
  return properties.at(-1)?.kind === "transform"
    ? properties
    : [...properties, ...readBody(cursor.line.children, text, cursor.python)];
}

function readWidget(
  cursor: BodyCursor,
  name: string,
  text: string,
): ScreenStatement & { kind: "widget" } {
  const positional = Array.from({ length: WIDGETS.get(name) ?? 0 }, () => cursor.value(name));
  // A statement that the game registered takes values for as long as they do not read as
  // properties.
  while (
    !WIDGETS.has(name) &&
    !cursor.atEnd &&
    !/^\w+\s+[^\s:]/.test(cursor.text.slice(cursor.at))
  ) {
    positional.push(cursor.value(name));
  }
  return {
    kind: "widget",
    name,
    positional,
    body: readRest(cursor, text),
    line: cursor.line.span.line,
  };
}

function readLoop(cursor: BodyCursor, text: string): ScreenStatement {
  const start = cursor.skipSpace();
  const header = /^(.+?)(?:\s+index\s(.+?))?\s+in\b(.+)$/ds.exec(cursor.until(":"));
  const [, target, index = null, items] = header ?? [];
  if (!target || !items) return cursor.fail('"in"');
  const offsetOf = (group: number): number => start + (header?.indices?.[group]?.[0] ?? 0);
  cursor.note(target, "for", "target", offsetOf(1));
  cursor.note(index, "index", "property", offsetOf(2));
  cursor.note(items, "for", "expression", offsetOf(3));
  const { children, span } = cursor.line;
  return {
    kind: "for",
    target,
    items,
    body: readBody(children, text, cursor.python),
    line: span.line,
  };
}

function readLine(cursor: BodyCursor, text: string): ScreenStatement | Body {
  const { children, span } = cursor.line;
  const { line } = span;
  if (cursor.symbol("$"))
    return { kind: "python", code: cursor.note(cursor.rest(), "$", "statement"), line };
  const word = cursor.word() ?? cursor.fail("a screen statement or a property");
  switch (word) {
    case "if":
    case "showif":
    case "elif":
    case "else":
      return {
        kind: "if",
        word,
        branches: [
          [
            word === "else" ? null : cursor.note(cursor.until(":"), word, "expression"),
            readBody(children, text, cursor.python),
          ],
        ],
        line,
      };
    case "for":
      return readLoop(cursor, text);
    case "python":
      cursor.python.push(...pythonLines(children));
      return { kind: word, ...pythonBlock(text, cursor.line) };
    case "default": {
      const name = cursor.note(cursor.word(), word, "target") ?? cursor.fail("a name");
      if (!cursor.symbol("=")) cursor.fail("=");
      return { kind: word, name, value: cursor.note(cursor.rest(), word, "expression"), line };
    }
    case "use": {
      const screen = cursor.keyword("expression")
        ? cursor.value("expression")
        : JSON.stringify(cursor.word());
      cursor.keyword("pass");
      return {
        kind: word,
        screen,
        arguments: readArguments(cursor, (value) => cursor.note(value, "pass")),
        body: readRest(cursor, text),
        line,
      };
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
  if (WIDGETS.has(word) || (word !== "at" && (children.length > 0 || cursor.atEnd)))
    return readWidget(cursor, word, text);
  cursor.at = 0;
  return readProperties(cursor);
}

function readBody(lines: readonly RawLine[], text: string, python: EmbeddedPython[]): Body {
  const body: Body = [];
  let open = body;
  for (const item of readEach(lines, python, (cursor) => readLine(cursor, text))) {
    const above = open.at(-1);
    if (item.kind === "if" && item.word.startsWith("el") && above?.kind === "if")
      above.branches.push(...item.branches);
    else open.push(item);
    if (item.kind === "widget" && item.has) open = item.body;
  }
  return body;
}

/** `text` is the section's, since Python blocks need their indentation. */
export function parseScreen(
  { span, properties, body }: Omit<StatementOf<"screen">, "parsed">,
  text: string,
): ParsedScreen {
  const python: EmbeddedPython[] = [];
  const header = properties ? [clausesAsLine(properties, span, text)] : [];
  return { body: readBody([...header, ...body], text, python), python };
}

/**
 * The clauses of a style statement. `is`, `take` and `del` have a name as their value, and `clear`
 * has none.
 */
export function parseStyle(
  style: StatementOf<"style">,
  text = "",
  python: EmbeddedPython[] = [],
): ([name: string, value: string] | InvalidLine)[] {
  return readEach(
    [clausesAsLine(style.clauses, style.span, text), ...style.body],
    python,
    (cursor) => {
      const clauses: [string, string][] = [];
      while (!cursor.done) {
        const name = cursor.word() ?? cursor.fail("a style property");
        const takesName = name === "is" || name === "take" || name === "del";
        clauses.push([
          name,
          name === "clear" ? "" : takesName ? (cursor.word() ?? "") : cursor.value(name),
        ]);
      }
      return clauses;
    },
  );
}
