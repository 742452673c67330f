import { useCallback } from "react";
import type { Draft } from "../../codegen/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { keepBusy, toastError } from "../ui/index.ts";

export type RunCommand = <Result>(
  command: (draft: Draft) => Result,
  options?: Parameters<ProjectSession["run"]>[1],
) => Result | undefined;

/**
 * Runs a command as one undo step. If it is refused, a toast says why and the result is undefined.
 */
export function useCommand(): RunCommand {
  const session = useSession();
  return useCallback(
    (command, options) => {
      try {
        return session.run(command, options);
      } catch (error) {
        toastError(error);
        return undefined;
      }
    },
    [session],
  );
}

/** Does something that may be refused, at once or later. If it is, a toast says why. */
export function attempt(action: () => unknown): void {
  keepBusy(new Promise((resolve) => resolve(action())).catch(toastError));
}
