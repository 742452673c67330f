import { lex } from "../importer/index.ts";

/** A logical line, a comment or a blank line. */
export interface Line {
  readonly from: number;
  /** Just past its newline. */
  readonly to: number;
  readonly indent: string;
  /** The offset of the first character after the indentation, which stands for the line. */
  readonly head: number;
  /** Without the space around it. */
  readonly code: string;
}

function linesBetween(
  text: string,
  start: number,
  end: number,
  ends: ReadonlyMap<number, number>,
): Line[] {
  const lines: Line[] = [];
  for (let from = start; from < end; ) {
    const to = Math.min(end, ends.get(from) ?? (text.indexOf("\n", from) + 1 || end));
    const source = text.slice(from, to);
    const indent = /^[ \t]*/.exec(source)?.[0] ?? "";
    lines.push({
      from,
      to,
      indent,
      head: from + indent.length,
      code: source.slice(indent.length).trimEnd(),
    });
    from = to;
  }
  return lines;
}

export const linesOf = (text: string): Line[] =>
  linesBetween(
    text,
    0,
    text.length,
    new Map(lex(text).lines.map(({ lineStart, lineEnd }) => [lineStart, lineEnd])),
  );

export const physicalLines = (text: string, from: number, to: number): Line[] =>
  linesBetween(text, from, to, new Map());

export const lineAt = (text: string, offset: number): Line | undefined =>
  linesOf(text).find(({ to }) => offset < to);

/** How a conflict starts each line of the script that it holds. */
export const KEPT_PREFIX = "#| ";

/** The length of a physical line's indentation, and of its prefix if a conflict holds it. */
export function marginOf(text: string): number {
  const body = text.trimStart();
  return (
    text.length -
    (body.startsWith(KEPT_PREFIX) ? body.slice(KEPT_PREFIX.length).trimStart() : body).length
  );
}

export const isCode = ({ code }: { code: string }): boolean => code !== "" && !code.startsWith("#");

export const opensBlock = (code: string): boolean =>
  lex(code).lines.at(-1)?.text.trimEnd().endsWith(":") ?? false;

export const isExit = (code: string): boolean => /^(jump|return)\b/.test(code);

/** The end of the block under a line. */
export function blockEnd(lines: readonly Line[], line: Line): number {
  const below = lines.slice(lines.indexOf(line) + 1).filter(isCode);
  const outside = below.findIndex(({ indent }) => indent.length <= line.indent.length);
  return (outside < 0 ? below.at(-1) : below[outside - 1])?.to ?? line.to;
}

/** The string literals of some code, with their quotes. */
export const literalsIn = (code: string): RegExpExecArray[] => [
  ...code.matchAll(/("""|'''|"|')(?:\\.|[^\\])*?\1/gs),
];
