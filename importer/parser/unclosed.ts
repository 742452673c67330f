import { stringEnd } from "../../graph-model/index.ts";
import { STATEMENT_WORDS } from "./block-parser.ts";

// A string that lacks its closing quote pairs up with a later quote and swallows the script
// between. These tell such a string from one that is meant to span lines.

/** From its opening quote to just past its closing one. */
export interface LongString {
  readonly start: number;
  readonly end: number;
}

export const endOfLine = (text: string, from: number): number => {
  const at = text.indexOf("\n", from);
  return at < 0 ? text.length : at;
};

const NAME = String.raw`[\p{L}_.][\p{L}\p{N}_.]*`;
const FLOW = String.raw`label ${NAME}(?:\(.*\))?:|menu(?: ${NAME})?:|(?:jump|call) ${NAME}|return`;
const SAY = String.raw`(?:${NAME} (?:[\w@-]+ )*)?"(?:[^"\\\n]|\\.)*"`;
const TRIPLE = `(?:"""|''')`;
const FLOW_LINE = new RegExp(`^[ \\t]*(?:${FLOW}) *$`, "u");
const SURE_STATEMENT = new RegExp(
  String.raw`\n[ \t]*(?:${FLOW}|${SAY}:?|(?:\$|def|define|default|image) ${NAME} ?[-+]?[=(].*|${NAME} ${TRIPLE}) *$`,
  "mu",
);
const TOP_LABEL = new RegExp(String.raw`\nlabel ${NAME}(?:\(.*\))?: *$`, "mu");
const CODE_LINE = new RegExp(
  `^(?:[$#]|${SAY}(?:$| ?[(#]| (?:with|id) )|(?:${NAME} )*${TRIPLE}|[\\w.]+(?:\\(| ?[-+]?=))|:$| = `,
  "u",
);
const BEFORE_A_STRING = /^\s*(?:[\p{L}\p{N}_.@$ -]*[ =(])?$/u;
const AFTER_A_STRING = /^\s*(?:$|[#,:.%+()\]}]|(?:with|id|nointeract|if|else)\b)/;

/** Whether a line can only be a statement of its own, and so continues no other. */
export const isFlowLine = (line: string): boolean => FLOW_LINE.test(line);

/** Whether a line is far likelier to be a statement than the rest of a string in single quotes. */
export const isStatementLine = (line: string): boolean =>
  SURE_STATEMENT.test(`\n${line}`) || /^ *"""/.test(line);

function isProse(line: string): boolean {
  const words = line.trim();
  if (words === "" || CODE_LINE.test(words)) return false;
  return !STATEMENT_WORDS.has(words.split(" ", 1)[0] ?? "") || /[.,!?…]$/.test(words);
}

/** Whether a line reads as words of a story that stand outside any string. */
export const isSentence = (line: string): boolean => /[.!?…。！？]$/.test(line) && isProse(line);

/**
 * Where the paragraphs end that follow the line ending at `from`. They belong to an unclosed
 * monologue.
 */
export function endOfProse(text: string, from: number): number {
  let end = from;
  for (let at = from; at < text.length; ) {
    const line = text.slice(at + 1, endOfLine(text, at + 1));
    at += line.length + 1;
    if (isProse(line)) end = at;
    else if (line.trim() !== "") break;
  }
  return end;
}

function closesItsStrings(line: string): boolean {
  for (let at = 0; at < line.length && line[at] !== "#"; ) {
    at = "\"'`".includes(line.charAt(at)) ? stringEnd(line, at) : at + 1;
    if (at < 0) return false;
  }
  return true;
}

/**
 * Whether the end of a string in single quotes belongs to a later line that is well formed without
 * it.
 */
export function isRunaway(text: string, { start, end }: LongString): boolean {
  const lastLine = text.lastIndexOf("\n", end - 1) + 1;
  const lineEnd = endOfLine(text, end);
  const rest = text.slice(end, lineEnd).replace(/\\./g, "");
  const quote = text.charAt(start);
  const opensAnother =
    rest.startsWith(quote + quote) ||
    (!/^\s*[,#)\]]/.test(rest) && rest.split(quote).length % 2 === 0);
  if (opensAnother && BEFORE_A_STRING.test(text.slice(lastLine, end - 1))) return true;
  // As an apostrophe in a later line of dialogue, or in a comment, ends one.
  const swallowed = text.slice(start, lineEnd);
  const holdsScript = SURE_STATEMENT.test(swallowed) || /\n *"""/.test(swallowed);
  return (
    holdsScript &&
    (closesItsStrings(text.slice(lastLine, lineEnd)) || swallowed.split('"""').length % 2 === 0)
  );
}

/**
 * Whether a triple-quoted string ends where a string seems to begin. Valid script can look
 * so, so ask only once a later string has turned out to be unclosed.
 */
export function endsAtAnOpening(text: string, { start, end }: LongString): boolean {
  const lineEnd = endOfLine(text, end);
  const below = text.slice(lineEnd, endOfProse(text, lineEnd));
  if (!SURE_STATEMENT.test(text.slice(start, end)))
    return isSentence(below.split("\n").at(-1) ?? "");
  if (TOP_LABEL.test(text.slice(start, end))) return true;
  const before = text.slice(text.lastIndexOf("\n", end - 1) + 1, end - 3);
  if (!AFTER_A_STRING.test(text.slice(end, lineEnd))) return true;
  return (before.trim() !== "" && BEFORE_A_STRING.test(before)) || below !== "";
}
