import {
  baseName,
  needsNewline,
  type ProjectDocument,
  plainText,
  type SavedText,
  type TextRun,
} from "../../graph-model/index.ts";
import { type Project, replaceScripts, setIfChanged } from "../../importer/index.ts";
import { mergeAssets, mergeScripts, type Snapshot, takeSnapshot } from "../../merge/index.ts";
import { HttpError } from "../errors.ts";
import type { ImportPreview } from "../protocol.ts";
import type { Room } from "../rooms/room.ts";
import { changesBetween } from "./changes.ts";
import { storeAssets } from "./create.ts";

const EXPORTS_KEPT = 10;
const STAGED_KEPT = 5;

function scriptsOf({ files, sections }: Snapshot): Map<string, SavedText> {
  const scripts = new Map(
    Object.entries(files).map(([path, format]) => [path, { format, runs: [] as TextRun[] }]),
  );
  for (const section of sections) {
    const runs = scripts.get(section.file)?.runs ?? [];
    if (needsNewline(runs.at(-1)?.insert ?? "")) runs.push({ insert: "\n" });
    for (const run of section.runs) runs.push(run);
  }
  return scripts;
}

const assetsOf = ({ assets }: Snapshot) =>
  new Map(Object.entries(assets).filter(([, asset]) => asset));

/** How many lines and assets only one of the two has. */
function distance(left: Snapshot, right: Snapshot): number {
  const counts = new Map<string, number>();
  for (const [snapshot, sign] of [
    [left, 1],
    [right, -1],
  ] as const) {
    const lines = snapshot.sections.flatMap(({ runs }) => plainText(runs).split("\n"));
    for (const key of [
      ...lines,
      ...[...assetsOf(snapshot)].map(([path, { revision }]) => path + revision),
    ])
      if (key !== "") counts.set(key, (counts.get(key) ?? 0) + sign);
  }
  return [...counts.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/**
 * An upload continues either the last game that came in or one that went out: whichever it is most
 * like.
 */
async function baseOf({ id, services }: Room, upload: Snapshot): Promise<Snapshot> {
  const { versions } = services.store;
  let best = { snapshot: upload, apart: Number.POSITIVE_INFINITY };
  for (const kind of ["imported", "exported"] as const) {
    for (const version of (await versions.list(id, kind)).reverse()) {
      const snapshot = await versions.snapshot(id, kind, version.id);
      const apart = snapshot ? distance(snapshot, upload) : best.apart;
      if (snapshot && apart < best.apart) best = { snapshot, apart };
    }
  }
  return best.snapshot;
}

/**
 * One script that is dropped alone stands for the project's script of that name, and for nothing
 * else.
 */
function asWholeGame(upload: Snapshot, base: Snapshot, current: Snapshot): Snapshot {
  const [name = "", format] = Object.entries(upload.files)[0] ?? [];
  const namesakes = Object.keys(current.files).filter((path) => baseName(path) === name);
  const file = namesakes.length === 1 ? (namesakes[0] ?? name) : name;
  const sections = [
    ...base.sections.filter((one) => one.file !== file),
    ...upload.sections.map((one) => ({ ...one, file })),
  ];
  return { ...base, files: { ...base.files, ...(format && { [file]: format }) }, sections };
}

function merge(
  id: string,
  document: ProjectDocument,
  base: Snapshot,
  upload: Snapshot,
): ImportPreview {
  const before = takeSnapshot(document);
  const scripts = mergeScripts(scriptsOf(base), scriptsOf(before), scriptsOf(upload));
  const assets = mergeAssets(assetsOf(base), assetsOf(before), assetsOf(upload));
  replaceScripts(document, scripts.changes);
  for (const [path, asset] of assets.changes)
    setIfChanged(document.assets, path, asset ?? undefined);
  const conflicts = [...scripts.conflicts, ...assets.conflicts];
  return { id, ...changesBetween(before, takeSnapshot(document)), conflicts };
}

/** Remembers what a download held, in case it comes back changed. */
export async function noteExport({ id, services }: Room, document: ProjectDocument): Promise<void> {
  await services.store.versions.add(id, "exported", { snapshot: takeSnapshot(document) });
  await services.store.versions.keepNewest(id, "exported", EXPORTS_KEPT);
}

/** The upload waits in the database, since another server may be asked to apply it. */
export async function previewImport(
  room: Room,
  project: Project,
  isOneScript: boolean,
): Promise<ImportPreview> {
  const { store } = room.services;
  await storeAssets(store, room.id, project);
  let snapshot = takeSnapshot(project.document);
  if (isOneScript)
    snapshot = asWholeGame(snapshot, await baseOf(room, snapshot), takeSnapshot(room.project));
  const { id } = await store.versions.add(room.id, "staged", { snapshot });
  await store.versions.keepNewest(room.id, "staged", STAGED_KEPT);
  return merge(id, room.copyDocument(), await baseOf(room, snapshot), snapshot);
}

export function applyImport(room: Room, id: string, author: string): Promise<ImportPreview> {
  const { versions } = room.services.store;
  return room.exclusively(async () => {
    const snapshot = await versions.snapshot(room.id, "staged", id);
    if (!snapshot)
      throw new HttpError(
        404,
        "That upload has already been merged, or is too old. Upload it again.",
      );
    const base = await baseOf(room, snapshot);
    await room.history.save();
    const merged = room.edit(author, () => merge(id, room.project, base, snapshot));
    await room.history.save();
    await versions.add(room.id, "imported", { snapshot });
    await versions.keepNewest(room.id, "imported", 1);
    await versions.remove(room.id, id);
    return merged;
  });
}
