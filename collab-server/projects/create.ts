import { join } from "node:path";
import * as Y from "yjs";
import { isScriptPath, type ProjectDocument, UserError } from "../../graph-model/index.ts";
import {
  contentOfAsset,
  type GameFile,
  gameOf,
  type ImportOptions,
  importGame,
  type Project,
  setIfChanged,
} from "../../importer/index.ts";
import { takeSnapshot } from "../../merge/index.ts";
import { describeFile } from "../folder/disk.ts";
import { printOrigin, readOrigin } from "../folder/folder-origin.ts";
import { gameFolderOf, listFolder, statOrNull } from "../folder/game-folder.ts";
import { Git } from "../folder/git.ts";
import { ORIGIN } from "../folder/linked-files.ts";
import type { DocumentName } from "../protocol.ts";
import type { Room } from "../rooms/room.ts";
import { tidyName } from "../services.ts";
import {
  asFileContent,
  bytesOf,
  type Content,
  checkedAgainst,
  contentOfBytes,
  describeContent,
  type NewBlob,
} from "../storage/blob-table.ts";
import type { Store } from "../storage/store.ts";
import type { Base } from "../storage/update-log.ts";

/**
 * Stores the assets of a game that has just been read, and gives each the revision by which it is
 * found.
 */
export async function storeAssets(store: Store, id: string, project: Project): Promise<void> {
  const { document } = project;
  async function* blobs(): AsyncIterable<NewBlob> {
    for (const path of document.assetPaths()) {
      const content = await contentOfAsset(project, path);
      const asset = await describeContent(content);
      setIfChanged(document.assets, path, asset);
      yield [asset.revision, checkedAgainst(asset, content)];
    }
  }
  await store.blobs.put(id, blobs());
}

interface Start {
  readonly document: ProjectDocument;
  readonly name?: string | undefined;
  readonly branch?: string | null;
  readonly comments?: Y.Doc;
  readonly bases?: ReadonlyMap<string, Base>;
  /** Stores what else the project needs before anyone may see it. */
  prepare(id: string): Promise<void>;
}

async function addProject(
  store: Store,
  { document, branch = null, comments, bases = new Map(), prepare, ...start }: Start,
): Promise<string> {
  const name = tidyName(start.name ?? document.name) || "Untitled";
  const id = await store.projects.add(name);
  try {
    setIfChanged(document.meta, "name", name);
    await prepare(id);
    const snapshot = takeSnapshot(document);
    await store.versions.add(id, "history", { snapshot, name: "First version", branch });
    await store.versions.add(id, "imported", { snapshot });
    const updates = new Map<DocumentName, Uint8Array>([["story", document.encode()]]);
    if (comments) updates.set("comments", Y.encodeStateAsUpdate(comments));
    await store.log.append(id, { updates, bases });
    return id;
  } catch (error) {
    await store.projects.remove(id).catch(() => {});
    throw error;
  }
}

export function createProject(store: Store, project: Project, name?: string): Promise<string> {
  return addProject(store, {
    document: project.document,
    name,
    prepare: (id) => storeAssets(store, id, project),
  });
}

const MISSING_LIST = "missing-files.txt";

/**
 * A copy of the project as it is now, which later edits do not reach. Assets that cannot be found,
 * as when a linked folder is gone, are listed in a file: they must not stand between a writer and
 * the script.
 */
export async function projectOf(room: Room): Promise<Project> {
  const document = room.copyDocument();
  const contents = new Map<string, Content | null>();
  for (const path of document.assetPaths())
    contents.set(path, await room.content(String(document.assets.get(path)?.revision)));
  const missing = [...contents].flatMap(([path, content]) => (content ? [] : [path]));
  for (const path of missing) document.assets.delete(path);
  if (missing.length > 0) {
    const list = contentOfBytes(
      Buffer.from(`Forkline could not find these files:\n${missing.join("\n")}\n`),
    );
    contents.set(MISSING_LIST, list);
    document.assets.set(MISSING_LIST, await describeContent(list));
  }
  const contentOf = (path: string): Content => contents.get(path) as Content;
  return {
    document,
    readAsset: (path) => bytesOf(contentOf(path)),
    streamAsset: async (path) => asFileContent(contentOf(path)),
  };
}

/** The copy has the comments, but neither the history nor the links, and no folder. */
export async function duplicateProject(room: Room, name: string): Promise<string> {
  const { store } = room.services;
  const project = await projectOf(room);
  const prepare = (id: string): Promise<void> => storeAssets(store, id, project);
  return addProject(store, {
    document: project.document,
    name,
    comments: room.journal.docs.comments,
    prepare,
  });
}

/** The project that a folder is linked to, which is made if there is none. */
export async function linkFolder(
  store: Store,
  path: string,
  options: ImportOptions = {},
): Promise<string> {
  if (!(await statOrNull(path))?.isDirectory())
    throw new UserError(`There is no folder at ${path}.`);
  const { root, name } = await gameFolderOf(path);
  return store.database.withLock("linking", async () => {
    // While a project's `game/` is away, the folder around it is no new game.
    const known =
      (await store.projects.find("folder", root)) ??
      (await store.projects.find("folder", join(root, "game")));
    if (known && known.deleted !== null) await store.projects.set(known.id, "deleted", null);
    if (known) return known.id;
    await store.projects.removeUnfinished(root);
    const bases = new Map<string, Base>();
    const origin = await readOrigin(root, new Git(root));
    if (origin) bases.set(ORIGIN, { data: printOrigin(origin) });
    const game = gameOf(name, (await listFolder(root)).files);
    const files: GameFile[] = [];
    for (const file of game.files) {
      // A script's base must be the very bytes that the document is made from.
      const data = isScriptPath(file.path) ? await file.read() : undefined;
      const asset = data ? undefined : await describeFile(root, file);
      bases.set(file.path, { data, asset });
      files.push(data ? { ...file, read: async () => data } : { ...file, ...asset });
    }
    const { document } = await importGame({ name, files }, options);
    const branch = origin?.branch ?? null;
    const prepare = (id: string): Promise<void> => store.projects.set(id, "folder", root);
    return addProject(store, { document, bases, branch, prepare });
  });
}
