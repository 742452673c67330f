import { applyFix, CHECKS, type CheckedProblem, ignoreProblem, setCheckEnabled } from "../../analysis/index.ts";
import { type Draft, reinterpret } from "../../codegen/index.ts";
import { ENCODINGS } from "../../importer/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { type MenuEntry, toastError } from "../ui/index.ts";
import { openPanel } from "../workspace/index.ts";

export interface ProblemAction {
  readonly label: string;
  run(): void;
}

function action(session: ProjectSession, label: string, command: (draft: Draft) => void): ProblemAction {
  const run = (): void => {
    try {
      session.run(command);
    } catch (error) {
      toastError(error);
    }
  };
  return { label, run };
}

export function quickFixes(session: ProjectSession, { code, fixes }: CheckedProblem): ProblemAction[] {
  if (/^(orphan|stale)-translation$/.test(code))
    return [{ label: "Open translations", run: () => openPanel("translations") }];
  return session.canEdit ? fixes.map((fix) => action(session, fix.title, (draft) => applyFix(draft, fix))) : [];
}

/** A script that does not parse cannot be waved through. */
const canSwitchOff = ({ canEdit }: ProjectSession, { code }: CheckedProblem): boolean =>
  canEdit && code !== "syntax" && code !== "nesting";

export function lineActions(session: ProjectSession, problem: CheckedProblem): ProblemAction[] {
  const label = problem.spot ? "Ignore on this line" : "Ignore for this file";
  const ignore = canSwitchOff(session, problem)
    ? [action(session, label, (draft) => ignoreProblem(draft, problem))]
    : [];
  return [...quickFixes(session, problem), ...ignore];
}

export function problemMenu(session: ProjectSession, problem: CheckedProblem): MenuEntry[] {
  const { code, file } = problem;
  const readAs = (encoding: string): MenuEntry => ({
    ...action(session, encoding, (draft) => reinterpret(draft, file, encoding)),
    checked: session.project.files.get(file)?.encoding === encoding,
  });
  return [
    code === "encoding" && session.canEdit && { label: "Read as", items: ENCODINGS.map(readAs) },
    ...lineActions(session, problem),
    canSwitchOff(session, problem) &&
      action(session, `Turn off “${CHECKS[code]}”`, (draft) => setCheckEnabled(draft, code, false)),
  ];
}
