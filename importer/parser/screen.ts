import {
  ENGINE_REGISTERED_WIDGETS,
  type ParsedScreen,
  parseExpression,
  pythonLines,
  type RawLine,
  SCREEN_HOLDERS,
  SCREEN_WIDGETS,
  type ScreenStatement,
  type StatementOf,
  screenProperties,
} from "../../graph-model/index.ts";
import { readArguments } from "./clauses.ts";
import { argumentRefusals } from "./parameter-refusals.ts";
import {
  type BodyCursor,
  type BodyNotes,
  clausesAsLine,
  pythonBlock,
  readEach,
} from "./raw-lines.ts";
import {
  newParent,
  type Parent,
  readProperties,
  readsAsProperties,
  takesProperty,
} from "./screen-properties.ts";

type Body = ScreenStatement[];
type Widget = ScreenStatement & { kind: "widget" };

/** What may stand in any statement, even one that takes no children. */
const ANYWHERE = ["if", "elif", "else", "pass"];
const CONTROL = "showif for python default use has transclude break continue $".split(" ");
export const SCREEN_STATEMENTS: ReadonlySet<string> = new Set([
  ...ANYWHERE,
  ...CONTROL,
  ...SCREEN_WIDGETS.keys(),
]);
const LOOP = /^([\p{L}\p{M}\p{N}_\s,()]+?)(?:\s+index\s(.+?))?(?:\s+|(?<=\)))in\b(.+)$/dsu;

/** Whether a statement runs Python of its own, after which only constants can be properties. */
function runsPython(item: ScreenStatement): boolean {
  if (item.kind === "if") return item.branches.some(([, body]) => body.some(runsPython));
  if (item.kind === "for") return /[,(]/.test(item.target) || item.body.some(runsPython);
  if (item.kind === "widget") return SCREEN_WIDGETS.has(item.name) && item.body.some(runsPython);
  return item.kind === "python" || item.kind === "default";
}

function isChild(item: ScreenStatement): boolean {
  if (item.kind === "if")
    return item.word === "showif" || item.branches.some(([, body]) => body.some(isChild));
  return item.kind !== "property" && item.kind !== "transform" && item.kind !== "fault";
}

class ScreenReader {
  readonly notes: BodyNotes = { python: [], refusals: [] };

  /** `text` is the section's, since Python blocks need their indentation. */
  constructor(private readonly text: string) {}

  body(lines: readonly RawLine[], outer: Parent): Body {
    const body: Body = [];
    /** After `has`, the rest of the block belongs to the layout that it names. */
    let open = { body, parent: outer };
    let branching: (ScreenStatement & { kind: "if" }) | undefined;
    for (const line of lines) {
      const { parent } = open;
      const items = readEach([line], this.notes, (cursor): ScreenStatement | Body => {
        const above = branching;
        branching = undefined;
        if (cursor.keyword("has")) {
          const layout = this.layout(cursor, parent);
          open.body.push(layout.widget);
          open = { body: layout.widget.body, parent: layout.parent };
          return [];
        }
        const word = cursor.oneOf(["if", "showif", "elif", "else"]);
        if (!word) return this.line(cursor, parent);
        const continued = word.startsWith("el") ? above : undefined;
        const statement = continued ?? { kind: "if", word, branches: [], line: line.span.line };
        if (word.startsWith("el") && !continued)
          cursor.refuse('This branch has no "if" before it at the same indentation.');
        if (word !== "else") branching = statement;
        statement.branches.push(this.branch(cursor, word, statement.word, parent));
        return continued ? [] : statement;
      });
      open.body.push(...items);
      const last = open.body.at(-1);
      if (!last || parent !== open.parent) continue;
      parent.hasChild ||= isChild(last);
      parent.hasPython ||= runsPython(last);
    }
    return body;
  }

  private branch(
    cursor: BodyCursor,
    word: string,
    first: string,
    parent: Parent,
  ): [string | null, Body] {
    if (word === "showif") needsRoom(cursor, word, parent);
    const condition =
      word === "else"
        ? null
        : cursor.note(cursor.until(":") || cursor.fail("a condition"), word, "expression");
    const inner =
      first === "showif"
        ? newParent(first, SCREEN_HOLDERS.showif)
        : newParent(parent.name, parent.facts, true);
    return [condition, this.body(cursor.block(word), inner)];
  }

  private layout(cursor: BodyCursor, outer: Parent): { widget: Widget; parent: Parent } {
    const canHave = outer.name === "use" || (outer.facts?.children ?? "one") === "one";
    if (!canHave || outer.isBranch)
      cursor.refuse('"has" belongs directly in a statement that takes one child, such as a frame.');
    else if (outer.hasChild) cursor.refuse('"has" must come before any child or Python.');
    const name = cursor.word() ?? cursor.fail("a layout, such as vbox");
    if (!SCREEN_WIDGETS.has(name)) refuseUnknown(cursor, name, outer);
    const parent = newParent(name, SCREEN_WIDGETS.get(name));
    return { widget: { ...this.widget(cursor, parent), has: true }, parent };
  }

  private widget(cursor: BodyCursor, own: Parent): Widget {
    const { name, facts } = own;
    const positional: string[] = [];
    // A statement that the game registered takes values for as long as they do not read as
    // properties.
    const wantsValue = (): boolean =>
      facts ? positional.length < facts.values : !readsAsProperties(cursor);
    while (!cursor.atEnd && wantsValue()) positional.push(cursor.value(name));
    const body = readProperties(cursor, own);
    if (body.at(-1)?.kind === "transform")
      cursor.needsRelease('"at transform" on this line', "8.1");
    else body.push(...this.body(cursor.optionalBlock(name), own));
    if (facts && positional.length < facts.values && !own.given.has("arguments"))
      cursor.refuse(`"${name}" needs ${facts.values === 1 ? "a value" : "two values"} after it.`);
    return { kind: "widget", name, positional, body, line: cursor.line.span.line };
  }

  private loop(cursor: BodyCursor): ScreenStatement {
    const start = cursor.skipSpace();
    const header = LOOP.exec(cursor.until(":"));
    const [, target, index = null, items] = header ?? [];
    if (!target || !items || !parseExpression(target).isValid)
      return cursor.fail('a variable, "in" and a value');
    const offsetOf = (group: number): number => start + (header?.indices?.[group]?.[0] ?? 0);
    cursor.note(target, "for", "target", offsetOf(1));
    cursor.note(index, "index", "property", offsetOf(2));
    cursor.note(items, "for", "expression", offsetOf(3));
    const body = this.body(cursor.block("for"), newParent("for", SCREEN_HOLDERS.for));
    return { kind: "for", target, items, body, line: cursor.line.span.line };
  }

  private use(cursor: BodyCursor): ScreenStatement {
    const { line } = cursor.line.span;
    const isComputed = cursor.keyword("expression");
    const screen = isComputed
      ? cursor.value("expression")
      : JSON.stringify(cursor.word() ?? cursor.fail("a screen's name"));
    if (isComputed) cursor.keyword("pass");
    const passed = readArguments(cursor, (value) => cursor.note(value, "pass"));
    this.notes.refusals.push(...argumentRefusals(passed, line));
    const body = readProperties(cursor, newParent("use", undefined));
    for (const clause of body) {
      const name = clause.kind === "property" ? clause.name : "at";
      if (name === "as") cursor.needsRelease('"as" after "use"', "8.3.5");
      else if (name !== "id") cursor.refuse(`"use" takes no "${name}" on its line.`);
    }
    body.push(...this.body(cursor.optionalBlock("use"), newParent("use", SCREEN_HOLDERS.use)));
    return { kind: "use", screen, arguments: passed, body, line };
  }

  private line(cursor: BodyCursor, parent: Parent): ScreenStatement | Body {
    const { line } = cursor.line.span;
    if (parent.name === "screen" && !parent.isBranch && /^[ru]?["']/.test(cursor.text)) {
      cursor.needsRelease("A string by itself in a screen", "8.4");
      cursor.expression({ operators: false });
      cursor.end();
      return [];
    }
    const word = cursor.symbol("$")
      ? "$"
      : (cursor.word() ?? cursor.fail("a screen statement or a property"));
    if (isProperty(cursor, word, parent)) {
      cursor.at = 0;
      const properties = readProperties(cursor, parent);
      if (properties.at(-1)?.kind !== "transform") cursor.end();
      return properties;
    }
    if (SCREEN_STATEMENTS.has(word)) needsRoom(cursor, word, parent);
    else refuseUnknown(cursor, word, parent);
    switch (word) {
      case "$":
        cursor.noBlock();
        return { kind: "python", code: readRest(cursor, word, "statement"), line };
      case "python":
        this.notes.python.push(...pythonLines(cursor.block(word)));
        return { kind: word, ...pythonBlock(this.text, cursor.line) };
      case "default": {
        const name = cursor.note(cursor.word(), word, "target") ?? cursor.fail("a name");
        if (!cursor.symbol("=")) cursor.fail("=");
        cursor.noBlock();
        return { kind: word, name, value: readRest(cursor, word, "expression"), line };
      }
      case "for":
        return this.loop(cursor);
      case "use":
        return this.use(cursor);
      case "transclude":
        cursor.finish();
        return { kind: word };
      case "break":
      case "continue":
        if (parent.name === "for") cursor.needsRelease(`"${word}"`, "8.1");
        else cursor.refuse(`"${word}" belongs directly in a "for", or in an "if" there.`);
        cursor.end();
        return { kind: word };
      case "pass":
        cursor.end();
        return [];
    }
    return this.widget(cursor, newParent(word, SCREEN_WIDGETS.get(word)));
  }
}

const readRest = (cursor: BodyCursor, clause: string, form: "statement" | "expression"): string =>
  cursor.note(cursor.rest() || cursor.fail(`Python after "${clause}"`), clause, form);

/** Where a word can be either, as `default` can, it is a statement if the parent takes children. */
function isProperty(cursor: BodyCursor, word: string, parent: Parent): boolean {
  if (SCREEN_STATEMENTS.has(word))
    return parent.facts?.children === "none" && takesProperty(parent, word);
  if (parent.facts) return takesProperty(parent, word);
  return word === "at" || (cursor.line.children.length === 0 && readsAsProperties(cursor, 0));
}

function needsRoom(cursor: BodyCursor, word: string, parent: Parent): void {
  if (parent.facts?.children === "none" && !ANYWHERE.includes(word))
    cursor.refuse(`"${parent.name}" takes no children, so "${word}" cannot stand inside it.`, {
      unlessRegistered: parent.name,
    });
}

function refuseUnknown(cursor: BodyCursor, word: string, { name, facts }: Parent): void {
  if (ENGINE_REGISTERED_WIDGETS.includes(word)) return;
  const known = (): string[] => [
    ...SCREEN_STATEMENTS,
    ...(facts ? screenProperties(facts).keys() : []),
  ];
  cursor.refuse(`"${word}" is neither a screen statement nor a property of "${name}".`, {
    unlessRegistered: word,
    unknown: { word, known: [...known()] },
  });
}

/** `text` is the section's. */
export function parseScreen(
  { span, properties, body }: Omit<StatementOf<"screen">, "parsed">,
  text: string,
): ParsedScreen {
  const reader = new ScreenReader(text);
  const screen = newParent("screen", SCREEN_HOLDERS.screen);
  const header = readEach([clausesAsLine(properties, span, text)], reader.notes, (cursor) => {
    const given = readProperties(cursor, screen);
    if (screen.given.has("tag") && body.length > 0)
      cursor.refuse('"tag" cannot be on the first line of a screen. Move it into the block below.');
    return given;
  });
  return { body: [...header, ...reader.body(body, screen)], ...reader.notes };
}
