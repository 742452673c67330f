import { readdir, realpath } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type FolderLocks,
  gameFolderOf,
  listFolder,
  loadServer,
  type Store,
  stampOf,
  statOrNull,
} from "../../collab-server/index.ts";
import { isProjectPath, UserError } from "../../graph-model/index.ts";
import { encodingNamed, type ImportOptions } from "../../importer/index.ts";
import { openProject } from "../open-project.ts";
import { print, warn } from "../output.ts";
import { locationOf, type StoreOptions, withStore } from "./maintenance.ts";

interface ServeOptions extends StoreOptions, ImportOptions {
  readonly port?: number;
  readonly host: string;
  readonly origin?: readonly URL[];
  readonly logLevel?: string;
  readonly open: boolean;
}

/** This file runs from dist/cli. */
const inPackage = (path: string): string => join(fileURLToPath(import.meta.url), "../../..", path);

const DEFAULT_PORTS = Array.from({ length: 20 }, (_, index) => 4747 + index);
const STOP_WITHIN_MS = 15_000;
const EXAMPLE = "example";

/**
 * A new database starts with a copy of the example story. Later, the page opens on the list of
 * projects.
 */
function openExample(store: Store): Promise<string | undefined> {
  return store.database.withLock(EXAMPLE, async () => {
    const projects = await store.projects.list();
    if (projects.length > 0)
      return projects.length === 1 && projects[0]?.deleted === null ? projects[0].id : undefined;
    for (const name of (await readdir(inPackage("examples")).catch(() => [])).sort()) {
      const folder = inPackage(`examples/${name}`);
      if (!(await statOrNull(join(folder, "game")))) continue;
      const title = name.replaceAll("-", " ").replace(/\b\w/g, (letter) => letter.toUpperCase());
      return (await loadServer()).createProject(store, await openProject(folder), title);
    }
    return undefined;
  });
}

/** Says what of a linked folder is not shown, or not kept. */
async function warnOfLimits({ database }: Store, game: string): Promise<void> {
  const { files, outside, repeated } = await listFolder((await gameFolderOf(game)).root);
  for (const path of outside)
    warn(`${path} is left out: it is a symbolic link that leads out of the game's folder.`);
  for (const [path, shown] of repeated)
    warn(`${path} and ${shown} are one folder, which is shown as ${shown}.`);
  const { left } = (await loadServer()).withinLimits(
    files.filter(({ path }) => isProjectPath(path)),
  );
  if (database.shared || left.length === 0) return;
  const which = left.length === 1 ? left[0]?.path : `the ${left.length} largest files`;
  warn(
    `History keeps no copy of ${which}, so it cannot undo a change made there by another program.`,
  );
}

/** A folder is linked. A file is copied in, and serving the same file again opens that copy. */
async function openGame(
  store: Store,
  locks: FolderLocks,
  game: string,
  options: ImportOptions,
): Promise<string> {
  const { createProject, linkFolder } = await loadServer();
  const stats = await statOrNull(game);
  if (!stats) throw new UserError(`There is no file or folder at ${game}.`);
  if (stats.isDirectory()) {
    const project = await locks.link(game, () => linkFolder(store, game, options));
    await warnOfLimits(store, game);
    return project;
  }
  const source = `${await realpath(game)} ${stampOf(stats)}`;
  return store.database.withLock("opening", async () => {
    const id =
      (await store.projects.find("source", source))?.id ??
      (await createProject(store, await openProject(game, options)));
    await store.projects.set(id, "source", source);
    await store.projects.set(id, "deleted", null);
    return id;
  });
}

/**
 * A second Ctrl+C or SIGTERM, or a database that does not answer, ends the process at once.
 * A second SIGHUP does not: closing a terminal sends one from the shell and one from the system.
 */
function whenAskedToStop(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      setTimeout(() => process.exit(2), STOP_WITHIN_MS).unref();
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop).on("SIGHUP", stop);
  });
}

export async function serve(game: string | undefined, options: ServeOptions): Promise<number> {
  if (options.encoding) encodingNamed(options.encoding);
  const { FolderLocks, startServer } = await loadServer();
  return withStore(options, async (store) => {
    const folderLocks = await FolderLocks.of(store.database);
    const project = await (game === undefined
      ? openExample(store)
      : openGame(store, folderLocks, game, options));
    const server = await startServer({
      store,
      folderLocks,
      editor: inPackage("dist/editor"),
      data: locationOf(options).data,
      host: options.host,
      ports: options.port === undefined ? DEFAULT_PORTS : [options.port],
      origins: options.origin ?? [],
      logLevel: options.logLevel ?? (process.stderr.isTTY ? "warn" : "info"),
    });
    // Listen for signals at once: open pages may reconnect and send edits that must be saved on
    // stopping.
    const stopped = whenAskedToStop();
    try {
      if (project && game !== undefined) await server.hold(project);
      const link = await server.ownerLink(project);
      print(
        `Forkline is running. This link signs you in as the owner, so keep it to yourself:\n\n  ${link}\n`,
      );
      if (server.sharedOrigin && server.sharedOrigin !== server.origin)
        print(`From another machine:\n\n  ${link.replace(server.origin, server.sharedOrigin)}\n`);
      print("Press Ctrl+C to stop.");
      if (options.open) await openBrowser(link);
      await stopped;
    } finally {
      await server.close();
    }
  });
}

/** The link has been printed, so a machine with no browser loses nothing. */
async function openBrowser(link: string): Promise<void> {
  const child = await (await import("open")).default(link).catch(() => null);
  child?.on("error", () => {});
}
