import { engineEntry, parameterNaming, plainEngineName } from "../engine-api/index.ts";
import { argumentOf, type CallArgument, findCalls, type PythonCall } from "../python-calls.ts";
import { stringValue, tokenize } from "../python-tokens.ts";
import type { RawLine } from "../statements.ts";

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

function effectOf(call: PythonCall, line: number): Effect | null {
  const name = plainEngineName(call.name);
  const { flow, parameters = {} } = engineEntry(name) ?? {};
  const named = parameterNaming(name, flow === "show screen" ? "screen" : "label");
  const first = argumentOf(call, named?.position ?? 0, named?.keyword ?? "callable")?.value;
  if (flow === "jump" || flow === "call") return first ? { kind: flow, target: first, arguments: [], line } : null;
  if (first && flow === "show screen") {
    // The screen gets the arguments that follow the function's own.
    return { kind: "screen", target: first, arguments: dropPositional(call, Object.keys(parameters).length), line };
  }
  if (first && name === "Function") return effectOf({ ...call, name: first, arguments: call.arguments.slice(1) }, line);
  return /[.(]/.test(name) ? null : { kind: "function", target: name, arguments: call.arguments, line };
}

export function effectsOfCode(code: string, line: number): Effect[] {
  return findCalls(code).flatMap((call) => effectOf(call, line) ?? []);
}

/**
 * The string literals in a line of code that make it jump to, or call, a label. Where it only hands the name
 * on, that is the one argument which spells it: of several, none is sure to be the target.
 */
export function literalsNaming(code: string, label: string, returns: boolean): CallArgument[] {
  const calls = findCalls(code).filter(({ name }) => name !== "_" && name !== "__");
  const spelling = (call: PythonCall): CallArgument[] =>
    call.arguments.filter(({ value }) => stringValue(value) === label);
  const direct = calls.flatMap((call) => {
    const effect = effectOf(call, 0);
    const leads = effect?.kind === (returns ? "call" : "jump") && stringValue(effect.target) === label;
    return leads ? spelling(call).slice(0, 1) : [];
  });
  const passed = calls.flatMap(spelling);
  return direct.length > 0 ? direct : passed.length === 1 ? passed : [];
}

/** The effects of running some lines. Defining a function or class has none. */
export function effectsOfLines(lines: readonly RawLine[]): Effect[] {
  return lines.flatMap((line) => {
    if (/^(def|class)\s/.test(line.text)) return [];
    return [...usedScreen(line), ...effectsOfCode(line.text, line.span.line), ...effectsOfLines(line.children)];
  });
}

function usedScreen({ text, span }: RawLine): Effect[] {
  const name = /^use\s+([\p{L}\p{N}_]+)/u.exec(text)?.[1];
  if (!name) return [];
  const target = name === "expression" ? (tokenize(text)[2]?.text ?? "") : JSON.stringify(name);
  const call = findCalls(text).find((found) => found.name === name || found.name === "pass");
  return [{ kind: "screen", target, arguments: call?.arguments ?? [], line: span.line }];
}

/** How a line of Python leaves for good, if it is sure to. */
export function certainExit(code: string): "jump" | "return" | "quit" | null {
  const name = /^(renpy\.\w+)\s*\(/.exec(code)?.[1];
  if (!name || tokenize(code).some((token) => token.text === "if")) return null;
  const flow = engineEntry(name)?.flow;
  return flow === "jump" || flow === "return" || flow === "quit" ? flow : null;
}
