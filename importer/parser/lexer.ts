import { stringEnd } from "../../graph-model/index.ts";
import {
  endOfLine,
  endOfProse,
  endsAtAnOpening,
  isFlowLine,
  isRunaway,
  isSentence,
  type LongString,
} from "./unclosed.ts";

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
const MOST_READINGS = 8;

export function countNewlines(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n", from); at >= 0 && at < to; at = text.indexOf("\n", at + 1))
    count++;
  return count;
}

class Lexer {
  readonly lines: LogicalLine[] = [];
  open = false;
  tabAt = -1;
  line = 0;
  /** The triple-quoted strings that span lines. */
  readonly longStrings: LongString[] = [];
  /** Where the last string that was found to be unclosed starts. */
  lastUnclosed = -1;
  /** Remembered so that many unclosed brackets do not each cost a scan to the end. */
  private readonly neverClosed = new Set<number>();

  constructor(
    private readonly text: string,
    skipsPlainBlocks: boolean,
    /** The triple quotes that an earlier reading showed to be unclosed. */
    readonly unclosed: readonly number[],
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
      if (this.tabAt < 0 && physical.slice(0, margin < 0 ? undefined : margin).includes("\t"))
        this.tabAt = lineStart;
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
    this.line +=
      stop === physicalEnd ? Number(stop < text.length) : countNewlines(text, lineStart, lineEnd);
    return stop + 1;
  }

  private scan(
    lineStart: number,
    physicalEnd: number,
  ): { stop: number; comments: number[]; fault: string | null } {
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
        const joinsLines = text[at + 1] === "\n";
        if (
          joinsLines &&
          brackets.length === 0 &&
          isFlowLine(text.slice(at + 2, endOfLine(text, at + 2)))
        )
          fault ??= "This line ends in a backslash, which joins the next statement to it.";
        else if (joinsLines) SIGNIFICANT.lastIndex++;
        this.open ||= at + 2 >= text.length;
      } else if (mark === "\t") {
        if (this.tabAt < 0) this.tabAt = at;
      } else if ("([{".includes(mark)) {
        brackets.push(at);
        if (this.neverClosed.has(at)) break;
      } else if (")]}".includes(mark)) {
        if (brackets.pop() === undefined) fault ??= `This ${mark} closes nothing.`;
      } else {
        const end = this.endOfString(at, physicalEnd);
        SIGNIFICANT.lastIndex = end;
        if (end >= 0) continue;
        const isTriple = text.startsWith(mark.repeat(3), at);
        fault ??= `A string is never closed. Add the missing ${isTriple ? mark.repeat(3) : mark}.`;
        SIGNIFICANT.lastIndex = isTriple
          ? endOfProse(text, endOfLine(text, at))
          : endOfLine(text, at);
      }
    }
    const [first] = brackets;
    if (first === undefined) return { stop: text.length, comments, fault };
    this.open = true;
    for (const at of brackets) this.neverClosed.add(at);
    return { stop: physicalEnd, comments, fault: fault ?? `A ${text[first]} is never closed.` };
  }

  /** Just past the string that opens at `start`, or -1 if it lacks its closing quote. */
  private endOfString(start: number, physicalEnd: number): number {
    const { text } = this;
    if (this.unclosed.includes(start)) return -1;
    const end = stringEnd(text, start);
    if (end >= 0 && (end <= physicalEnd || end <= endOfLine(text, start))) return end;
    const isTriple = text.startsWith(text.charAt(start).repeat(3), start);
    if (end >= 0 && isTriple) this.longStrings.push({ start, end });
    if (end >= 0 && (isTriple || !isRunaway(text, { start, end }))) return end;
    this.open ||= end < 0;
    this.lastUnclosed = start;
    return -1;
  }
}

const countLabels = ({ lines }: Lexer): number =>
  lines.filter(({ text }) => text.startsWith("label ")).length;
const countErrors = ({ lines }: Lexer): number =>
  lines.filter(({ fault, text }) => fault || isSentence(text)).length;

/**
 * A missing triple quote swaps strings and code from there on, and only the last string looks
 * unclosed. This tries each earlier one as the cause, and keeps the reading with the fewest errors.
 * Script with no unclosed string is read once, as the engine reads it.
 */
function read(text: string, skipsPlainBlocks: boolean): Lexer {
  const first = new Lexer(text, skipsPlainBlocks, []);
  if (first.lastUnclosed < 0 || first.longStrings.length === 0) return first;
  let best = skipsPlainBlocks ? new Lexer(text, false, []) : first;
  let tried = -1;
  for (let round = 0; round < MOST_READINGS; round++) {
    const { longStrings, lastUnclosed, unclosed } = best;
    const suspect = longStrings.find(
      (one) => tried < one.start && one.start < lastUnclosed && endsAtAnOpening(text, one),
    );
    if (!suspect) break;
    tried = suspect.start;
    const other = new Lexer(text, false, [...unclosed, tried]);
    other.open = true;
    const gain = countErrors(best) - countErrors(other) || countLabels(other) - countLabels(best);
    if (gain >= 0) best = other;
  }
  return best;
}

/**
 * Splits script into logical lines: brackets, strings and backslashes carry one over line breaks.
 */
export function lex(text: string): Lexed {
  const { lines, open, tabAt, line } = read(text, false);
  return {
    lines,
    open,
    tabLine: tabAt < 0 ? null : countNewlines(text, 0, tabAt),
    lineCount: line,
  };
}

/** Every unindented logical line, and only some of the others. Their line numbers are not kept. */
export const lexTopLevel = (text: string): Omit<LogicalLine, "line">[] => read(text, true).lines;
