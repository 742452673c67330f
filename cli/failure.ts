import { getSystemErrorMap } from "node:util";
import { UserError } from "../graph-model/index.ts";

/** A stack is shown only for a fault of our own. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof UserError) return error.message;
  const { syscall, errno = 0, path } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error.stack ?? error.message;
  const [, cause] = getSystemErrorMap().get(errno) ?? [];
  return cause && path ? `${path}: ${cause}.` : error.message;
}
