import { engineEntry } from "../engine-api/index.ts";
import {
  assignmentsIn,
  dottedName,
  type EmbeddedPython,
  parseExpression,
  parsePython,
  pythonLines,
  sourceOf,
} from "../python/index.ts";
import type { Statement } from "../statements.ts";
import { type ParsedSection, perSection } from "../story.ts";
import { walk } from "../walk.ts";
import { type Effect, effectsOfCode, effectsOfPython, effectsOfScreen } from "./effects.ts";
import { screenMayReturn } from "./screen-returns.ts";

/** Code that the script can run, and that may move the story. */
export interface Routine {
  /** A variable that holds an action counts as a function. An `instance` only names its class. */
  readonly kind: "screen" | "function" | "method" | "instance";
  readonly name: string;
  readonly className?: string;
  readonly section: ParsedSection;
  readonly statement: Statement;
  readonly line: number;
  readonly parameters: readonly { name: string; fallback: string | null }[];
  readonly effects: readonly Effect[];
  readonly mayReturn: boolean;
}

type Found = Pick<Routine, "kind" | "name" | "line"> & Partial<Routine>;

/** A variable whose value is an action that moves the story, or holds one. */
function storedAction(name: string, value: string, line: number): Found[] {
  const effects = effectsOfCode(value, line)
    .filter(({ isStored }) => isStored)
    .map((effect) => ({ ...effect, isStored: false }));
  return effects.length > 0 ? [{ kind: "function", name, line, effects }] : [];
}

const storedActionsIn = (code: string, line: number): Found[] =>
  code.includes("(") && code.includes("=")
    ? assignmentsIn(code).flatMap(({ name, value }) => storedAction(name, value, line))
    : [];

/** Calling a class runs its `__init__`. If it is an action, running that calls its `__call__`. */
function asMethod(found: Found, className: string): Found {
  const parameters = found.parameters?.slice(found.parameters[0]?.name === "self" ? 1 : 0) ?? [];
  if (found.name === "__init__") return { ...found, name: className, parameters };
  if (found.name !== "__call__") return { ...found, kind: "method", className, parameters };
  const effects = found.effects?.map((effect) => ({ ...effect, isStored: true })) ?? [];
  return { ...found, name: className, parameters: [], effects };
}

function routinesInPython(lines: readonly EmbeddedPython[], className?: string): Found[] {
  return lines.flatMap(({ code, line, block = [] }): Found[] => {
    if (!code.endsWith(":")) return storedActionsIn(code, line);
    const [header] = parsePython(code).statements;
    const [target] = header?.targets ?? [];
    const name = target ? sourceOf(code, target) : "";
    if (header?.keyword === "class") return routinesInPython(block, name);
    if (header?.keyword !== "def") return routinesInPython(block, className);
    const parameters = header.parameters.map(({ target, fallback }) => ({
      name: sourceOf(code, target),
      fallback: fallback && sourceOf(code, fallback),
    }));
    const own: Found = {
      kind: "function",
      name,
      line,
      parameters,
      effects: effectsOfPython(block),
    };
    return [className ? asMethod(own, className) : own, ...routinesInPython(block)];
  });
}

function routinesInDefinition(name: string, value: string, line: number): Found[] {
  if (!value.includes("(")) return [];
  const stored = storedAction(name, value, line);
  const { expression } = parseExpression(value);
  const className = expression.kind === "call" ? dottedName(expression.callee) : null;
  return stored.length > 0 || !className || engineEntry(className)
    ? stored
    : [{ kind: "instance", name, className, line }];
}

function routinesInStatement(statement: Statement): Found[] {
  const { line } = statement.span;
  switch (statement.kind) {
    case "python": {
      const prefix = `${statement.store ?? "store"}.`.replace(/^store\./, "");
      return routinesInPython(pythonLines(statement.body)).map((found) =>
        found.kind === "function" ? { ...found, name: prefix + found.name } : found,
      );
    }
    case "pythonLine":
      return storedActionsIn(statement.code, line);
    case "define":
    case "default":
      return routinesInDefinition(statement.name, statement.value, line);
    case "screen": {
      const { name, parsed } = statement;
      const parameters = statement.parameters ?? [];
      const effects = effectsOfScreen(parsed);
      return [
        { kind: "screen", name, line, parameters, effects, mayReturn: screenMayReturn(parsed) },
      ];
    }
    default:
      return [];
  }
}

export const routinesOf = perSection((section) => {
  const routines: Routine[] = [];
  walk(section.statements, (statement) => {
    if (statement.kind === "say") return;
    for (const found of routinesInStatement(statement))
      routines.push({
        section,
        statement,
        parameters: [],
        effects: [],
        mayReturn: false,
        ...found,
      });
  });
  return routines;
});
