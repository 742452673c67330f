export type { FolderLocks } from "./folder/folder-locks.ts";
export { fileOnDisk, gameFolderOf, listFolder, stampOf, statOrNull } from "./folder/game-folder.ts";
export { requireWritable } from "./folder/writable-path.ts";
export { describeArrival, type EngineJob, type EngineStatus } from "./protocol.ts";
export type { ServerOptions } from "./server.ts";
export type { CopyOptions } from "./storage/copy-projects.ts";
export type { Store, StoreLocation } from "./storage/store.ts";

export const loadSdk = (): Promise<typeof import("./sdk/index.ts")> => import("./sdk/index.ts");

/** Loaded on demand: commands that only read a folder need none of its libraries. */
export const loadServer = (): Promise<typeof import("./serving.ts")> => import("./serving.ts");

export const loadLayoutFile = (): Promise<typeof import("./folder/layout-file.ts")> =>
  import("./folder/layout-file.ts");

export const loadPlayerFiles = (): Promise<typeof import("./player-files.ts")> =>
  import("./player-files.ts");
