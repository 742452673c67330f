import type { Logger } from "pino";
import { Refusal } from "../graph-model/index.ts";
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

/** A refusal that has an HTTP status of its own. Any other is a 400. */
export class Denial extends Refusal {
  constructor(
    readonly status: 401 | 403 | 404 | 409 | 413 | 429 | 503,
    message: string,
  ) {
    super(message);
  }
}

export const noSuchProject = (): Denial => new Denial(404, "There is no such project. It may have been deleted.");

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  SQLITE_FULL: "the disk is full",
  "53100": "the database's disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "a file has reached the largest size allowed",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "a name is too long",
  ECONNREFUSED: "the database does not answer",
};

/** Why a read or write failed, in words that give away no path or address. */
export function causeOf(error: unknown): string {
  if (error instanceof Refusal) return error.message.replace(/\.$/, "");
  const code = String((error as { code?: unknown } | null)?.code ?? "");
  return CAUSES[code] ?? (code ? `the system reports ${code}` : "the server's log has the cause");
}

/** Tells whoever runs the server. In a terminal that is a plain line, and elsewhere an entry of the log. */
export function announce(log: Logger, sentence: string): void {
  // A file's name may hold what a terminal would take for a command.
  if (process.stderr.isTTY && log.isLevelEnabled("warn")) process.stderr.write(`${tidyName(sentence, 2000)}\n`);
  else log.warn(sentence);
}

/** A name from a client, as one short line. */
export const tidyName = (name: string, length = 200): string =>
  name
    .slice(0, length)
    .toWellFormed()
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
