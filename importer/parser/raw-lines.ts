import type { InvalidLine, RawLine } from "../../graph-model/index.ts";
import { Cursor, SyntaxFault } from "./cursor.ts";

/** Reads each line by itself, so that a syntax error costs only its own line. */
export function readEach<Item>(
  lines: readonly RawLine[],
  read: (cursor: Cursor) => Item | Item[],
): (Item | InvalidLine)[] {
  return lines.flatMap((line): Item | InvalidLine | Item[] => {
    try {
      return read(new Cursor(line));
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      return { kind: "fault", message: fault.message, line: line.span.line };
    }
  });
}

/** Whether nothing is left of a line but the colon that opens its block. */
export const atEnd = (cursor: Cursor): boolean => cursor.done || cursor.text.slice(cursor.at).trim() === ":";

/** Simple expressions joined by commas, which make a tuple. */
export function readValue(cursor: Cursor, after: string): string {
  let value = cursor.needExpression(after);
  while (cursor.symbol(",")) value += `,${cursor.expression() ?? ""}`;
  return value;
}

/** The source of a Python block, indented as it is written, with the line that it starts on. */
export function pythonBlock(text: string, header: Pick<RawLine, "span">): { code: string; line: number } {
  return { code: text.slice(header.span.lineEnd, header.span.blockEnd), line: header.span.line + 1 };
}
