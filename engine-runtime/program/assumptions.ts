import { readAssumption } from "../../language/index.ts";
import type { Operation } from "../machine/messages.ts";
import type { Instruction } from "./compile.ts";
import { encode } from "./operations.ts";
import type { Address } from "./program.ts";

/** The statements that may be a mini-game. An assumption comes before any other. */
const REPLACED = new Set<Operation[0] | undefined>([
  "use_screen",
  "call",
  "python",
  "pause",
  "custom",
]);

/** What an `assume` comment has Python do, and whether that takes its statement's place. */
export function assumedOperations(
  text: string,
  { operation, line }: Instruction,
  { code: { section } }: Address,
): { operations: string[]; replaces: boolean } {
  const { code = "", label = null } = readAssumption(text) ?? {};
  const operations: Operation[] = [["python", code, section.id, line, null, false]];
  if (label !== null) operations.push(["jump", { expression: JSON.stringify(label), scope: null }]);
  return {
    operations: operations.map((one) => encode(one, section.file)),
    replaces: REPLACED.has(operation?.[0]),
  };
}
