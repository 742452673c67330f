import type { AtlStatement, EmbeddedPython, RawLine } from "../../graph-model/index.ts";
import { type BodyCursor, readEach } from "./raw-lines.ts";

const WARPER =
  /^(pause|linear|instant|ease(in|out)?(_(back|bounce|circ|cubic|elastic|expo|quad|quart|quint))?)$/;
const PROPERTY = new RegExp(
  "^([xy]?(pos|anchor|align|offset|zoom|around|anchoraround|pan|tile)|[xy]y?(center|size)|size|maxsize|fit|alpha|additive|" +
    "rotate|rotate_pad|transform_anchor|alignaround|(anchor)?(angle|radius)|crop|crop_relative|corner[12]|subpixel|nearest|" +
    "blur|matrixcolor|matrixtransform|matrixanchor|perspective|zpos|zzoom|[xyz]rotate|orientation|point_to|delay|events|" +
    "mesh|mesh_pad|shader|blend|fps|debug|show_cancels_hide|(u|gl)_\\w+)$",
);

function readMove(cursor: BodyCursor): AtlStatement {
  const warper = cursor.attempt(() => {
    const word = cursor.word();
    // A game can register warpers of its own: a word that is followed by a duration.
    const isOwn =
      word !== null && !PROPERTY.test(word) && /^ +[\d.]/.test(cursor.text.slice(cursor.at));
    return word !== null && (WARPER.test(word) || isOwn) ? word : null;
  });
  const warp = !warper && cursor.keyword("warp") ? cursor.value("warp") : null;
  const seconds = warper || warp ? cursor.value(warper ?? "warp") : "0";
  const move: AtlStatement = {
    kind: "move",
    warper,
    warp,
    seconds,
    properties: [],
    expressions: [],
    circles: null,
    turn: null,
    effect: null,
  };
  const readClause = (from: BodyCursor): void => {
    const turn = from.oneOf(["clockwise", "counterclockwise"]);
    if (turn) move.turn = turn;
    else if (from.keyword("circles")) move.circles = from.value("circles");
    else if (from.keyword("with")) move.effect = from.value("with");
    else if (!from.keyword("pass")) {
      const name = from.attempt(() => {
        const word = from.word();
        return word !== null && PROPERTY.test(word) ? word : null;
      });
      const value =
        from.note(from.expression(), name ?? "image") ??
        from.fail(name ? `a value after "${name}"` : "a property or an image");
      const knots: string[] = [];
      while (from.keyword("knot")) knots.push(from.value("knot"));
      if (name) move.properties.push([name, value, knots]);
      else move.expressions.push(value);
    }
  };
  while (!cursor.atEnd && cursor.text[cursor.at] !== ",") readClause(cursor);
  const faults = readEach(cursor.line.children, cursor.python, (inner) => {
    while (!inner.done) readClause(inner);
    return [];
  });
  return faults[0] ?? move;
}

function readStatement(cursor: BodyCursor): AtlStatement | null {
  const block = (): AtlStatement[] => parseAtl(cursor.line.children, cursor.python);
  const word = cursor.oneOf([
    "block",
    "parallel",
    "contains",
    "choice",
    "on",
    "repeat",
    "time",
    "function",
    "event",
    "animation",
    "pass",
  ]);
  switch (word) {
    case null:
      return readMove(cursor);
    case "block":
    case "parallel":
      return { kind: word, block: block() };
    case "contains":
      return { kind: word, block: cursor.atEnd ? block() : [readMove(cursor)] };
    case "choice":
      return { kind: word, value: cursor.note(cursor.expression(), word) ?? "1", block: block() };
    case "on":
      return {
        kind: word,
        events: cursor
          .until(":")
          .split(",")
          .map((name) => name.trim()),
        block: block(),
      };
    case "animation":
    case "pass":
      return null;
    default:
      return { kind: word, value: cursor.note(cursor.expression(), word) };
  }
}

export function parseAtl(lines: readonly RawLine[], python: EmbeddedPython[] = []): AtlStatement[] {
  return readEach(lines, python, (cursor) => {
    const statements: AtlStatement[] = [];
    do {
      const statement = readStatement(cursor);
      if (statement) statements.push(statement);
    } while (cursor.symbol(",") && !cursor.done);
    return statements;
  });
}
