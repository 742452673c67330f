import { encodeScript } from "../../codegen/index.ts";
import { compareText, isScriptPath, UserError } from "../../graph-model/index.ts";
import { sameBytes, setIfChanged } from "../../importer/index.ts";
import { causeOf } from "../errors.ts";
import { ON_DISK } from "../projects/history.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import type { Content } from "../storage/blob-table.ts";
import { layoutOf, parseLayout, printLayout } from "./layout-file.ts";
import { ChangedOnDisk, LAYOUT, type LinkedFiles } from "./linked-files.ts";

/** What may have changed in the document since it was last written. */
export interface Unwritten {
  readonly scripts: Set<string>;
  allScripts: boolean;
  assets: boolean;
}

/** A step with nothing to write removes its file. */
type Step = readonly [path: string, write?: () => Promise<void>];

/** Files that are written together share the wait for the disk and for the database. */
const AT_ONCE = 16;

function scriptSteps({ project }: OpenProject, files: LinkedFiles, unwritten: Unwritten): Step[] {
  if (!unwritten.allScripts && unwritten.scripts.size === 0) return [];
  const scripts = project.scripts();
  const gone = [...files.bases.keys()].filter((path) => isScriptPath(path) && !scripts.has(path));
  const written = [...scripts].flatMap(([path, sections]): Step[] => {
    if (!unwritten.allScripts && !unwritten.scripts.has(path)) return [];
    const bytes = encodeScript(project.savedText(path, sections));
    return sameBytes(bytes, files.bases.get(path)?.data ?? null)
      ? []
      : [[path, () => files.writeText(path, bytes)]];
  });
  return [...gone.map((path): Step => [path]), ...written];
}

/** Copies assets from the folder into the database. */
export async function keepAssets(
  { id, services }: OpenProject,
  files: LinkedFiles,
  revisions: Iterable<string>,
): Promise<void> {
  async function* blobs(): AsyncIterable<[string, Content]> {
    for (const revision of new Set(revisions)) {
      const content = await files.content(revision);
      if (content) yield [revision, content];
    }
  }
  await services.store.blobs.put(id, blobs());
}

async function assetSteps(room: OpenProject, files: LinkedFiles): Promise<Step[]> {
  const { project, services } = room;
  const wanted = new Map(
    project.assetPaths().map((path) => [path, String(project.assets.get(path)?.revision)]),
  );
  const stale = [...files.bases].flatMap(([path, { asset }]) =>
    asset && asset.revision !== wanted.get(path) ? { path, ...asset } : [],
  );
  const fresh = [...wanted].filter(
    ([path, revision]) => files.bases.get(path)?.asset?.revision !== revision,
  );
  // Copy assets into the database before they are removed, so that a rename or an undo can find
  // them.
  await keepAssets(
    room,
    files,
    stale.map(({ revision }) => revision),
  );
  const write = async (path: string, revision: string): Promise<void> => {
    const content =
      (await services.store.blobs.get(room.id, revision)) ?? (await files.content(revision));
    if (content) return files.writeAsset(path, revision, content);
    // An old version can name content that was replaced on disk, and so was never in the database.
    const base = files.bases.get(path)?.asset;
    services.log.warn({ project: room.id, path }, "an asset's content is missing");
    room.edit(ON_DISK, () =>
      setIfChanged(project.assets, path, base && { size: base.size, revision: base.revision }),
    );
  };
  return [
    ...stale.flatMap(({ path }): Step[] => (wanted.has(path) ? [] : [[path]])),
    ...fresh.map(([path, revision]): Step => [path, () => write(path, revision)]),
  ];
}

/** A file that cannot be read is left for its owner to mend. */
function layoutSteps({ project }: OpenProject, files: LinkedFiles): Step[] {
  const base = files.bases.get(LAYOUT)?.data;
  const known = base && parseLayout(base);
  const text = printLayout(layoutOf(project));
  if (base && (!known || printLayout(known) === text)) return [];
  return [[LAYOUT, () => files.writeText(LAYOUT, new TextEncoder().encode(text))]];
}

/**
 * Writes what differs from its base. One file that cannot be written does not hold up the others.
 */
export async function writeFolder(
  room: OpenProject,
  files: LinkedFiles,
  unwritten: Unwritten,
  { layout }: { layout: boolean },
): Promise<void> {
  const steps = [
    ...scriptSteps(room, files, unwritten),
    ...(unwritten.assets ? await assetSteps(room, files) : []),
    ...(layout ? layoutSteps(room, files) : []),
  ];
  const failures: [path: string, cause: unknown][] = [];
  const run = ([path, write]: Step): Promise<unknown> =>
    (write?.() ?? files.remove(path)).catch((cause) => failures.push([path, cause]));
  // Removals go first: on some systems, a file that was renamed by case alone is the same file.
  for (const step of steps) if (!step[1]) await run(step);
  const writes = steps.filter(([, write]) => write);
  for (let at = 0; at < writes.length; at += AT_ONCE)
    await Promise.all(writes.slice(at, at + AT_ONCE).map(run));
  // A folder can go while a file is being written into it.
  if (
    failures.some(
      ([, cause]) =>
        cause instanceof ChangedOnDisk || (cause as { code?: string }).code === "ENOENT",
    )
  )
    throw new ChangedOnDisk();
  const [path, cause] = failures.sort(([a], [b]) => compareText(a, b))[0] ?? [];
  if (path !== undefined)
    throw new UserError(
      `${path === LAYOUT ? "the layout file" : path} cannot be written, as ${causeOf(cause)}`,
      {
        cause,
      },
    );
}
