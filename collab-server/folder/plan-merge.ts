// The part of a folder's merge that needs no document, so that it can run in another thread.
import { type FileFormat, groupBy, isScriptPath, type SavedText } from "../../graph-model/index.ts";
import {
  decodeScript,
  ENCODINGS,
  planSections,
  type SectionUpdate,
  type StoredPiece,
} from "../../importer/index.ts";
import { mergeScripts, type Scripts, updateBatches } from "../../merge/index.ts";
import type { Base } from "../storage/update-log.ts";
import type { MergeStep, OutsideSave } from "./outside-save.ts";

export type Files = ReadonlyMap<string, Base | null>;
type Formats = { get(path: string): FileFormat | undefined };

export interface MergeInput {
  readonly bases: Files;
  readonly saves: readonly OutsideSave[];
  /** The document's. */
  readonly formats: ReadonlyMap<string, FileFormat>;
  readonly scripts: Scripts;
  readonly sections: readonly StoredPiece[];
  readonly removed: readonly StoredPiece[];
}

export interface MergePlan {
  /** Of the scripts that change. Undefined removes one. */
  readonly formats: ReadonlyMap<string, FileFormat | undefined>;
  /** Each is one transaction. */
  readonly batches: readonly (readonly SectionUpdate[])[];
  readonly steps: Map<string, MergeStep>;
}

/** A code page that was guessed or chosen for a file stays its code page. */
function decodeLike(format: FileFormat | undefined, bytes: Uint8Array): SavedText {
  if (!format || !ENCODINGS.includes(format.encoding) || format.encoding === "utf-8")
    return decodeScript(bytes);
  const saved = decodeScript(bytes, format.encoding);
  return saved.format.encoding === format.encoding
    ? { ...saved, format: { ...saved.format, guessed: format.guessed } }
    : saved;
}

export function mapOf<Value>(
  entries: Iterable<readonly [string, Value | null | undefined]>,
): Map<string, Value> {
  const map = new Map<string, Value>();
  for (const [path, value] of entries)
    if (value) map.set(path, value);
    else map.delete(path);
  return map;
}

export function scriptsIn(formats: Formats, files: Files): Map<string, SavedText> {
  const scripts = [...files].filter(([path]) => isScriptPath(path));
  return mapOf(
    scripts.map(([path, file]) => [path, file?.data && decodeLike(formats.get(path), file.data)]),
  );
}

/**
 * The scripts without what the earlier parts of these saves did to them, but with all that was
 * typed since.
 */
function withoutEarlierParts(scripts: Scripts, saves: readonly OutsideSave[]): Scripts {
  const undone = saves.filter(({ undoes }) => undoes);
  const { changes } = mergeScripts(
    mapOf(undone.map(({ path, undoes }) => [path, undoes?.after])),
    mapOf(undone.map(({ path }) => [path, scripts.get(path)])),
    mapOf(undone.map(({ path, undoes }) => [path, undoes?.before])),
  );
  return mapOf([...scripts, ...changes]);
}

export function planMerge(input: MergeInput, { inBatches = false } = {}): MergePlan {
  const { bases, saves, formats, scripts: present } = input;
  const read = (side: "origin" | "data"): [string, SavedText | undefined][] =>
    saves.map(({ path, [side]: data }) => [
      path,
      data ? decodeLike(formats.get(path), data) : undefined,
    ]);
  const saved = new Set(saves.map(({ path }) => path));
  const agreed = scriptsIn(formats, new Map([...bases].filter(([path]) => !saved.has(path))));
  const ours = withoutEarlierParts(present, saves);
  const { changes } = mergeScripts(
    mapOf([...agreed, ...read("origin")]),
    ours,
    mapOf([...agreed, ...read("data")]),
  );
  const merged = mapOf([...ours, ...changes]);
  const touched = [...new Set([...present.keys(), ...merged.keys()])].filter(
    (path) => present.get(path) !== merged.get(path),
  );
  const sections = groupBy(input.sections, ({ file }) => file);
  const updates = planSections(
    new Map(touched.map((path) => [path, merged.get(path) ?? null])),
    touched.flatMap((path) => sections.get(path) ?? []),
    () => input.removed,
  );
  return {
    formats: new Map(touched.map((path) => [path, merged.get(path)?.format])),
    batches: inBatches ? updateBatches(updates) : [updates],
    steps: new Map(
      saves.map(({ path }) => [path, { before: ours.get(path), after: merged.get(path) }]),
    ),
  };
}
