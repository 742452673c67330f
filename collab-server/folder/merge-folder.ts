import type { Asset, ProjectDocument } from "../../graph-model/index.ts";
import {
  removedSections,
  replaceScripts,
  setIfChanged,
  updateSection,
} from "../../importer/index.ts";
import { mergeAssets } from "../../merge/index.ts";
import { ON_DISK } from "../projects/history.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import type { FolderReading } from "./folder-reader.ts";
import { inThread, isLarge } from "./in-thread.ts";
import { mergeLayout, NO_LAYOUT, parseLayout } from "./layout-file.ts";
import { LAYOUT, type LinkedFiles } from "./linked-files.ts";
import type { MergeStep, OutsideSave } from "./outside-save.ts";
import {
  type Files,
  type MergeInput,
  type MergePlan,
  mapOf,
  planMerge,
  scriptsIn,
} from "./plan-merge.ts";

const NO_PLAN: MergePlan = { formats: new Map(), batches: [], steps: new Map() };

const assetsIn = (...layers: Files[]): Map<string, Asset> =>
  mapOf(layers.flatMap((files) => [...files].map(([path, file]) => [path, file?.asset] as const)));

function inputOf(
  project: ProjectDocument,
  bases: Files,
  saves: readonly OutsideSave[],
): MergeInput {
  const scripts = [...project.scripts()];
  return {
    bases: new Map([...bases].filter(([, base]) => base?.data)),
    saves,
    formats: new Map(project.files),
    scripts: new Map(scripts.map(([path, sections]) => [path, project.savedText(path, sections)])),
    sections: scripts.flatMap(([, sections]) =>
      sections.map((section) => ({ ...section, text: section.text.toString() })),
    ),
    removed: removedSections(project),
  };
}

function mergeLayoutFile(project: ProjectDocument, bases: Files, changes: Files): void {
  const [was, is] = [bases, changes]
    .map((files) => files.get(LAYOUT)?.data)
    .map((data) => data && parseLayout(data));
  if (is) mergeLayout(project, was ?? NO_LAYOUT, is);
}

/**
 * Merges the disk's changes into the document, moves the bases on, and calls `finish`, all in one
 * commit. A large change is planned in another thread and made in batches, so that other projects
 * go on meanwhile.
 */
export async function mergeFolder(
  room: OpenProject,
  files: LinkedFiles,
  { changes, saves }: FolderReading,
  finish: (steps: ReadonlyMap<string, MergeStep>) => Promise<void>,
): Promise<void> {
  const { project } = room;
  const { bases } = files;
  const mergeLast = ({ formats, batches, steps }: MergePlan): Promise<void> => {
    room.edit(ON_DISK, () => {
      for (const [path, format] of formats) setIfChanged(project.files, path, format);
      for (const update of batches.at(-1) ?? []) updateSection(project, update);
      const assets = mergeAssets(
        assetsIn(bases),
        new Map(project.assets),
        assetsIn(bases, changes),
      );
      for (const [path, asset] of assets.changes)
        setIfChanged(project.assets, path, asset ?? undefined);
      mergeLayoutFile(project, bases, changes);
    });
    for (const [path, file] of changes) files.setBase(path, file);
    return finish(steps);
  };
  if (saves.length === 0) return mergeLast(NO_PLAN);
  if (!isLarge(saves)) return mergeLast(planMerge(inputOf(project, bases, saves)));
  const mergeInBatches = async (): Promise<void> => {
    const plan = await inThread("planMerge", inputOf(project, bases, saves));
    for (const batch of plan.batches.slice(0, -1)) {
      room.edit(ON_DISK, () => {
        for (const update of batch) updateSection(project, update);
      });
      await room.repairAndRest();
    }
    await mergeLast(plan);
  };
  await room.journal.hold(mergeInBatches, (updates) => inThread("mergeUpdates", updates));
}

/** Gives a document the scripts and assets of a folder, and no others. */
export function copyFolderInto(project: ProjectDocument, files: Files): void {
  const scripts = scriptsIn(project.files, files);
  const assets = assetsIn(files);
  const paths = new Set([...project.scripts().keys(), ...scripts.keys()]);
  replaceScripts(project, new Map([...paths].map((path) => [path, scripts.get(path) ?? null])));
  for (const path of new Set([...project.assets.keys(), ...assets.keys()])) {
    const asset = assets.get(path);
    setIfChanged(project.assets, path, asset && { size: asset.size, revision: asset.revision });
  }
  mergeLayoutFile(project, new Map(), files);
}
