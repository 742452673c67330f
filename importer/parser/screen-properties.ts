import {
  isLiteral,
  isUniform,
  propertiesConflict,
  SCREEN_WIDGETS,
  type ScreenContainer,
  type ScreenStatement,
  screenProperties,
} from "../../graph-model/index.ts";
import { readAtl } from "./atl.ts";
import { BodyCursor } from "./raw-lines.ts";

/** The statement that a line of a screen stands in, and what it has been given so far. */
export interface Parent {
  readonly name: string;
  /** Undefined for a statement that the game registers, whose properties are not known. */
  readonly facts: ScreenContainer | undefined;
  /** The block of an `if` belongs to the statement around it, but starts afresh. */
  readonly isBranch: boolean;
  readonly given: Set<string>;
  hasChild: boolean;
  hasPython: boolean;
}

export const newParent = (name: string, facts: Parent["facts"], isBranch = false): Parent => ({
  name,
  facts,
  isBranch,
  given: new Set(),
  hasChild: false,
  hasPython: false,
});

const AT_TRANSFORM = "at transform";

export function takesProperty({ name, facts, isBranch }: Parent, word: string): boolean {
  if (word === "tag") return name === "screen" && !isBranch;
  if (word === "as") return SCREEN_WIDGETS.has(name);
  if (!facts) return false;
  const known = screenProperties(facts);
  return known.has(word) || (known.has("matrixcolor") && isUniform(word));
}

/** Whether the line, from an offset on, is only names that each have a value. */
export function readsAsProperties({ line, at }: BodyCursor, from = at): boolean {
  const cursor = new BodyCursor(line, { python: [], refusals: [] });
  cursor.at = from;
  while (!cursor.atEnd) {
    if (cursor.word() === null || cursor.expression() === null) return false;
    while (cursor.symbol(",")) cursor.expression();
  }
  return true;
}

function checkName(cursor: BodyCursor, parent: Parent, name: string): void {
  if (!parent.facts) return;
  const known = screenProperties(parent.facts);
  if (known.has(name) || !takesProperty(parent, name))
    cursor.needsProperty(name, known, `"${parent.name}"`, { unlessRegistered: parent.name });
}

function checkAgainstEarlier(cursor: BodyCursor, { facts, given }: Parent, name: string): void {
  if (!facts) return;
  const other = [...given].find((earlier) => propertiesConflict("style", earlier, name));
  if (given.has(name)) cursor.refuse(`"${name}" is given twice.`);
  else if (other) cursor.refuse(`"${name}" conflicts with "${other}".`, { isConflict: true });
  else if (name === "at" && given.has(AT_TRANSFORM))
    cursor.refuse(`"at" must come before the "${AT_TRANSFORM}" block.`);
  else if (name === AT_TRANSFORM && given.has("at"))
    cursor.needsRelease(`Giving both "at" and "${AT_TRANSFORM}"`, "8.1");
  given.add(name);
}

function readValue(cursor: BodyCursor, parent: Parent, name: string): string {
  if (name === "tag" || name === "as") {
    const word = cursor.word() ?? cursor.fail(`a name after "${name}"`);
    // The word after `as` is a variable of the screen. That after `tag` is not Python.
    return JSON.stringify(name === "as" ? cursor.note(word, name, "target") : word);
  }
  const value = cursor.values(name);
  if (parent.facts && parent.hasPython && !isLiteral(value))
    cursor.refuse(
      `"${name}" is not a constant, so it must come before any Python in "${parent.name}".`,
      { from: "7.3" },
    );
  return value;
}

/** Reads up to the end of the line or its colon, or through an `at transform` block. */
export function readProperties(cursor: BodyCursor, parent: Parent): ScreenStatement[] {
  const body: ScreenStatement[] = [];
  while (!cursor.atEnd) {
    const name = cursor.word() ?? cursor.fail("a property");
    checkName(cursor, parent, name);
    if (name === "at" && cursor.match(/transform(?=\s*:)/y)) {
      checkAgainstEarlier(cursor, parent, AT_TRANSFORM);
      return [
        ...body,
        { kind: "transform", atl: readAtl(cursor.block(AT_TRANSFORM), cursor.notes) },
      ];
    }
    checkAgainstEarlier(cursor, parent, name);
    const value = readValue(cursor, parent, name);
    body.push({ kind: "property", name, value, line: cursor.line.span.line });
  }
  return body;
}
