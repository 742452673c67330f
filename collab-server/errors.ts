import { UserError } from "../graph-model/index.ts";

/** An error for the user with an HTTP status of its own. A plain UserError is answered with 400. */
export class HttpError extends UserError {
  constructor(
    readonly status: 401 | 403 | 404 | 409 | 413 | 429 | 503,
    message: string,
  ) {
    super(message);
  }
}

export const noSuchProject = (): HttpError =>
  new HttpError(404, "There is no such project. It may have been deleted.");

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  SQLITE_FULL: "the disk is full",
  "53100": "the database's disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "a file has reached the largest size allowed",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "a name is too long",
  ECONNREFUSED: "the database does not answer",
};

/** Why a read or write failed, in words that give away no path or address. */
export function causeOf(error: unknown): string {
  if (error instanceof UserError) return error.message.replace(/\.$/, "");
  const code = String((error as { code?: unknown } | null)?.code ?? "");
  return CAUSES[code] ?? (code ? `the system reports ${code}` : "the server's log has the cause");
}
