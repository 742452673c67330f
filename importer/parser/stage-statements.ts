import type { RawLine, StatementOf } from "../../graph-model/index.ts";
import {
  readArguments,
  readImageSpec,
  readOptions,
  readTransforms,
  readTransition,
} from "./clauses.ts";
import type { BlockContext, ParserTable, StatementParser, WhenEmpty } from "./context.ts";
import type { Cursor } from "./cursor.ts";

export const optionalBody = (
  cursor: Cursor,
  context: BlockContext,
  empty: WhenEmpty = "outdated",
): readonly RawLine[] =>
  cursor.text[cursor.skipSpace()] === ":"
    ? context.body(cursor, "A line that ends in a colon", empty)
    : [];

const camera =
  (keyword: StatementOf<"camera">["keyword"]): StatementParser =>
  (cursor, context) => {
    const layer =
      cursor.imageWord() ?? (keyword === "camera" ? null : cursor.fail("a layer's name"));
    const at = cursor.keyword("at") ? readTransforms(cursor) : [];
    return {
      kind: "camera",
      span: cursor.line.span,
      keyword,
      layer,
      at,
      atl: optionalBody(cursor, context),
    };
  };

/** The clauses of each statement: those that take a value, and those that take none. */
export const AUDIO_OPTIONS = {
  play: [
    ["fadeout", "fadein", "channel", "volume"],
    ["loop", "noloop", "if_changed"],
  ],
  queue: [
    ["fadein", "channel", "volume"],
    ["loop", "noloop"],
  ],
  stop: [["fadeout", "channel"], []],
} as const;

const audio =
  (action: StatementOf<"audio">["action"]): StatementParser =>
  (cursor) => {
    const channel = cursor.name() ?? cursor.fail("a channel, such as music or sound");
    const file = action === "stop" ? null : (cursor.expression() ?? cursor.fail("a sound file"));
    const [valued, flags] = AUDIO_OPTIONS[action];
    return {
      kind: "audio",
      span: cursor.line.span,
      action,
      channel,
      file,
      clauses: readOptions(cursor, valued, flags),
    };
  };

const useScreen =
  (action: StatementOf<"useScreen">["action"]): StatementParser =>
  (cursor) => {
    const computed = cursor.keyword("expression");
    const screen =
      (computed ? cursor.expression() : cursor.word()) ?? cursor.fail("a screen's name");
    if (computed) cursor.keyword("pass");
    const passed = action === "hide" ? null : readArguments(cursor);
    const clauses =
      action === "hide"
        ? readOptions(cursor, ["with", "onlayer"], [])
        : readOptions(cursor, ["with", "onlayer", "zorder", "as"], ["nopredict"]);
    return {
      kind: "useScreen",
      span: cursor.line.span,
      action,
      screen,
      computed,
      arguments: passed,
      clauses,
    };
  };

const window =
  (action: StatementOf<"window">["action"]): StatementParser =>
  (cursor) => ({ kind: "window", span: cursor.line.span, action, value: cursor.expression() });

const nvl =
  (action: StatementOf<"nvl">["action"]): StatementParser =>
  (cursor) => ({
    kind: "nvl",
    span: cursor.line.span,
    action,
    value: action === "clear" ? null : cursor.expression(),
  });

export const STAGE_PARSERS: ParserTable = {
  scene(cursor, context) {
    const layer = cursor.keyword("onlayer")
      ? (cursor.imageWord() ?? cursor.fail("a layer's name"))
      : null;
    const bare = cursor.done || /^with\b/.test(cursor.text.slice(cursor.at));
    const image = bare ? null : readImageSpec(cursor);
    const transition = readTransition(cursor);
    return {
      kind: "scene",
      span: cursor.line.span,
      image,
      layer,
      transition,
      atl: optionalBody(cursor, context),
    };
  },
  show(cursor, context) {
    const image = readImageSpec(cursor);
    const transition = readTransition(cursor);
    return {
      kind: "show",
      span: cursor.line.span,
      image,
      transition,
      atl: optionalBody(cursor, context),
    };
  },
  hide(cursor) {
    const image = readImageSpec(cursor);
    return { kind: "hide", span: cursor.line.span, image, transition: readTransition(cursor) };
  },
  with: (cursor) => ({
    kind: "with",
    span: cursor.line.span,
    transition: cursor.needExpression("with"),
  }),
  pause: (cursor) => ({ kind: "pause", span: cursor.line.span, seconds: cursor.expression() }),
  voice: (cursor) => ({
    kind: "voice",
    span: cursor.line.span,
    file: cursor.needExpression("voice"),
  }),
  "voice sustain": ({ line }) => ({ kind: "voice", span: line.span, file: null }),
  camera: camera("camera"),
  "show layer": camera("show layer"),
  play: audio("play"),
  queue: audio("queue"),
  stop: audio("stop"),
  "show screen": useScreen("show"),
  "hide screen": useScreen("hide"),
  "call screen": useScreen("call"),
  "window show": window("show"),
  "window hide": window("hide"),
  "window auto": window("auto"),
  "window auto show": window("auto show"),
  "window auto hide": window("auto hide"),
  "nvl show": nvl("show"),
  "nvl hide": nvl("hide"),
  "nvl clear": nvl("clear"),
};
