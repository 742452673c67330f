import { stringEnd } from "../../graph-model/index.ts";

export interface LogicalLine {
  readonly line: number;
  readonly lineStart: number;
  readonly start: number;
  readonly end: number;
  readonly lineEnd: number;
  readonly indent: string;
  readonly text: string;
  readonly fault: string | null;
}

export interface Lexed {
  readonly lines: LogicalLine[];
  /** Something was still open when the text ended, so more text could change how it reads. */
  readonly open: boolean;
  /** The first line with a tab outside strings and comments. */
  readonly tabLine: number | null;
  readonly lineCount: number;
}

const SIGNIFICANT = /["'`#\\\n\t()[\]{}]/g;
const PLAIN = "[^\"'`#\\\\\\n\\t()[\\]{}]*";
/** Most lines hold at most one simple string, and no bracket or comment. They need no scan. */
const PLAIN_CODE = `${PLAIN}(?:"[^"\\\\\\n]*"${PLAIN})?\\n`;
const PLAIN_LINE = new RegExp(PLAIN_CODE, "y");
const PLAIN_INDENTED_LINES = new RegExp(`(?: ${PLAIN_CODE}|\\n){1,500}`, "y");
const INDENTS = Array.from({ length: 41 }, (_, width) => " ".repeat(width));
const BEFORE_A_STRING = /^\s*(?:[\p{L}\p{N}_.@$ -]*[ =(])?$/u;

const endOfLine = (text: string, from: number): number => {
  const at = text.indexOf("\n", from);
  return at < 0 ? text.length : at;
};

export function countNewlines(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n", from); at >= 0 && at < to; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A string that lacks its closing quote pairs up with the opening quote of a later, well-formed line. */
function isRunaway(text: string, start: number, end: number): boolean {
  const lastLine = text.lastIndexOf("\n", end - 1) + 1;
  const quote = text.charAt(start);
  if (lastLine <= start || text.startsWith(quote.repeat(3), start)) return false;
  if (!BEFORE_A_STRING.test(text.slice(lastLine, end - 1))) return false;
  const rest = text.slice(end, endOfLine(text, end)).replace(/\\./g, "");
  return !/^\s*[,#)\]]/.test(rest) && rest.split(quote).length % 2 === 0;
}

class Lexer {
  readonly lines: LogicalLine[] = [];
  open = false;
  tabAt = -1;
  line = 0;
  /** Remembered so that many unclosed brackets do not each cost a scan to the end. */
  private readonly neverClosed = new Set<number>();

  constructor(
    private readonly text: string,
    skipsPlainBlocks = false,
  ) {
    for (let at = 0; at < text.length; ) {
      PLAIN_INDENTED_LINES.lastIndex = at;
      if (skipsPlainBlocks && PLAIN_INDENTED_LINES.test(text)) at = PLAIN_INDENTED_LINES.lastIndex;
      else at = this.readPlainLine(at) || this.readLine(at);
    }
  }

  /** Gives 0 if the line is not plain. */
  private readPlainLine(lineStart: number): number {
    const { text } = this;
    let start = lineStart;
    while (start < text.length - 1 && text.charCodeAt(start) === 32) start++;
    const first = text.charCodeAt(start);
    if (first === 10) {
      this.line++;
      return start + 1;
    }
    const indent = INDENTS[start - lineStart];
    PLAIN_LINE.lastIndex = start;
    if (first <= 32 || first > 126 || indent === undefined || !PLAIN_LINE.test(text)) return 0;
    const lineEnd = PLAIN_LINE.lastIndex;
    const code = text.slice(start, lineEnd - 1).trimEnd();
    this.lines.push({
      line: this.line++,
      lineStart,
      start,
      end: start + code.length,
      lineEnd,
      indent,
      text: code,
      fault: null,
    });
    return lineEnd;
  }

  private readLine(lineStart: number): number {
    const { text } = this;
    const physicalEnd = endOfLine(text, lineStart);
    const physical = text.slice(lineStart, physicalEnd);
    const margin = physical.search(/\S/);
    if (margin < 0 || physical[margin] === "#") {
      if (this.tabAt < 0 && physical.slice(0, margin < 0 ? undefined : margin).includes("\t")) this.tabAt = lineStart;
      this.line += Number(physicalEnd < text.length);
      return physicalEnd + 1;
    }
    const start = lineStart + margin;
    const { stop, comments, fault } = this.scan(lineStart, physicalEnd);
    let code = "";
    let from = start;
    for (const comment of comments) {
      if (comment >= stop) break;
      const after = endOfLine(text, comment);
      code += text.slice(from, comment) + " ".repeat(after - comment);
      from = after;
    }
    code = (code + text.slice(from, stop)).trimEnd();
    const lineEnd = Math.min(stop + 1, text.length);
    const indent = /^[ \t]*/.exec(physical)?.[0] ?? "";
    this.lines.push({
      line: this.line,
      lineStart,
      start,
      end: start + code.length,
      lineEnd,
      indent,
      text: code,
      fault,
    });
    this.line += stop === physicalEnd ? Number(stop < text.length) : countNewlines(text, lineStart, lineEnd);
    return stop + 1;
  }

  private scan(lineStart: number, physicalEnd: number): { stop: number; comments: number[]; fault: string | null } {
    const { text } = this;
    const brackets: number[] = [];
    const comments: number[] = [];
    let fault: string | null = null;
    SIGNIFICANT.lastIndex = lineStart;
    while (SIGNIFICANT.test(text)) {
      const at = SIGNIFICANT.lastIndex - 1;
      const mark = text.charAt(at);
      if (mark === "\n") {
        if (brackets.length === 0) return { stop: at, comments, fault };
      } else if (mark === "#") {
        comments.push(at);
        SIGNIFICANT.lastIndex = endOfLine(text, at);
      } else if (mark === "\\") {
        if (text[at + 1] === "\n") SIGNIFICANT.lastIndex++;
        this.open ||= at + 2 >= text.length;
      } else if (mark === "\t") {
        if (this.tabAt < 0) this.tabAt = at;
      } else if ("([{".includes(mark)) {
        brackets.push(at);
        if (this.neverClosed.has(at)) break;
      } else if (")]}".includes(mark)) {
        if (brackets.pop() === undefined) fault ??= `This ${mark} closes nothing.`;
      } else {
        const end = stringEnd(text, at);
        const broken = end < 0 || isRunaway(text, at, end);
        this.open ||= end < 0;
        if (broken) fault ??= `A string is never closed. Add the missing ${mark}.`;
        SIGNIFICANT.lastIndex = broken ? endOfLine(text, at) : end;
      }
    }
    const [first] = brackets;
    if (first === undefined) return { stop: text.length, comments, fault };
    this.open = true;
    for (const at of brackets) this.neverClosed.add(at);
    return { stop: physicalEnd, comments, fault: fault ?? `A ${text[first]} is never closed.` };
  }
}

/** Splits script into logical lines: brackets, strings and backslashes carry one over line breaks. */
export function lex(text: string): Lexed {
  const { lines, open, tabAt, line } = new Lexer(text);
  return { lines, open, tabLine: tabAt < 0 ? null : countNewlines(text, 0, tabAt), lineCount: line };
}

/** Every unindented logical line, and only some of the others. Their line numbers are not kept. */
export const lexTopLevel = (text: string): Omit<LogicalLine, "line">[] => new Lexer(text, true).lines;
