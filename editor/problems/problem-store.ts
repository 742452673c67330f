import { create } from "zustand";
import type { CheckedProblem } from "../../analysis/index.ts";
import type { EngineProblem } from "../../collab-server/protocol.ts";
import type { Severity } from "../../graph-model/index.ts";

export interface ShownProblem extends Omit<CheckedProblem, "code"> {
  readonly code: CheckedProblem["code"] | EngineProblem["code"];
  /** The node that it lies in. */
  readonly node: string | null;
}

interface Problems {
  /** Null until the first check is done. */
  readonly problems: readonly ShownProblem[] | null;
  readonly counts: Readonly<Record<Severity, number>>;
  /** Why the last check did not finish. */
  readonly failure: string | null;
  /** Why impossible branches were not looked for. Undefined until those slow checks have first run. */
  readonly unproved: string | null | undefined;
}

export const useProblems = create<Problems>(() => ({
  problems: null,
  counts: { error: 0, warning: 0, hint: 0 },
  failure: null,
  unproved: undefined,
}));

export function setProblems(problems: readonly ShownProblem[]): void {
  const counts = { error: 0, warning: 0, hint: 0 };
  for (const { severity } of problems) counts[severity]++;
  useProblems.setState({ problems, counts, failure: null });
}
