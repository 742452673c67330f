import type { Literal } from "./types.ts";

const PLACEHOLDER = /\[[^\]]*\]|\{[^}]*\}|%(?:\(\w+\))?[-\d.]*[sdif]/;

/** What stays of a string once its fields and formats are filled in, with a gap between each two. */
export const fixedPieces = (value: string): string[] => value.split(PLACEHOLDER);

/** The fixed words of a string that is completed while the game runs. Null if too few to go by. */
export function patternOf({ value, isPartial }: Literal): string[] | null {
  if (!isPartial && !PLACEHOLDER.test(value)) return null;
  const parts = fixedPieces(value.toLowerCase().replace(/\.\w{3,4}$/, "")).filter(Boolean);
  return parts.some((part) => /[\p{L}\p{N}].*[\p{L}\p{N}_ /]/u.test(part)) ? parts : null;
}

export function fits(parts: readonly string[], lower: string): boolean {
  const [first = ""] = parts;
  const isAnchored =
    lower.startsWith(first) || lower.includes(`/${first}`) || /^[_ /-]/.test(first);
  return isAnchored && parts.every((part) => lower.includes(part));
}

/** Whether a string could become a name or a path once it is completed. */
export function mayBuild(literal: Literal, name: string): boolean {
  const parts = patternOf(literal);
  return parts !== null && fits(parts, name.toLowerCase());
}
