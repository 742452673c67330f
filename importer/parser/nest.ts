import type { RawLine, SectionProblem, Span } from "../../graph-model/index.ts";
import { LIMITS } from "../limits.ts";
import type { LogicalLine } from "./lexer.ts";

interface GrowingLine {
  readonly text: string;
  readonly span: { -readonly [Key in keyof Span]: Span[Key] };
  readonly children: GrowingLine[];
}

interface Level {
  depth: number;
  readonly lines: GrowingLine[];
  /** The wrong indentation that was last reported in this block. */
  reported?: number;
}

export interface Nested {
  readonly roots: RawLine[];
  readonly problems: SectionProblem[];
  /** Lines that the lexer could not finish. Their problem is already reported. */
  readonly broken: ReadonlySet<RawLine>;
}

function columns(indent: string, tabWidth: number): number {
  if (!indent.includes("\t")) return indent.length;
  let column = 0;
  for (const character of indent) column += character === "\t" ? tabWidth - (column % tabWidth) : 1;
  return column;
}

function countFaults(lines: readonly LogicalLine[], tabWidth: number): number {
  const depths = [0];
  let faults = 0;
  lines.forEach((line, index) => {
    const depth = columns(line.indent, tabWidth);
    const deeper = depth > (depths.at(-1) ?? 0);
    if (deeper) depths.push(depth);
    while (depth < (depths.at(-1) ?? 0)) depths.pop();
    if (depth !== depths.at(-1) || deeper !== Boolean(lines[index - 1]?.text.endsWith(":")))
      faults++;
  });
  return faults;
}

/**
 * Where tabs and spaces mix, a tab is as wide as makes the most sense of that top-level statement.
 */
function depthsOf(lines: readonly LogicalLine[]): number[] {
  if (!lines.some(({ indent }) => indent.includes("\t")))
    return lines.map(({ indent }) => indent.length);
  const depths: number[] = [];
  for (let first = 0; first < lines.length; first = depths.length) {
    let last = first + 1;
    while (lines[last]?.indent) last++;
    const run = lines.slice(first, last);
    const hasTabs = run.some((line) => line.indent.includes("\t"));
    const [width = 4] = hasTabs
      ? [4, 8, 2].sort((a, b) => countFaults(run, a) - countFaults(run, b))
      : [];
    for (const line of run) depths.push(columns(line.indent, width));
  }
  return depths;
}

function closeBlocks(lines: readonly GrowingLine[]): void {
  for (const { span, children } of lines) {
    if (children.length === 0) continue;
    closeBlocks(children);
    span.blockEnd = children.at(-1)?.span.blockEnd ?? span.lineEnd;
  }
}

const TAKES_NO_BLOCK =
  /^(?:\$|(?:jump|call|return|pass|play|stop|hide|with|pause)\b|(?:[\w@ -]+ )?".*"$)/;

/**
 * Where a line belongs that has lost its indentation in the middle of a block, if it is such a
 * line. Taken as it stands, it would close that block, and the lines below it would have none.
 */
function homeOfStray(
  open: readonly Level[],
  text: string,
  depth: number,
  next: number,
): number | null {
  const inner = open.at(-1);
  if (!inner || next <= depth || text.endsWith(":") || !TAKES_NO_BLOCK.test(text)) return null;
  const parent = open.findLast((level) => level.depth < depth)?.lines.at(-1);
  if (text.startsWith('"') && parent?.text.startsWith("menu")) return null;
  const opensBlock = inner.lines.at(-1)?.text.endsWith(":");
  const home = opensBlock ? Math.max(next, inner.depth + 1) : inner.depth;
  return depth <= inner.depth && next <= home ? home : null;
}

/** Arranges logical lines into blocks by their indentation. */
export function nest(lines: readonly LogicalLine[]): Nested {
  const roots: GrowingLine[] = [];
  const problems: SectionProblem[] = [];
  const broken = new Set<RawLine>();
  const depths = depthsOf(lines);
  const top: Level = { depth: depths[0] ?? 0, lines: roots };
  const open = [top];
  let tooDeep = false;
  lines.forEach(({ text, line, lineStart, start, end, lineEnd, fault }, index) => {
    const written = depths[index] ?? 0;
    const home = homeOfStray(open, text, written, depths[index + 1] ?? 0);
    if (home !== null)
      problems.push({
        code: "syntax",
        line,
        message: "This line is indented less than its block.",
      });
    const depth = home ?? written;
    let level = open[open.length - 1] ?? top;
    const previous = depth > level.depth ? level.lines.at(-1) : undefined;
    const pastLimit = depth > level.depth && open.length > LIMITS.nesting;
    if (previous && pastLimit) {
      const message = `Blocks are nested more than ${LIMITS.nesting} deep here.`;
      if (!tooDeep) problems.push({ code: "nesting", line, message });
      tooDeep = true;
      broken.add(previous);
    } else if (previous && depth > level.depth) {
      level = { depth, lines: previous.children };
      open.push(level);
    } else {
      while (open.length > 1 && depth <= (open[open.length - 2]?.depth ?? 0)) open.pop();
      level = open[open.length - 1] ?? top;
      if (level === top && depth < top.depth) top.depth = depth;
      else if (index === 0 && depth > 0) {
        problems.push({
          code: "syntax",
          line,
          message: "The first statement of a file cannot be indented.",
        });
      } else if (depth !== level.depth && depth !== level.reported && !tooDeep) {
        level.reported = depth;
        problems.push({
          code: "syntax",
          line,
          message: "The indentation of this line matches no block above it.",
        });
      }
    }
    const node: GrowingLine = {
      text,
      span: { line, lineStart, start, end, lineEnd, blockEnd: lineEnd },
      children: [],
    };
    level.lines.push(node);
    if (fault || pastLimit) broken.add(node);
    if (fault) problems.push({ code: "syntax", line, message: fault });
  });
  closeBlocks(roots);
  return { roots, problems, broken };
}
