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

const LABEL_CALLS: ReadonlyMap<string, "jump" | "call"> = new Map([
  ["Jump", "jump"],
  ["Start", "jump"],
  ["renpy.jump", "jump"],
  ["renpy.jump_out_of_context", "jump"],
  ["ui.jumps", "jump"],
  ["ui.jumpsoutofcontext", "jump"],
  ["Call", "call"],
  ["Replay", "call"],
  ["renpy.call", "call"],
  ["renpy.call_in_new_context", "call"],
  ["renpy.curried_call_in_new_context", "call"],
  ["renpy.call_replay", "call"],
  ["ui.callsinnewcontext", "call"],
]);

/** How many positional arguments come before those that the screen itself gets. */
const SCREEN_CALLS: ReadonlyMap<string, number> = new Map([
  ["Show", 2],
  ["ShowTransient", 2],
  ["ToggleScreen", 2],
  ["renpy.show_screen", 1],
  ["renpy.call_screen", 1],
]);

const dropPositional = (call: PythonCall, count: number): Passed[] =>
  call.arguments.filter((argument, index) => argument.keyword !== null || index >= count);

function effectOf(call: PythonCall, line: number): Effect | null {
  const name = call.name.replace(/^(renpy\.)?store\./, "").replace(/^renpy\.exports\./, "renpy.");
  const labelKind = LABEL_CALLS.get(name);
  const ownArguments = SCREEN_CALLS.get(name);
  const first = argumentOf(call, 0, labelKind ? "label" : "screen")?.value;
  if (labelKind) return first ? { kind: labelKind, target: first, arguments: [], line } : null;
  if (first && ownArguments)
    return { kind: "screen", target: first, arguments: dropPositional(call, ownArguments), line };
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
  const name = /^renpy\.(\w+)\s*\(/.exec(code)?.[1];
  if (!name || tokenize(code).some((token) => token.text === "if")) return null;
  if (name === "jump" || name === "jump_out_of_context") return "jump";
  if (name === "return_statement") return "return";
  return name === "quit" || name === "full_restart" || name === "utter_restart" ? "quit" : null;
}
