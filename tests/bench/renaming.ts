import { openProject } from "../../cli/open-project.ts";
import { renameName, runCommand } from "../../codegen/index.ts";
import { UndoHistory } from "../../editor/session/undo-history.ts";
import { LiveStory } from "../../importer/index.ts";
import { recordEdits } from "../../merge/index.ts";
import { madeStory, medianOf } from "./browser.ts";

function timed(work: () => unknown) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/**
 * Renames a character of a 2,000-label story as the editor does: with the search for risks, the
 * edit log, undo, and the update for teammates. Each run is the first rename in a new document. The
 * baseline is parsing the story.
 */
export async function benchRenaming({ labels = 2000, runs = 3 } = {}) {
  const game = madeStory(labels);
  const samples = [];
  for (let run = 0; run < runs; run++) {
    const live = new LiveStory((await openProject(game)).document);
    const origin = {};
    new UndoHistory(
      live,
      origin,
      () => true,
      () => {},
    );
    recordEdits(live, () => "Kim");
    live.project.doc.on("update", () => {});
    const parseMs = timed(() => live.flow);
    let uses = 0;
    const renameMs = timed(() => {
      uses = runCommand(
        live,
        (draft) => renameName(draft, "ada", "adele"),
        origin,
        () => {},
      ).changed;
    });
    samples.push({ uses, parseMs, renameMs });
  }
  return {
    uses: samples[0].uses,
    parseMs: medianOf(samples, "parseMs"),
    renameMs: medianOf(samples, "renameMs"),
  };
}
