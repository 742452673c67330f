// Every name of the engine's. This is large: the flow graph and the editor's first load make do
// with index.ts, and must not import it.
import { engineEntry, plainEngineName } from "./index.ts";
import { LISTED_ROWS } from "./listed-rows.ts";
import { type EngineParameter, type ListedName, readRow, readSignature } from "./read-rows.ts";

export { CURRENT_RELEASE } from "./listed-rows.ts";
export type { EngineParameter, ListedName };

/** The source does not tell these from other variables and functions, but the table does. */
const TOLD_BY_TABLE = new Set(["action", "character", "transform", "transition"]);

const isInPython = ({ kind }: ListedName): boolean =>
  kind !== "statement" && !kind.endsWith(" property");

function read(row: string): ListedName {
  const listed = readRow(row);
  const kind = isInPython(listed) ? engineEntry(listed.name)?.kind : undefined;
  return kind && TOLD_BY_TABLE.has(kind) ? { ...listed, kind } : listed;
}

let listed: readonly ListedName[] | undefined;
const found = new Map<string, ListedName>();

/**
 * The names of every release since 6.18, documented or not, with statements, properties and
 * Python's own.
 */
export function listedNames(): readonly ListedName[] {
  listed ??= LISTED_ROWS.trim().split("\n").map(read);
  return listed;
}

/** A name in Python code, such as `renpy.music.play`, `config.name` or `Gallery.button`. */
export function listedName(written: string): ListedName | undefined {
  const name = plainEngineName(written);
  // Playing asks for a few dozen names, and would be slowed by reading every row.
  for (let at = 0; !found.has(name); at++) {
    at = LISTED_ROWS.indexOf(`\n${name}|`, at);
    if (at < 0) return undefined;
    const end = LISTED_ROWS.indexOf("\n", at + 1);
    const row = read(LISTED_ROWS.slice(at + 1, end < 0 ? undefined : end));
    if (isInPython(row) && row.name === name) found.set(name, row);
  }
  return found.get(name);
}

/** What the engine puts in a game's store for the game to use, as against Python's own names. */
export const listedStoreNames = (): ListedName[] =>
  (LISTED_ROWS.match(/^\w+\|.*/gm) ?? [])
    .map(read)
    .filter((row) => isInPython(row) && row.kind !== "built-in")
    .filter(({ name }) => name.startsWith("_") || engineEntry(name));

/** The parameters of an engine function, class or action, as the manual shows them. */
export function engineParameters(written: string): readonly EngineParameter[] | null {
  const signature = listedName(written)?.signature;
  return signature === undefined ? null : readSignature(signature);
}

/** What its code takes, for each way in which releases differ. Empty if that is not known. */
export function acceptedParameters(written: string): EngineParameter[][] {
  const listed = listedName(written);
  return listed?.kind === "method" ? [] : (listed?.accepts ?? []).map(readSignature);
}
