import { type Draft, targetsOf } from "../../codegen/index.ts";
import { type ProjectSession, UndoHistory } from "../session/index.ts";
import type { LinePlace, StandIn } from "../workspace/index.ts";
import { lineIn } from "./line-numbers.ts";
import type { WorkingCopy } from "./working-copy.ts";

/** The session that the screenplay works with while suggesting. Its story is the working copy. */
function sessionOver(session: ProjectSession, copy: WorkingCopy): ProjectSession {
  const { live, origin } = copy;
  const undo = new UndoHistory(live, origin, () => true);
  const run = <Result>(command: (draft: Draft) => Result, { typing = false } = {}): Result => {
    if (!typing) undo.stopCapturing();
    const result = copy.run(command);
    if (!typing) undo.stopCapturing();
    return result;
  };
  const own = { live, project: live.project, origin, undo, run, canEdit: true };
  return Object.create(session, Object.getOwnPropertyDescriptors(own));
}

export function standInFor(session: ProjectSession, copy: WorkingCopy): StandIn {
  const script = session.live;
  return {
    session: sessionOver(session, copy),
    lineFor: (id, line) => lineIn(copy.live.section(id), script.section(id), line),
    placeInScript(place): LinePlace {
      const section = script.section(place.section.id);
      if (!section || section.text === place.section.text)
        return { ...place, section: section ?? place.section };
      const line = lineIn(section, place.section, place.line);
      const target = targetsOf(section).findLast((one) => one.line <= line && one.part === 0);
      if (!target) return place;
      const { statement, prose } = target;
      const { from, to } = prose?.range ?? { from: statement.span.start, to: statement.span.end };
      return { section, line: target.line, statement, from, to };
    },
  };
}
