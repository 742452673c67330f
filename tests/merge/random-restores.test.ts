import { expect, test } from "vitest";
import * as Y from "yjs";
import { runCommand } from "../../codegen/index.ts";
import { collectFacts, syntaxProblems, UserError } from "../../graph-model/index.ts";
import { restoreSection, takeSnapshot } from "../../merge/index.ts";
import { SOUND } from "../support/bad-lines.ts";
import { randomCommand, seededRandom } from "../support/random-commands.ts";
import { projectOf } from "../support/scripts.ts";

const SEEDS = Number(process.env.FORKLINE_SEEDS ?? 12);
const SCRIPT = `default trust = 0
${SOUND}
label side:
    e "Aside, with [trust]."
    call harbor from back
label .part:
    menu ask:
        "Again" if trust:
            jump side.part
        "Leave":
            jump side
`;

test("after any commands, restoring a section doubles no label, leaves no error, and can be undone", () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { project, live, text } = projectOf(SCRIPT);
    const snapshot = takeSnapshot(project);
    const random = seededRandom(seed);
    for (let step = 0; step < 12; step++) {
      try {
        runCommand(live, randomCommand(live, random).run);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
    const undo = new Y.UndoManager(project.doc, { captureTimeout: 0 });
    const before = text();
    for (const [at, { id }] of snapshot.sections.entries()) {
      const where = `seed ${seed}, section ${at}`;
      runCommand(live, (draft) => restoreSection(draft, snapshot, id));
      const names = collectFacts(live.story).labels.map(({ name }) => name);
      expect(names, where).toEqual([...new Set(names)]);
      expect(syntaxProblems(live.story), where).toEqual([]);
      undo.undo();
      expect(text(), where).toBe(before);
    }
  }
});
