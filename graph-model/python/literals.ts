import { parseExpression } from "./parse.ts";
import { childrenOf, type Expression } from "./tree.ts";

const CONTAINERS = ["group", "tuple", "list", "braces", "colons"];

function isLiteralNode(node: Expression): boolean {
  if (node.kind === "string") return node.parts.every(({ prefix }) => !/f/i.test(prefix));
  if (node.kind === "unary") return "+-".includes(node.operator) && node.value.kind === "number";
  if (CONTAINERS.includes(node.kind)) return childrenOf(node).every(isLiteralNode);
  return node.kind === "number" || node.kind === "constant";
}

/** Whether code spells out a value, with no name, call or arithmetic in it. */
export const isLiteral = (code: string): boolean => isLiteralNode(parseExpression(code).expression);
