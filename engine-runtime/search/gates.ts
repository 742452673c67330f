import type { Instruction } from "../program/compile.ts";
import type { Address, Program } from "../program/program.ts";
import { Effects } from "./effects.ts";
import type { RoutePath } from "./route-path.ts";
import { asksAboutDevice } from "./script-traits.ts";

/** A way on from a condition or a menu, or the breaking of an `always` comment. */
export interface Gate {
  /** Null for a choice that is always on offer. */
  readonly condition: string | null;
  readonly wanted: boolean;
  /** What is played once it is passed. Null for an `always` comment. */
  readonly leadsTo: Address | null;
  attempts: number;
  /** How much that has not been played lies beyond it, when that was last counted. */
  beyond: number | null;
  /** The play that has come nearest to passing it. */
  best: { readonly shortfall: number; readonly path: RoutePath } | null;
  readonly effects: Effects;
}

const gate = (condition: string | null, wanted: boolean, leadsTo: Address | null): Gate => ({
  condition,
  wanted,
  leadsTo,
  attempts: 0,
  beyond: null,
  best: null,
  effects: new Effects(),
});

export function gatesOf(
  { operation, targets, comments }: Instruction,
  { code, index }: Address,
): Gate[] {
  const to = (target = index + 1): Address => ({ code, index: target });
  const facts = (comments?.always ?? []).map((condition) => gate(condition, false, null));
  if (operation?.[0] === "unless" && !asksAboutDevice(operation[1]))
    return [...facts, gate(operation[1], true, to()), gate(operation[1], false, to(targets[0]))];
  if (operation?.[0] !== "menu") return facts;
  const choices = operation[1].flatMap(([, condition, hasBlock], choice) =>
    hasBlock ? [gate(condition, true, to(targets[choice]))] : [],
  );
  return [...facts, ...choices];
}

export function isPassed({ leadsTo, best }: Gate, ran: ReadonlySet<Instruction>): boolean {
  const next = leadsTo?.code.instructions[leadsTo.index];
  return next ? ran.has(next) : best?.shortfall === 0;
}

const MOST_COUNTED = 400;

/** How many instructions that have not been played follow a gate, without any that has. */
export function countBeyond(
  { leadsTo }: Gate,
  program: Program,
  ran: ReadonlySet<Instruction>,
): number {
  const counted = new Set<Instruction>();
  const pending: (Address | null)[] = [leadsTo];
  for (const at of pending) {
    if (!at || counted.size >= MOST_COUNTED) continue;
    const { code, index } = at;
    const instruction = code.instructions[index];
    if (!instruction) pending.push(program.after(code));
    if (!instruction || ran.has(instruction) || counted.has(instruction)) continue;
    counted.add(instruction);
    const { operation, targets, next } = instruction;
    if ((operation?.[0] === "jump" || operation?.[0] === "call") && "name" in operation[1])
      pending.push(program.label(operation[1].name));
    if (operation?.[0] === "jump" || operation?.[0] === "leave" || next === "leave") continue;
    pending.push(...[next ?? index + 1, ...targets].map((target) => ({ code, index: target })));
  }
  return counted.size;
}
