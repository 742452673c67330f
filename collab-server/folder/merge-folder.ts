import {
  type Asset,
  type FileFormat,
  isScriptPath,
  type ProjectDocument,
  type SavedText,
} from "../../graph-model/index.ts";
import { decodeScript, ENCODINGS, replaceScripts, setIfChanged } from "../../importer/index.ts";
import { mergeAssets, mergeScripts, type Scripts } from "../../merge/index.ts";
import { ON_DISK } from "../projects/history.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import type { Base } from "../storage/update-log.ts";
import type { FolderReading } from "./folder-reader.ts";
import { mergeLayout, NO_LAYOUT, parseLayout } from "./layout-file.ts";
import { LAYOUT, type LinkedFiles } from "./linked-files.ts";
import type { MergeStep, OutsideSave } from "./outside-save.ts";

type Files = ReadonlyMap<string, Base | null>;

/** A code page that was guessed or chosen for a file stays its code page. */
function decodeLike(format: FileFormat | undefined, bytes: Uint8Array): SavedText {
  if (!format || !ENCODINGS.includes(format.encoding) || format.encoding === "utf-8")
    return decodeScript(bytes);
  const saved = decodeScript(bytes, format.encoding);
  return saved.format.encoding === format.encoding
    ? { ...saved, format: { ...saved.format, guessed: format.guessed } }
    : saved;
}

function mapOf<Value>(
  entries: Iterable<readonly [string, Value | null | undefined]>,
): Map<string, Value> {
  const map = new Map<string, Value>();
  for (const [path, value] of entries)
    if (value) map.set(path, value);
    else map.delete(path);
  return map;
}

const assetsIn = (...layers: Files[]): Map<string, Asset> =>
  mapOf(layers.flatMap((files) => [...files].map(([path, file]) => [path, file?.asset] as const)));

function scriptsIn(project: ProjectDocument, files: Files): Map<string, SavedText> {
  const scripts = [...files].filter(([path]) => isScriptPath(path));
  return mapOf(
    scripts.map(([path, file]) => [
      path,
      file?.data && decodeLike(project.files.get(path), file.data),
    ]),
  );
}

const scriptsOf = (project: ProjectDocument): Map<string, SavedText> =>
  new Map(
    [...project.scripts()].map(([path, sections]) => [path, project.savedText(path, sections)]),
  );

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

function mergeSaves(
  project: ProjectDocument,
  bases: Files,
  saves: readonly OutsideSave[],
): Map<string, MergeStep> {
  const read = (side: "origin" | "data"): [string, SavedText | undefined][] =>
    saves.map(({ path, [side]: data }) => [
      path,
      data ? decodeLike(project.files.get(path), data) : undefined,
    ]);
  const agreed = scriptsIn(project, bases);
  const present = scriptsOf(project);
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
  replaceScripts(project, new Map(touched.map((path) => [path, merged.get(path) ?? null])));
  return new Map(
    saves.map(({ path }) => [path, { before: ours.get(path), after: merged.get(path) }]),
  );
}

function mergeLayoutFile(project: ProjectDocument, bases: Files, changes: Files): void {
  const [was, is] = [bases, changes]
    .map((files) => files.get(LAYOUT)?.data)
    .map((data) => data && parseLayout(data));
  if (is) mergeLayout(project, was ?? NO_LAYOUT, is);
}

/**
 * Merges the disk's changes into the document, and moves the bases on, in one tick and so in one
 * commit.
 */
export function mergeFolder(
  room: OpenProject,
  files: LinkedFiles,
  reading: FolderReading,
): Map<string, MergeStep> {
  const { project } = room;
  const { bases } = files;
  const { changes, saves } = reading;
  const steps = room.edit(ON_DISK, () => {
    const merged =
      saves.length > 0 ? mergeSaves(project, bases, saves) : new Map<string, MergeStep>();
    const assets = mergeAssets(assetsIn(bases), new Map(project.assets), assetsIn(bases, changes));
    for (const [path, asset] of assets.changes)
      setIfChanged(project.assets, path, asset ?? undefined);
    mergeLayoutFile(project, bases, changes);
    return merged;
  });
  for (const [path, file] of changes) files.setBase(path, file);
  return steps;
}

/** Gives a document the scripts and assets of a folder, and no others. */
export function copyFolderInto(project: ProjectDocument, files: Files): void {
  const scripts = scriptsIn(project, files);
  const assets = assetsIn(files);
  const paths = new Set([...project.scripts().keys(), ...scripts.keys()]);
  replaceScripts(project, new Map([...paths].map((path) => [path, scripts.get(path) ?? null])));
  for (const path of new Set([...project.assets.keys(), ...assets.keys()])) {
    const asset = assets.get(path);
    setIfChanged(project.assets, path, asset && { size: asset.size, revision: asset.revision });
  }
  mergeLayoutFile(project, new Map(), files);
}
