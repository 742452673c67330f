import {
  HighlightStyle,
  indentService,
  indentUnit,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { markupAt, SOURCE_MARKS } from "../../graph-model/index.ts";
import { isStatementLine, STATEMENT_WORDS } from "../../importer/index.ts";

const words = (list: string): string[] => list.split(" ");

/** Keywords wherever they stand. */
const KEYWORDS = new Set(
  words(
    "and as assert at behind break class continue def del elif else except expression fadein fadeout finally for from global " +
      "if import in is lambda loop not onlayer or pass raise return try while with yield zorder",
  ),
);

/** Keywords at the start of a line: statements, and the commonest words of screens and ATL. */
const OPENERS = new Set([
  ...STATEMENT_WORDS,
  ...words(
    "add bar block button choice contains drag ease easein easeout fixed frame grid has hbox hotspot imagebutton imagemap " +
      "input key linear new null old on parallel repeat set showif side text textbutton timer use vbar vbox viewport vpgrid",
  ),
]);

const NAMES_NEXT = /^(label|jump|call|menu|screen|transform|def|class|from)$/;
const WORD = /^[\p{L}_][\p{L}\p{M}\p{N}_]*/u;

interface State {
  /** The quote of the string that is open. */
  quote: string | null;
  /** The word before this one on the line, or null at its start. */
  previous: string | null;
}

/** The rest of the line, up to where the open string ends. */
function restOfString({ string, pos }: StringStream, quote: string): string {
  let end = pos;
  while (end < string.length && !string.startsWith(quote, end)) end += string[end] === "\\" ? 2 : 1;
  return string.slice(pos, end);
}

function inString(stream: StringStream, state: State, quote: string): string {
  const isMark = SOURCE_MARKS.includes(stream.peek() ?? "");
  const markup = isMark ? markupAt(restOfString(stream, quote), 0, SOURCE_MARKS) : null;
  if (markup?.kind === "escape" || markup?.kind === "field" || markup?.kind === "tag") {
    stream.pos += markup.to;
    return markup.kind === "escape" ? "escape" : "meta";
  }
  if (stream.match(quote)) state.quote = null;
  else if (!stream.match(/^[^\\[{%"'`]+/)) stream.next();
  return "string";
}

function token(stream: StringStream, state: State): string | null {
  if (state.quote?.length === 1 && stream.sol() && isStatementLine(stream.string))
    state.quote = null;
  if (state.quote) return inString(stream, state, state.quote);
  if (stream.sol()) state.previous = null;
  if (stream.eatSpace()) return null;
  const { previous } = state;
  state.previous = "";
  if (stream.match(/^#.*/)) return "comment";
  if (stream.match(/^[rubf]{0,2}("""|'''|["'`])/i)) {
    state.quote = stream.current().replace(/^\w*/, "");
    return "string";
  }
  if (stream.match(/^\d[\w.]*/)) return "number";
  if (
    previous &&
    NAMES_NEXT.test(previous) &&
    !stream.match(/^(expression|screen)\b/, false) &&
    stream.match(/^[\p{L}\p{N}_.]+/u)
  )
    return "labelName";
  if (!stream.match(WORD)) return stream.next() === "$" ? "keyword" : null;
  const word = stream.current();
  const opens =
    OPENERS.has(word) &&
    (previous === null || /^(init|call|show|hide)$/.test(previous)) &&
    !stream.match(/^\s*([-+]?=|\.\w)/, false);
  if (opens || (KEYWORDS.has(word) && previous !== "label")) {
    state.previous = word;
    return "keyword";
  }
  if (/^(True|False|None)$/.test(word)) return "atom";
  return previous === null && stream.match(/^(\s+[-@\p{L}\p{N}_]+)*\s+"/u, false)
    ? "className"
    : null;
}

const language = StreamLanguage.define<State>({
  name: "renpy",
  startState: () => ({ quote: null, previous: null }),
  token,
  // An unclosed quote colours its own paragraph, not the rest of the file.
  blankLine(state) {
    if (state.quote?.length === 1) state.quote = null;
  },
  languageData: { commentTokens: { line: "#" } },
});

const colors = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--purple)" },
  { tag: tags.string, color: "var(--green)" },
  { tag: [tags.escape, tags.meta], color: "var(--orange)" },
  { tag: [tags.number, tags.atom], color: "var(--orange)" },
  { tag: tags.labelName, color: "var(--blue)", fontWeight: "600" },
  { tag: tags.className, fontWeight: "600" },
  { tag: tags.comment, color: "var(--text-muted)", fontStyle: "italic" },
]);

/** A new line is as deep as the one above it, or one level deeper after a colon. */
const indentation = indentService.of((context, position) => {
  const { text, from } = context.lineAt(position, -1);
  return (
    context.lineIndent(from, -1) +
    (/^[^#]*:\s*(#.*)?$/.test(text.replace(/"(\\.|[^"])*"/g, "")) ? context.unit : 0)
  );
});

export const renpy = (unit: string): Extension => [
  language,
  syntaxHighlighting(colors),
  indentUnit.of(unit),
  indentation,
];
