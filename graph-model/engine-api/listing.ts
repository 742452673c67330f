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

let listed: readonly ListedName[] | undefined;
let inPython: ReadonlyMap<string, ListedName> | undefined;

/** The names of every release since 6.18, documented or not, with statements, properties and Python's own. */
export function listedNames(): readonly ListedName[] {
  listed ??= LISTED_ROWS.trim()
    .split("\n")
    .map(readRow)
    .map((row) => {
      const kind = isInPython(row) ? engineEntry(row.name)?.kind : undefined;
      return kind && TOLD_BY_TABLE.has(kind) ? { ...row, kind } : row;
    });
  return listed;
}

/** A name in Python code, such as `renpy.music.play`, `config.name` or `Gallery.button`. */
export function listedName(written: string): ListedName | undefined {
  inPython ??= new Map(listedNames().flatMap((row) => (isInPython(row) ? [[row.name, row]] : [])));
  return inPython.get(plainEngineName(written));
}

/** The parameters of an engine function, class or action, as the manual shows them. */
export function engineParameters(written: string): readonly EngineParameter[] | null {
  const signature = listedName(written)?.signature;
  return signature === undefined ? null : readSignature(signature);
}
