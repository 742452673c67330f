import {
  type AtlStatement,
  type EmbeddedPython,
  isUniform,
  propertiesConflict,
  type RawLine,
  TRANSFORM_PROPERTIES,
  WARPERS,
} from "../../graph-model/index.ts";
import { type BodyCursor, type BodyNotes, readEach } from "./raw-lines.ts";

type Move = AtlStatement & { kind: "move" };

export const ATL_STATEMENTS = [
  ...["block", "parallel", "contains", "choice", "on"],
  ...["repeat", "time", "function", "event", "animation", "pass"],
] as const;

const isProperty = (word: string): boolean => TRANSFORM_PROPERTIES.has(word) || isUniform(word);
const knownWords = (): string[] => [...TRANSFORM_PROPERTIES.keys(), ...WARPERS, ...ATL_STATEMENTS];

const newMove = (start: Partial<Move>): Move => ({
  kind: "move",
  warper: null,
  warp: null,
  seconds: "0",
  properties: [],
  expressions: [],
  circles: null,
  turn: null,
  effect: null,
  ...start,
});

function refuseUnknown(cursor: BodyCursor, word: string): void {
  cursor.refuse(`"${word}" is not a transform property, a warper or an ATL statement.`, {
    unlessRegistered: word,
    unknown: { word, known: [...knownWords()] },
  });
}

function readProperty(cursor: BodyCursor, move: Move, name: string): void {
  cursor.needsRelease(`"${name}"`, TRANSFORM_PROPERTIES.get(name));
  const value = cursor.value(name);
  const knots: string[] = [];
  while (cursor.keyword("knot")) knots.push(cursor.value("knot"));
  const [other] =
    move.properties.find(
      ([earlier, , spline]) =>
        spline.length === 0 && propertiesConflict("transform", earlier, name),
    ) ?? [];
  if (other && knots.length === 0)
    cursor.refuse(
      other === name ? `"${name}" is given twice.` : `"${name}" conflicts with "${other}".`,
      { isConflict: true },
    );
  move.properties.push([name, value, knots]);
}

/** Gives a reader of a move's clauses, which stops at whatever starts none. */
function clauseReader(move: Move): (cursor: BodyCursor) => void {
  /** The clause before, if it was an expression. */
  let previous: string | null = null;
  return (cursor) => {
    while (!cursor.done) {
      const before = previous;
      previous = null;
      const word = cursor.attempt(() => {
        const name = cursor.word() ?? "";
        return isProperty(name) || /^(pass|circles|(counter)?clockwise)$/.test(name) ? name : null;
      });
      if (word === "circles") move.circles = cursor.value(word);
      else if (word?.endsWith("clockwise")) move.turn = word;
      else if (word === null) {
        previous = cursor.note(cursor.expression(), "image");
        if (previous === null) return;
        if (before !== null && /^[a-z_]\w*$/i.test(before)) refuseUnknown(cursor, before);
        else if (before !== null)
          cursor.refuse("Two expressions follow each other. Put each on a line of its own.");
        move.expressions.push(previous);
        if (cursor.keyword("with")) move.effect = cursor.value("with");
      } else if (word !== "pass") readProperty(cursor, move, word);
    }
  };
}

function readMove(cursor: BodyCursor): AtlStatement {
  const warper = cursor.attempt(() => {
    const word = cursor.word();
    if (word === null || WARPERS.has(word)) return word;
    // A game can register warpers of its own: a word that is followed by a duration.
    const isOwn =
      !isProperty(word) &&
      !/^(warp|circles|not)$/.test(word) &&
      /^ +(\d|\.\d|\w+.*:$)/.test(cursor.text.slice(cursor.at));
    if (isOwn) refuseUnknown(cursor, word);
    return isOwn ? word : null;
  });
  const warp = !warper && cursor.keyword("warp") ? cursor.value("warp") : null;
  const isTimed = warper !== null || warp !== null;
  const move = newMove({ warper, warp, seconds: isTimed ? cursor.value(warper ?? "warp") : "0" });
  const readClauses = clauseReader(move);
  readClauses(cursor);
  if (!cursor.atEnd && cursor.text[cursor.at] !== ",") cursor.fail("a property or an image");
  const [first = ""] = move.expressions;
  if (isTimed && cursor.atEnd) cursor.optionalBlock(warper ?? "warp");
  else if (cursor.symbol(":")) {
    if (/^\w+$/.test(first)) refuseUnknown(cursor, first);
    else cursor.refuse("Only a line that starts with a warper, such as linear, takes a block.");
  } else cursor.noBlock();
  const faults = readEach(cursor.line.children, cursor.notes, (inner) => {
    inner.noBlock();
    readClauses(inner);
    return [];
  });
  return faults[0] ?? move;
}

function readEvents(cursor: BodyCursor): string[] {
  const events = [cursor.word() ?? cursor.fail("an event, such as show or hide")];
  while (cursor.symbol(",")) events.push(cursor.word() ?? "");
  return events.filter(Boolean);
}

function readStatement(cursor: BodyCursor): AtlStatement | null {
  const word = cursor.oneOf(ATL_STATEMENTS);
  if (word === null) return readMove(cursor);
  const block = (): AtlStatement[] => readAtl(cursor.block(word), cursor.notes);
  switch (word) {
    case "block":
    case "parallel":
      return { kind: word, block: block() };
    case "contains":
      if (cursor.atEnd) return { kind: word, block: block() };
      cursor.noBlock();
      return { kind: word, block: [newMove({ expressions: [cursor.value("image")] })] };
    case "choice":
      return { kind: word, value: cursor.note(cursor.expression(), word) ?? "1", block: block() };
    case "on":
      return { kind: word, events: readEvents(cursor), block: block() };
    case "repeat":
      return { kind: word, value: cursor.note(cursor.expression(), word) };
  }
  cursor.noBlock();
  if (word === "animation" || word === "pass") return null;
  const value = word === "event" ? (cursor.word() ?? cursor.fail("an event")) : cursor.value(word);
  return { kind: word, value };
}

export function readAtl(lines: readonly RawLine[], notes: BodyNotes): AtlStatement[] {
  return readEach(lines, notes, (cursor) => {
    const statements: AtlStatement[] = [];
    do {
      const statement = readStatement(cursor);
      if (statement) statements.push(statement);
    } while (cursor.symbol(",") && !cursor.done);
    cursor.finish();
    return statements;
  });
}

export const parseAtl = (
  lines: readonly RawLine[],
  python: EmbeddedPython[] = [],
): AtlStatement[] => readAtl(lines, { python, refusals: [] });
