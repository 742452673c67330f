import { plainEngineName } from "../engine-api/index.ts";
import { parsePython } from "./parse.ts";
import {
  type Expression,
  type ExpressionOf,
  expressionsIn,
  sourceOf,
  walkExpressions,
} from "./tree.ts";

export interface CallArgument {
  readonly keyword: string | null;
  readonly node: Expression;
  /** The source of `node`. */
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

function calleeName(node: Expression): string {
  if (node.kind === "attribute") return `${calleeName(node.owner)}.${node.name}`;
  return node.kind === "name" ? node.name : "";
}

export function callOf(code: string, { callee, items, from }: ExpressionOf<"call">): PythonCall {
  const given = items.map((item): CallArgument => {
    const node = item.kind === "keyword" ? item.value : item;
    return {
      keyword: item.kind === "keyword" ? item.name : null,
      node,
      value: sourceOf(code, node),
      start: node.from,
    };
  });
  return { name: calleeName(callee), start: from, arguments: given };
}

/** Every call of something that has a name, in the order of their opening brackets. */
export function findCalls(code: string): PythonCall[] {
  if (!code.includes("(")) return [];
  const nodes: ExpressionOf<"call">[] = [];
  walkExpressions(
    expressionsIn(parsePython(code)),
    (node) => node.kind === "call" && nodes.push(node),
  );
  return nodes
    .sort((a, b) => a.callee.to - b.callee.to)
    .map((node) => callOf(code, node))
    .filter(({ name }) => name !== "");
}

/** The call under the name that the manual gives it. `Function(f, x)` counts as `f(x)`. */
export function plainCall(call: PythonCall): PythonCall {
  const name = plainEngineName(call.name);
  const callee = name === "Function" ? argumentOf(call, 0, "callable") : undefined;
  if (!callee) return { ...call, name };
  return plainCall({
    ...call,
    name: callee.value,
    arguments: call.arguments.filter((given) => given !== callee),
  });
}

/** The argument that is passed by `keyword` or at `position`. */
export function argumentOf(
  call: PythonCall,
  position: number,
  keyword: string,
): CallArgument | undefined {
  const named = call.arguments.find((argument) => argument.keyword === keyword);
  return named ?? call.arguments.filter((argument) => argument.keyword === null)[position];
}
