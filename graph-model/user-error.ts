/** An error whose message is meant for the user: bad input, not a fault of ours. */
export class UserError extends Error {
  override name = "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An edit that was not made because it could break the game. The writer may still want it. */
export class RiskyEdit extends UserError {
  override name = "RiskyEdit";

  constructor(
    readonly reasons: readonly string[],
    /** Makes the edit after all. `redo` is the whole gesture, if there is more to it than that. */
    readonly proceed: (redo?: () => void) => void,
  ) {
    super(reasons.join(" "));
  }
}
