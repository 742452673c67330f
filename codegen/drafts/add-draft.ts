import { boundsOf, CARD } from "../../graph-model/index.ts";
import { type StoryDraft, splitSections } from "../../importer/index.ts";
import { uniqueName } from "../commands/names.ts";
import type { Draft } from "../draft.ts";
import { type Cast, isFreeLabel, nameFromTitle } from "./draft-names.ts";
import { type DraftScripts, draftScripts } from "./draft-scripts.ts";
import { putCards } from "./game-from-draft.ts";

/** `name` is what the new file and its first label are called. */
function scriptsForProject(
  draft: Draft,
  source: StoryDraft,
  name: string,
  cast: Cast,
): DraftScripts {
  // A script's compiled twin and a folder of its name count too, and case does not.
  const used = new Set(
    [...draft.project.files.keys(), ...draft.assetPaths()].map(
      (path) => path.toLowerCase().split(/[./]/)[0],
    ),
  );
  const base = nameFromTitle(name, "draft");
  const stem = uniqueName(base, (one) => used.has(one) || one === "tl");
  return draftScripts(draft, source, cast, {
    file: `${stem}.rpy`,
    title: name,
    leftoversFile: `${stem}/not_converted.rpy`,
    label: uniqueName(base, (one) => !isFreeLabel(draft, one)),
    chapterFile: (chapter) => `${stem}/${chapter}.rpy`,
  });
}

/** Adds a draft as new files, below all else on the map. Nothing leads to it until it is connected. */
export function addDraft(
  draft: Draft,
  source: StoryDraft,
  name: string,
  cast: Cast = new Map(),
): DraftScripts {
  const printed = scriptsForProject(draft, source, name, cast);
  for (const [file, text] of printed.files) draft.addScript(file, splitSections(file, text));
  draft.settle();
  const { flow } = draft;
  draft.also((project) => {
    const taken = boundsOf(
      [...project.positions.values()].map((point) => ({ ...point, width: 0, height: CARD.label })),
    );
    putCards(project, flow, printed, taken.y + taken.height + CARD.label);
  });
  return printed;
}
