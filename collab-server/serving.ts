export { withinLimits } from "./folder/asset-copies.ts";
export { FolderLocks } from "./folder/folder-locks.ts";
export { createProject, linkFolder } from "./projects/create.ts";
export { startServer } from "./server.ts";
export { backUp, restoreBackup } from "./storage/backup.ts";
export { DATABASE_FILE, openStore } from "./storage/store.ts";
