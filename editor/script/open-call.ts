import type { Text } from "@codemirror/state";
import { tokenize } from "../../graph-model/index.ts";

/** The call whose brackets the caret is in. */
export interface OpenCall {
  readonly callee: string;
  /** Where the callee starts in the document. */
  readonly from: number;
  /** The keyword of the argument at the caret, or else its position. */
  readonly slot: string | number;
}

const MOST_LINES = 40;
const CONTINUES = /[,([{]\s*(#.*)?$/;

/** Where the line at a position starts, or the line above that it continues. */
function statementStart(doc: Text, position: number): number {
  const last = doc.lineAt(position).number;
  let first = last;
  while (first > Math.max(1, last - MOST_LINES) && CONTINUES.test(doc.line(first - 1).text))
    first--;
  return doc.line(first).from;
}

/** The brackets that are open at a position, the innermost last. One that is no call has no callee. */
export function openBrackets(doc: Text, position: number): OpenCall[] {
  const start = statementStart(doc, position);
  const code = doc.sliceString(start, position);
  const open: { callee: string; from: number; commas: number; keyword?: string }[] = [];
  for (const { text, start: at } of tokenize(code)) {
    const inner = open.at(-1);
    if (text === "(" || text === "[" || text === "{") {
      const callee = text === "(" ? (/[\w.]*$/.exec(code.slice(0, at))?.[0] ?? "") : "";
      open.push({ callee, from: start + at - callee.length, commas: 0 });
    } else if (text === ")" || text === "]" || text === "}") open.pop();
    else if (inner && text === ",")
      Object.assign(inner, { commas: inner.commas + 1, keyword: undefined });
    else if (inner && text === "=") inner.keyword = /(\w+)\s*$/.exec(code.slice(0, at))?.[1];
  }
  return open.map(({ callee, from, commas, keyword }) => ({
    callee,
    from,
    slot: keyword ?? commas,
  }));
}
