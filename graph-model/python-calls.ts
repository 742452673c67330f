import { type Token, tokenize } from "./python-tokens.ts";

export interface CallArgument {
  readonly keyword: string | null;
  readonly value: string;
  /** The offset of `value` in the code. */
  readonly start: number;
}

export interface PythonCall {
  /** Dotted, as written. It starts with a dot when called on the result of an expression. */
  readonly name: string;
  readonly start: number;
  readonly arguments: CallArgument[];
}

/** Every call in some code, outer ones first. */
export function findCalls(code: string): PythonCall[] {
  if (!code.includes("(")) return [];
  const tokens = tokenize(code);
  const calls: PythonCall[] = [];
  const open: { call: PythonCall | null; first: number }[] = [];
  tokens.forEach((token, index) => {
    if (token.type !== "symbol") return;
    const inner = open.at(-1);
    if ("([{".includes(token.text)) {
      const call = token.text === "(" ? calleeBefore(tokens, index) : null;
      if (call) calls.push(call);
      open.push({ call, first: index + 1 });
    } else if (inner && ",)]}".includes(token.text)) {
      const named = tokens[inner.first]?.type === "name" && tokens[inner.first + 1]?.text === "=";
      const start = tokens[inner.first + (named ? 2 : 0)]?.start ?? token.start;
      const keyword = named ? (tokens[inner.first]?.text ?? null) : null;
      if (start < token.start)
        inner.call?.arguments.push({ keyword, start, value: code.slice(start, token.start).trim() });
      inner.first = index + 1;
      if (token.text !== ",") open.pop();
    }
  });
  return calls;
}

function calleeBefore(tokens: readonly Token[], parenthesis: number): PythonCall | null {
  let first = parenthesis - 1;
  if (tokens[first]?.type !== "name") return null;
  while (tokens[first - 1]?.text === "." && tokens[first - 2]?.type === "name") first -= 2;
  if (tokens[first - 1]?.text === ".") first--;
  const parts = tokens.slice(first, parenthesis);
  return { name: parts.map((part) => part.text).join(""), start: parts[0]?.start ?? 0, arguments: [] };
}

/** The source of the argument that is passed by `keyword` or at `position`. */
export function argumentOf(call: PythonCall, position: number, keyword: string): CallArgument | undefined {
  const named = call.arguments.find((argument) => argument.keyword === keyword);
  return named ?? call.arguments.filter((argument) => argument.keyword === null)[position];
}
