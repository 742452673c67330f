import {
  childrenOf,
  type EmbeddedPython,
  type Expression,
  isDefinition,
  type PythonStatement,
  parseExpression,
  parsePython,
  walkExpressions,
} from "../graph-model/index.ts";

/** Where the names in some code are looked up. */
export interface Scope {
  /** "" for the main store. */
  readonly store: string;
  readonly locals: ReadonlySet<string>;
  /** The locals that a function defined here can see. A method does not see those of its class. */
  readonly enclosing: ReadonlySet<string>;
}

export const MAIN_STORE: Scope = { store: "", locals: new Set(), enclosing: new Set() };

export const withoutStore = (name: string): string => name.replace(/^(renpy\.)?store(\.|$)/, "");

/** The plain names that a target, or a pattern of `case`, gives values to. */
export function namesBoundBy(target: Expression): string[] {
  if (target.kind === "name") return [target.name];
  if (target.kind === "attribute" || target.kind === "subscript") return [];
  return (target.kind === "call" ? target.items : childrenOf(target)).flatMap(namesBoundBy);
}

export function withLocals(scope: Scope, names: readonly string[]): Scope {
  return {
    ...scope,
    locals: new Set([...scope.locals, ...names]),
    enclosing: new Set([...scope.enclosing, ...names]),
  };
}

/** The scope of a function, a class, a screen or a `python hide`, whose assignments are its own. */
export function innerScope(
  outer: Scope,
  kind: "function" | "class",
  parameters: readonly string[],
  body: readonly EmbeddedPython[],
  inline: readonly PythonStatement[] = [],
): Scope {
  const locals = new Set([...outer.enclosing, ...parameters]);
  const globals: string[] = [];
  const bind = (target: Expression): void => {
    for (const name of namesBoundBy(target)) locals.add(name);
  };
  /** Gives false at a definition, since what follows it is in another scope. */
  const readStatement = (statement: PythonStatement): boolean => {
    if (statement.keyword === "global") globals.push(...statement.targets.flatMap(namesBoundBy));
    else statement.targets.forEach(bind);
    walkExpressions(statement.values, (node) => node.kind === "named" && bind(node.target));
    return !isDefinition(statement);
  };
  const readLine = ({ code, form, block = [] }: EmbeddedPython): void => {
    if (form === "target") bind(parseExpression(code).expression);
    else if (form === "statement" && parsePython(code).statements.every(readStatement))
      block.forEach(readLine);
  };
  inline.forEach(readStatement);
  body.forEach(readLine);
  for (const name of globals) locals.delete(name);
  return { store: outer.store, locals, enclosing: kind === "function" ? locals : outer.enclosing };
}
