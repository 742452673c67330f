import { type ParsedScreen, walkScreen } from "../display-statements.ts";
import { engineEntry, parameterNaming } from "../engine-api/index.ts";
import {
  argumentOf,
  type CallArgument,
  dottedName,
  type EmbeddedPython,
  findCalls,
  isDefinition,
  type PythonCall,
  parsePython,
  plainCall,
  stringValue,
} from "../python/index.ts";

export interface Passed {
  readonly keyword: string | null;
  readonly value: string;
}

/** Something in Python or screen language that may move the story. `target` is Python source. */
export interface Effect {
  readonly kind: "jump" | "call" | "screen" | "function";
  readonly target: string;
  readonly arguments: readonly Passed[];
  readonly line: number;
}

const dropPositional = (call: PythonCall, count: number): Passed[] =>
  call.arguments.filter((argument, index) => argument.keyword !== null || index >= count);

function effectOf(written: PythonCall, line: number): Effect | null {
  const call = plainCall(written);
  const { name } = call;
  const { flow, parameters = {} } = engineEntry(name) ?? {};
  const named = parameterNaming(name, flow === "show screen" ? "screen" : "label");
  const first = named && argumentOf(call, named.position, named.keyword)?.value;
  if (flow === "jump" || flow === "call")
    return first ? { kind: flow, target: first, arguments: [], line } : null;
  if (first && flow === "show screen") {
    // The screen gets the arguments that follow the function's own.
    return {
      kind: "screen",
      target: first,
      arguments: dropPositional(call, Object.keys(parameters).length),
      line,
    };
  }
  return /[.(]/.test(name)
    ? null
    : { kind: "function", target: name, arguments: call.arguments, line };
}

export function effectsOfCode(code: string, line: number): Effect[] {
  return findCalls(code).flatMap((call) => effectOf(call, line) ?? []);
}

/**
 * The string literals in a line of code that make it jump to, or call, a label. If the line passes
 * the name to a screen or a function instead, that argument counts only when no other one spells
 * the name too.
 */
export function literalsNaming(code: string, label: string, returns: boolean): CallArgument[] {
  const calls = findCalls(code).filter(({ name }) => name !== "_" && name !== "__");
  const spelling = (call: PythonCall): CallArgument[] =>
    call.arguments.filter(({ value }) => stringValue(value) === label);
  const direct = calls.flatMap((call) => {
    const effect = effectOf(call, 0);
    const leads =
      effect?.kind === (returns ? "call" : "jump") && stringValue(effect.target) === label;
    return leads ? spelling(call).slice(0, 1) : [];
  });
  const passed = calls.flatMap(spelling);
  return direct.length > 0 ? direct : passed.length === 1 ? passed : [];
}

/** The effects of running some code. Defining a function or class has none. */
export function effectsOfPython(pieces: readonly EmbeddedPython[]): Effect[] {
  return pieces.flatMap(({ code, line, form, block = [] }) => {
    if (form === "statement" && parsePython(code).statements.some(isDefinition)) return [];
    return [...effectsOfCode(code, line), ...effectsOfPython(block)];
  });
}

export function effectsOfScreen({ body, python }: ParsedScreen): Effect[] {
  const used: Effect[] = [];
  walkScreen(body, (use) => {
    if (use.kind === "use")
      used.push({
        kind: "screen",
        target: use.screen,
        arguments: use.arguments ?? [],
        line: use.line,
      });
  });
  return [...used, ...effectsOfPython(python)].sort((a, b) => a.line - b.line);
}

/** How a line of Python leaves for good, if it is sure to. */
export function certainExit(code: string): "jump" | "return" | "quit" | null {
  const [first] = code.startsWith("renpy.") ? parsePython(code).statements : [];
  const [call] = first?.keyword === "" ? first.values : [];
  const entry = call?.kind === "call" ? engineEntry(dottedName(call.callee) ?? "") : undefined;
  return entry?.flow === "jump" || entry?.flow === "return" || entry?.flow === "quit"
    ? entry.flow
    : null;
}
