import type { Logger } from "pino";
import type { FolderLocks } from "./folder/folder-locks.ts";
import type { ServerLimits } from "./limits.ts";
import type { Store } from "./storage/store.ts";

export interface Counters {
  updates: number;
  commits: number;
  commitSeconds: number;
  failures: number;
}

/** What every part of a running server shares. */
export interface Services {
  readonly store: Store;
  readonly folderLocks: FolderLocks;
  readonly log: Logger;
  readonly limits: ServerLimits;
  readonly counters: Counters;
}

/**
 * Tells whoever runs the server. In a terminal that is a plain line, and elsewhere an entry of the
 * log.
 */
export function announce(log: Logger, sentence: string): void {
  // A file's name may hold what a terminal would take for a command.
  if (process.stderr.isTTY && log.isLevelEnabled("warn"))
    process.stderr.write(`${tidyName(sentence, 2000)}\n`);
  else log.warn(sentence);
}

/** A name from a client, as one short line. */
export const tidyName = (name: string, length = 200): string =>
  name
    .slice(0, length)
    .toWellFormed()
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
