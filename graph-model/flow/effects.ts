import { type ParsedScreen, walkScreen } from "../display-statements.ts";
import { engineEntry, parameterNaming, plainEngineName } from "../engine-api/index.ts";
import {
  argumentOf,
  type CallArgument,
  callOf,
  childrenOf,
  dottedName,
  type EmbeddedPython,
  type Expression,
  type ExpressionOf,
  expressionsIn,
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
  /** It is in an action or a lambda that is only made here, and that something else has to run. */
  readonly isStored?: boolean;
  /** What the function gives back is run as an action. */
  readonly runsResult?: boolean;
}

export const TAKES_ACTION = /^(action|clicked|alternate|hovered|unhovered|released|changed)$/;
/** These run the actions that they are given, or show something that does. */
const RUNS_ARGUMENTS = /^(renpy\.(run|show_screen|call_screen|invoke_in_new_context)$|ui\.)/;

const dropPositional = (call: PythonCall, count: number): Passed[] =>
  call.arguments.filter((argument, index) => argument.keyword !== null || index >= count);

function effectOf(written: PythonCall, line: number): Effect | null {
  const call = plainCall(written);
  const { name } = call;
  const { flow } = engineEntry(name) ?? {};
  const named = parameterNaming(name, flow === "show screen" ? "screen" : "label");
  const first = named && argumentOf(call, named.position, named.keyword)?.value;
  if (flow === "jump" || flow === "call")
    return first ? { kind: flow, target: first, arguments: [], line } : null;
  if (first && flow === "show screen") {
    // The screen gets the arguments that follow its name and, in an action, its transition.
    const own = engineEntry(name)?.kind === "action" ? 2 : 1;
    return { kind: "screen", target: first, arguments: dropPositional(call, own), line };
  }
  return /\(|^(renpy|ui|config)\./.test(name)
    ? null
    : { kind: "function", target: name, arguments: call.arguments, line };
}

/**
 * What becomes of a value. In a `screen`, any action that is made is taken to be for a button. Only
 * where a value is sure to be `run` does a bare name count as one.
 */
export type ValueUse = "kept" | "screen" | "run";

class EffectReader {
  readonly effects: Effect[] = [];

  constructor(
    private readonly code: string,
    private readonly line: number,
  ) {}

  read(node: Expression, use: ValueUse, isStored: boolean): void {
    const target = use === "run" ? dottedName(node) : null;
    const { line } = this;
    if (target !== null)
      this.effects.push({
        kind: "function",
        target: plainEngineName(target),
        arguments: [],
        line,
        isStored,
        runsResult: true,
      });
    else if (node.kind === "call") this.call(node, use, isStored);
    else if (node.kind === "lambda") this.read(node.value, "kept", isStored || use === "kept");
    else if (node.kind === "conditional") {
      this.read(node.value, use, isStored);
      this.read(node.test, "kept", isStored);
      this.read(node.otherwise, use, isStored);
    } else for (const child of childrenOf(node)) this.read(child, use, isStored);
  }

  private call(node: ExpressionOf<"call">, use: ValueUse, isStored: boolean): void {
    const call = callOf(this.code, node);
    const name = plainEngineName(call.name);
    // `Jump("cellar")()` runs what it has just made.
    if (dottedName(node.callee) === null)
      this.read(node.callee, node.callee.kind === "attribute" ? use : "run", isStored);
    const isAction = engineEntry(name)?.kind === "action";
    const runsArguments = RUNS_ARGUMENTS.test(name);
    const effect = name === "" ? null : effectOf(call, this.line);
    if (effect)
      this.effects.push({
        ...effect,
        isStored: isStored || (isAction && use === "kept"),
        runsResult: use !== "kept",
      });
    const passesOn = use === "run" && (name === "If" || name === "Confirm");
    const inner =
      passesOn || (runsArguments && !name.startsWith("ui."))
        ? "run"
        : runsArguments || use !== "kept"
          ? "screen"
          : "kept";
    for (const item of node.items) this.read(item, inner, isStored);
  }
}

export function effectsOfCode(code: string, line: number, use: ValueUse = "kept"): Effect[] {
  if (use !== "run" && !code.includes("(")) return [];
  const reader = new EffectReader(code, line);
  for (const node of expressionsIn(parsePython(code))) reader.read(node, use, false);
  return reader.effects;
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
export function effectsOfPython(
  pieces: readonly EmbeddedPython[],
  use: ValueUse = "kept",
): Effect[] {
  return pieces.flatMap(({ code, line, form, clause, block = [] }) => {
    if (form === "statement" && parsePython(code).statements.some(isDefinition)) return [];
    const own = effectsOfCode(code, line, TAKES_ACTION.test(clause) ? "run" : use);
    return [...own, ...effectsOfPython(block, use)];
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
  return [...used, ...effectsOfPython(python, "screen")].sort((a, b) => a.line - b.line);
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
