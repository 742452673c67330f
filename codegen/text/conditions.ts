import { parseExpression, tokenize, UserError } from "../../graph-model/index.ts";

function isExpression(source: string): boolean {
  const { expression, isValid } = parseExpression(source);
  // These need brackets around them to stand in a condition.
  const needsBrackets =
    expression.kind === "comprehension" ||
    (expression.kind === "tuple" && expression.items[0]?.from === expression.from) ||
    (expression.kind === "unary" && /^(\*+|yield)$/.test(expression.operator));
  return isValid && !needsBrackets && source.slice(0, expression.to).trim() !== "";
}

/** What writers bring from arithmetic and from other languages, with what Python writes. */
const SLIPS: readonly (readonly [string, string])[] = [
  ["===", "=="],
  ["=>", ">="],
  ["=<", "<="],
  ["&&", "and"],
  ["||", "or"],
  ["≥", ">="],
  ["≤", "<="],
  ["≠", "!="],
  ["==", "=="],
  ["=", "=="],
];

/** The condition that was most likely meant by one that is not Python, as `a == 2` by `a = 2`. */
export function mendedCondition(source: string): string | null {
  if (isExpression(source)) return null;
  let mended = "";
  let done = 0;
  const inCall: boolean[] = [];
  const tokens = tokenize(source);
  for (const [at, { type, text, start }] of tokens.entries()) {
    const above = tokens[at - 1];
    if (text === "(") inCall.push(above?.type === "name" && !/^(and|or|not|in)$/.test(above.text));
    if (text === ")") inCall.pop();
    const slip = SLIPS.find(([wrong]) => source.startsWith(wrong, start));
    const isKeyword = slip?.[0] === "=" && inCall.at(-1);
    if (type !== "symbol" || start < done || !slip || isKeyword) continue;
    mended += `${source.slice(done, start).trimEnd()} ${slip[1]} `;
    done = source.length - source.slice(start + slip[0].length).trimStart().length;
  }
  mended = (mended + source.slice(done)).trim();
  return isExpression(mended) ? mended : null;
}

/** Why some source is not one Python expression, or null if it is. */
export function expressionFault(source: string): string | null {
  if (source.trim() === "") return "This cannot be empty.";
  if (isExpression(source)) return null;
  const isAssignment = tokenize(source).some(({ text }) => text === "=");
  return isAssignment && mendedCondition(source)?.includes("==")
    ? "To compare two things, write == between them."
    : "This is not a valid Python expression.";
}

export function checkExpression(source: string | null): void {
  const fault = source === null ? null : expressionFault(source);
  if (fault) throw new UserError(fault);
}
