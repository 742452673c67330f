import { type CheckedProblem, isCheckCode } from "../../analysis/index.ts";
import type { Draft } from "../../codegen/index.ts";
import { askAbout } from "../reach/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { toastError } from "../ui/index.ts";
import { openPanel } from "../workspace/index.ts";
import type { ShownProblem } from "./problem-store.ts";

export interface ProblemAction {
  readonly label: string;
  run(): void;
}

type FixCommand = (draft: Draft, commands: typeof import("./fix-commands.ts")) => void;

export function action(session: ProjectSession, label: string, command: FixCommand): ProblemAction {
  const run = (): void => {
    import("./fix-commands.ts")
      .then((commands) => session.run((draft) => command(draft, commands)))
      .catch(toastError);
  };
  return { label, run };
}

export function quickFixes(
  session: ProjectSession,
  { code, fixes, spot }: ShownProblem,
): ProblemAction[] {
  if (spot && code.startsWith("impossible-"))
    return [{ label: "Why not?", run: () => askAbout({ ...spot, isTaken: true }) }];
  if (spot && code === "broken-fact")
    return [{ label: "Show the route", run: () => askAbout({ ...spot, breaksFact: true }) }];
  if (/^(orphan|stale)-translation$/.test(code))
    return [{ label: "Open translations", run: () => openPanel("translations") }];
  return session.canEdit
    ? fixes.map((fix) => action(session, fix.title, (draft, { applyFix }) => applyFix(draft, fix)))
    : [];
}

/** A syntax error cannot be switched off, and neither can what the real engine reports. */
export const canSwitchOff = (
  { canEdit }: ProjectSession,
  problem: ShownProblem,
): problem is ShownProblem & CheckedProblem =>
  canEdit && isCheckCode(problem.code) && problem.code !== "syntax" && problem.code !== "nesting";

export function lineActions(session: ProjectSession, problem: ShownProblem): ProblemAction[] {
  const label = problem.spot ? "Ignore on this line" : "Ignore for this file";
  const ignore = canSwitchOff(session, problem)
    ? [action(session, label, (draft, { ignoreProblem }) => ignoreProblem(draft, problem))]
    : [];
  return [...quickFixes(session, problem), ...ignore];
}
