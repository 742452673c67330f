import { ENGINE_TABLE } from "./table.ts";
import type { ArgumentRole, EngineEntry, EngineKind } from "./types.ts";

export type { ArgumentRole, EngineEntry };

export const ENGINE_API: readonly EngineEntry[] = ENGINE_TABLE.flatMap(
  ({ names, owner, ...facts }) =>
    names
      .trim()
      .split(/\s+/)
      .map((name) => ({ ...facts, name: owner ? `${owner}.${name}` : name })),
);

/** The names of the entries that pass a test, sorted. */
export function engineNames(
  test: (entry: EngineEntry) => boolean | undefined,
): ReadonlySet<string> {
  const names = ENGINE_API.filter(test).map(({ name }) => name);
  return new Set(names.sort());
}

const OUTSIDE_PYTHON: ReadonlySet<EngineKind> = new Set(["label", "screen", "image", "text tag"]);
const IN_PYTHON = new Map(
  ENGINE_API.filter(({ kind }) => !OUTSIDE_PYTHON.has(kind)).map((entry) => [entry.name, entry]),
);

/**
 * What Python 2 and 3 and Ren'Py 6 to 8 define in every game's store, but for names that start with
 * `_`.
 */
export const ENGINE_NAMES = engineNames(
  ({ name, kind }) => !OUTSIDE_PYTHON.has(kind) && !name.includes("."),
);
export const ENGINE_SPEAKERS = engineNames(({ kind }) => kind === "character");
export const ENGINE_SCREENS = engineNames(({ kind }) => kind === "screen");
export const ENGINE_IMAGES = engineNames(({ kind }) => kind === "image");
export const TEXT_TAGS = engineNames(({ kind }) => kind === "text tag");
/** The text tags that need a closing tag. */
export const PAIRED_TAGS = engineNames(({ paired }) => paired);
/** The engine goes to these by itself, if a game has them. */
export const SPECIAL_LABELS = engineNames(
  ({ kind, usedByEngine }) => kind === "label" && usedByEngine,
);
/** Labels that the engine defines. */
export const ENGINE_LABELS = engineNames(
  ({ kind, usedByEngine }) => kind === "label" && !usedByEngine,
);

/** A dotted name without the longer ways to spell it: `renpy.store.Jump` is `Jump`. */
export const plainEngineName = (written: string): string =>
  written.replace(/^(renpy\.)?store\./, "").replace(/^renpy\.exports\./, "renpy.");

/** What the table says of a name in Python code. */
export const engineEntry = (written: string): EngineEntry | undefined =>
  IN_PYTHON.get(plainEngineName(written));

/**
 * Whose a name in a game's store is before the game defines any, in any release: `director` is the
 * engine's and `list` is Python's. A game that gives one a new value can break the engine, which
 * also keeps for itself every name that starts with one `_`.
 */
export function ownerOfName(name: string): "engine" | "python" | null {
  if (/^_(?!_\w)/.test(name)) return "engine";
  if (!ENGINE_NAMES.has(name)) return null;
  return IN_PYTHON.get(name)?.kind === "built-in" ? "python" : "engine";
}

/** What a call's argument names, by its position or its keyword. */
export function argumentRole(callee: string, slot: number | string): ArgumentRole | null {
  const parameters = Object.entries(engineEntry(callee)?.parameters ?? {});
  const parameter =
    typeof slot === "string"
      ? parameters.find(([name]) => name === slot)
      : parameters.find(([name], position) => position === slot || name === "*args");
  return parameter?.[1] ?? null;
}

/** The first parameter of a function that names something of one kind. */
export function parameterNaming(
  callee: string,
  role: ArgumentRole,
): { position: number; keyword: string } | null {
  const parameters = Object.entries(engineEntry(callee)?.parameters ?? {});
  const position = parameters.findIndex(([, named]) => named === role);
  const keyword = parameters[position]?.[0];
  return keyword === undefined ? null : { position, keyword };
}
