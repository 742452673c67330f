import { CHECKS } from "../../analysis/index.ts";
import { ENCODINGS } from "../../importer/index.ts";
import type { ProjectSession } from "../session/index.ts";
import type { MenuEntry } from "../ui/index.ts";
import { action, canSwitchOff, lineActions } from "./problem-actions.ts";
import type { ShownProblem } from "./problem-store.ts";

export function problemMenu(session: ProjectSession, problem: ShownProblem): MenuEntry[] {
  const { code, file } = problem;
  const readAs = (encoding: string): MenuEntry => ({
    ...action(session, encoding, (draft, { reinterpret }) => reinterpret(draft, file, encoding)),
    checked: session.project.files.get(file)?.encoding === encoding,
  });
  return [
    code === "encoding" && session.canEdit && { label: "Read as", items: ENCODINGS.map(readAs) },
    ...lineActions(session, problem),
    canSwitchOff(session, problem) &&
      action(session, `Turn off “${CHECKS[problem.code]}”`, (draft, { setCheckEnabled }) =>
        setCheckEnabled(draft, problem.code, false),
      ),
  ];
}
