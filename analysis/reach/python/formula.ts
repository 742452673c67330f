import {
  childrenOf,
  dottedName,
  type Expression,
  parseExpression,
} from "../../../graph-model/index.ts";
import { withoutStore } from "../../../language/index.ts";

/** The function whose body holds some code. Its own names become variables named `function#name`. */
export interface FunctionScope {
  readonly name: string;
  readonly locals: ReadonlySet<string>;
}

/** A Python expression, as the model evaluates it. */
export interface Formula {
  readonly source: string;
  readonly tree: Expression;
  readonly scope: FunctionScope | null;
  readonly reads: readonly string[];
  /** It draws a random number. */
  readonly isRandom: boolean;
}

/** The model's name for a variable that is written as a name, perhaps with dots. */
export function variableName(node: Expression, scope: FunctionScope | null): string | null {
  const written = dottedName(node);
  if (written === null) return null;
  const isLocal = scope?.locals.has(written.replace(/\..*/, ""));
  return isLocal ? `${scope?.name}#${written}` : withoutStore(written);
}

export const isLocalName = (name: string): boolean => name.includes("#");

export const RANDOM_PREFIX = "renpy.random.";

export function formulaOf(source: string, scope: FunctionScope | null = null): Formula {
  const parsed = parseExpression(source);
  const tree: Expression = parsed.isValid ? parsed.expression : { kind: "missing", from: 0, to: 0 };
  return partOf({ source, scope }, tree);
}

/** A part of a formula, as a formula of its own. Its offsets still count in the whole source. */
export function partOf(
  { source, scope }: Pick<Formula, "source" | "scope">,
  tree: Expression,
): Formula {
  const reads = new Set<string>();
  let isRandom = false;
  const visit = (node: Expression): void => {
    const name = variableName(node, scope);
    if (name !== null) reads.add(name);
    else if (node.kind === "call") {
      isRandom ||= dottedName(node.callee)?.startsWith(RANDOM_PREFIX) === true;
      if (node.callee.kind === "attribute") visit(node.callee.owner);
      node.items.forEach(visit);
    } else childrenOf(node).forEach(visit);
  };
  visit(tree);
  return { source, tree, scope, reads: [...reads], isRandom };
}

/** Stands for a value that the model does not follow. */
export const FORGOTTEN = formulaOf("...");

/** The name under which a formula calls `changed`, to give a collection's new value. */
export const CHANGED = "_forkline_changed";
