// The parser takes more than Python does, so that half-typed code keeps its names. These are the
// rules that it leaves out.
import {
  childrenOf,
  type Expression,
  type ExpressionOf,
  formatFields,
  type PythonParameter,
  parseExpression,
  type Refusal,
  type StringPart,
  sourceOf,
} from "../graph-model/index.ts";

export type PythonFault = Pick<Refusal, "message" | "from">;

export const fault = (message: string): PythonFault => ({ message });
export const onlyPython2 = (what: string): PythonFault => ({
  message: `${what} is Python 2, which Ren'Py 8 no longer reads.`,
  from: "8",
});

export function firstFault<Item>(
  items: readonly Item[],
  find: (item: Item, at: number) => PythonFault | null,
): PythonFault | null {
  for (const [at, item] of items.entries()) {
    const found = find(item, at);
    if (found) return found;
  }
  return null;
}

const starsOf = (node: Expression): string =>
  node.kind === "unary" && node.operator.startsWith("*") ? node.operator : "";

export function targetFault(node: Expression, isSingle = false): PythonFault | null {
  if (node.kind === "name" || node.kind === "attribute" || node.kind === "subscript") return null;
  if (node.kind === "group" || (!isSingle && (node.kind === "tuple" || node.kind === "list")))
    return firstFault(node.items, (item) =>
      targetFault(item.kind === "unary" && item.operator === "*" ? item.value : item, isSingle),
    );
  return fault("Only a variable, an attribute or an item can be given a value. Compare with ==.");
}

export function parametersFault(
  parameters: readonly PythonParameter[],
  code: string,
): PythonFault | null {
  const names = new Set<string>();
  let needsDefault = false;
  let previousEnd = parameters[0]?.target.from ?? 0;
  let isPastStar = /\*\s*,?\s*$/.test(code.slice(0, previousEnd));
  return firstFault(parameters, ({ target, annotation, fallback }) => {
    isPastStar ||= code.slice(previousEnd, target.from).includes("*");
    previousEnd = (fallback ?? annotation ?? target).to;
    if (target.kind !== "name") return onlyPython2("A parameter in brackets");
    if (names.has(target.name)) return fault(`The parameter ${target.name} is listed twice.`);
    names.add(target.name);
    if (needsDefault && !fallback && !isPastStar)
      return fault(`The parameter ${target.name} needs a default value, as one before it has one.`);
    needsDefault ||= fallback !== null;
    return null;
  });
}

function argumentsFault(items: readonly Expression[]): PythonFault | null {
  const named = new Set<string>();
  return firstFault(items, (item) => {
    const name = item.kind === "keyword" ? item.name : starsOf(item) === "**" ? "**" : null;
    if (name !== null && name !== "**" && named.has(name))
      return fault(`The argument ${name} is given twice.`);
    if (name !== null) named.add(name);
    else if (starsOf(item) ? named.has("**") : named.size > 0)
      return fault("An argument without a name cannot follow one with a name.");
    return null;
  });
}

const BAD_ESCAPE = /\\(?:x(?![\da-fA-F]{2})|u(?![\da-fA-F]{4})|U(?!00[\da-fA-F]{6})|N(?!\{))/;

function stringFault(part: StringPart, code: string): PythonFault | null {
  const { prefix, body } = part;
  if (/^ur$/i.test(prefix)) return onlyPython2("The prefix ur");
  if (!/^(r?[bf]?|[bf]r|u)$/i.test(prefix)) return fault(`No string can start with ${prefix}.`);
  const broken = /[rb]/i.test(prefix) ? null : BAD_ESCAPE.exec(body.replaceAll("\\\\", ""));
  if (broken) return fault(`${broken[0]} starts an escape here. Write a backslash as \\\\.`);
  const isField = ({ from, to }: { from: number; to: number }): boolean => {
    const field = code.slice(from, to).replace(/(=\s*)?(![rsa])?$/, "");
    return field.trim() !== "" && parseExpression(field).isValid;
  };
  return formatFields(part).every(isField)
    ? null
    : fault("What stands between { and } in this f-string is not valid Python.");
}

function numberFault(text: string): PythonFault | null {
  if (/l$/i.test(text)) return onlyPython2("An L after a number");
  const isValid = /^(0x[\da-f_]+|0o[0-7_]+|0b[01_]+|0[0-7_]*|[1-9][\d_]*|[\d_]*[.ej][-+\de_j]*)$/i;
  return isValid.test(text) && !/_(?![\da-f])/i.test(text)
    ? null
    : fault(`${text} is not a number that Python reads.`);
}

function bracesFault({ items }: ExpressionOf<"braces">): PythonFault | null {
  const isEntry = (item: Expression): boolean => item.kind === "colons" || starsOf(item) === "**";
  return items.some(isEntry) && !items.every(isEntry)
    ? fault("Each entry of a dictionary needs a key, a colon and a value.")
    : null;
}

function ownFault(node: Expression, code: string): PythonFault | null {
  if ("items" in node && node.items.some(({ kind }) => kind === "comprehension")) {
    if (node.items.length > 1 || /,\s*.$/.test(sourceOf(code, node)) || node.kind === "tuple")
      return fault('An expression with "for" needs brackets of its own here.');
  }
  switch (node.kind) {
    case "call":
      return argumentsFault(node.items);
    case "braces":
      return bracesFault(node);
    case "lambda":
      return parametersFault(node.parameters, code);
    case "comprehension":
      return firstFault(node.loops, ({ target }) => targetFault(target));
    case "number":
      return numberFault(node.text);
    case "string":
      return firstFault(node.parts, (part) => stringFault(part, code));
    default:
      return null;
  }
}

/** Where `*` and `**` may stand before an item. */
const UNPACKS: Readonly<Record<string, readonly string[]>> = {
  "*": ["call", "tuple", "list", "braces", "subscript"],
  "**": ["call", "braces"],
};

/** `parent` is the kind of what holds the expression, or "" if a statement does. */
export function expressionFault(node: Expression, code: string, parent = ""): PythonFault | null {
  const stars = starsOf(node);
  if (stars && !UNPACKS[stars]?.includes(parent)) return fault(`A ${stars} cannot stand here.`);
  if (node.kind === "comprehension" && (parent === "" || parent === "keyword"))
    return fault('An expression with "for" needs brackets around it.');
  return (
    ownFault(node, code) ??
    (node.kind === "string"
      ? null
      : firstFault(childrenOf(node), (child) => expressionFault(child, code, node.kind)))
  );
}
