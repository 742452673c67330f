// The assignments that Python makes outright, or by calling one of the story's functions.
import {
  dottedName,
  type Expression,
  type ExpressionOf,
  isAssignment,
  type PythonStatement,
  parsePython,
  pythonLines,
  sourceOf,
  walkLines,
} from "../../../graph-model/index.ts";
import { innerScope, MAIN_STORE } from "../../../language/index.ts";
import { CHANGED, FORGOTTEN, type FunctionScope, variableName } from "../python/formula.ts";
import { CHANGING_METHODS } from "../python/functions.ts";
import type { PlainFunction } from "./effects.ts";
import type { Assignment, Steps } from "./steps.ts";

/** Where a call is made: in which function, and inside which others. */
interface Caller {
  readonly scope: FunctionScope | null;
  readonly functions: readonly string[];
}

const MOST_NESTED_FUNCTIONS = 3;
const MOST_FUNCTION_LINES = 40;

export function assignmentOf(
  steps: Steps,
  code: string,
  statement: PythonStatement,
  scope: FunctionScope | null,
): Assignment | null {
  const { keyword, targets, values } = statement;
  const [target, ...others] = targets;
  const [value] = values;
  const text = (node: Expression): string => `(${sourceOf(code, node)})`;
  const giving = (owner: Expression, source: string): Assignment | null => {
    const name = variableName(owner, scope);
    return name === null ? null : { name, value: steps.formula(source, scope) };
  };
  if (keyword === "" && value?.kind === "call" && value.callee.kind === "attribute") {
    const { owner, name } = value.callee;
    const given = [text(owner), JSON.stringify(name), ...value.items.map(text)];
    return CHANGING_METHODS.includes(name) ? giving(owner, `${CHANGED}(${given})`) : null;
  }
  if (!isAssignment(statement) || !target || !value || others.length > 0) return null;
  const result =
    keyword === "=" ? text(value) : `${text(target)} ${keyword.slice(0, -1)} ${text(value)}`;
  if (target.kind !== "subscript") return giving(target, result);
  const [key, ...more] = target.items;
  if (!key || more.length > 0) return null;
  return giving(
    target.owner,
    `${CHANGED}(${text(target.owner)}, "store", ${text(key)}, ${result})`,
  );
}

/** What a call gives a function's parameters. Null if the model does not go into it. */
export function parametersOf(
  steps: Steps,
  code: string,
  { items }: ExpressionOf<"call">,
  called: PlainFunction,
  { functions, scope }: Caller,
): Assignment[] | null {
  const { header, name } = called;
  let lineCount = 0;
  walkLines(header.children, () => lineCount++);
  if (functions.includes(name) || functions.length >= MOST_NESTED_FUNCTIONS) return null;
  if (lineCount === 0 || lineCount > MOST_FUNCTION_LINES || header.text.includes("*")) return null;
  if (items.some((item) => sourceOf(code, item).startsWith("*"))) return null;
  const parameters = parsePython(header.text).statements[0]?.parameters ?? [];
  return parameters.map(({ target, fallback }, position): Assignment => {
    const own = dottedName(target);
    const named = items.find((item) => item.kind === "keyword" && item.name === own);
    const given = named?.kind === "keyword" ? named.value : items[position];
    const usual = fallback && steps.formula(sourceOf(header.text, fallback));
    const value =
      given && given.kind !== "keyword"
        ? steps.formula(sourceOf(code, given), scope)
        : usual?.reads.length === 0 && !usual.isRandom
          ? usual
          : FORGOTTEN;
    return { name: `${name}#${own}`, value };
  });
}

export function scopeOf({ name, header }: PlainFunction): FunctionScope {
  const parameters = parsePython(header.text).statements[0]?.parameters ?? [];
  const names = parameters.flatMap(({ target }) => dottedName(target) ?? []);
  const { locals } = innerScope(MAIN_STORE, "function", names, pythonLines(header.children));
  return { name, locals };
}
