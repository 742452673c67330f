import type { Address } from "./program.ts";

const MAX_STATEMENTS = 20;
const WAITS_OR_STEERS = /^(say|menu|pause|unless|jump|call|leave)$/;

/** What follows a place, up to the next line or turn of the story: names, and first arguments. */
export function statementsAfter({ code, index }: Address): [name: string, first: string | null][] {
  const found: [string, string | null][] = [];
  for (let at = index; found.length < MAX_STATEMENTS; ) {
    const next = code.instructions[at]?.next ?? at + 1;
    if (next === "leave" || next <= at || next >= code.instructions.length) break;
    at = next;
    const [name, first] = code.instructions[at]?.operation ?? [];
    if (name) found.push([name, typeof first === "string" ? first : null]);
    if (name && WAITS_OR_STEERS.test(name)) break;
  }
  return found;
}
