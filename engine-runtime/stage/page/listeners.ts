import type { Input } from "../../machine/ticks.ts";
import { pressOf } from "./keys.ts";
import type { Target } from "./targets.ts";

/**
 * The keys of the displayables whose Python takes events, from front to back, as far as the widget
 * that would take this one.
 */
export function listenersBefore(targets: readonly Target[], widget?: Target): string[] {
  return targets
    .slice(widget ? targets.indexOf(widget) + 1 : 0)
    .flatMap(({ shape }) => (shape.kind === "custom" && shape.listens ? [shape.key] : []))
    .reverse();
}

export function keyInput(kind: "keydown" | "keyup", to: string[], event: KeyboardEvent): Input {
  const { key, code, repeat } = event;
  const isRepeat = kind === "keydown" && repeat;
  return { kind, to, key, code, isRepeat, modifiers: pressOf(event).modifiers ?? [] };
}
