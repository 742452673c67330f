import { baseName, scriptStem } from "./paths.ts";

const PRIVATE_NAME = /(?<![\p{L}\p{N}_])__(?!_)([\p{L}\p{N}_]+)/gu;

export function privatePrefix(file: string): string {
  const stem = scriptStem(baseName(file))
    .replaceAll(" ", "_")
    .replace(/\W/gu, (character) => `0x${character.codePointAt(0)?.toString(16)}`);
  return `_m1_${stem}`;
}

/**
 * The engine makes a name that starts with two underscores private to its file, by prefixing it.
 */
export function expandPrivateNames(text: string, file: string): string {
  if (!text.includes("__")) return text;
  const prefix = privatePrefix(file);
  return text.replace(PRIVATE_NAME, (whole, name: string) =>
    name.includes("__") ? whole : `${prefix}__${name}`,
  );
}
