import { addDraft, type Cast, runCommand } from "../../../codegen/index.ts";
import { readDraft } from "../../../importer/index.ts";
import { liveGame, scriptText } from "../../support/games.ts";

/** Adds a draft to a project that has nothing else in it. */
export async function converted(name: string, content: string | Uint8Array, cast?: Cast) {
  const { draft } = await readDraft(name, new Blob([content]));
  const live = await liveGame({ "script.rpy": "" });
  const printed = runCommand(live, (edit) => addDraft(edit, draft, "draft", cast));
  const script = [...printed.files.keys()].map((path) => scriptText(live, path)).join("\n");
  return { draft, live, printed, script };
}

/** The lines of a draft that has one label, without what is around them. */
export async function linesOf(name: string, content: string | Uint8Array, cast?: Cast) {
  const { script } = await converted(name, content, cast);
  const lines = script
    .split("\n")
    .flatMap((line) => (line.startsWith("    ") ? [line.slice(4)] : []));
  return lines.at(-1) === "return" ? lines.slice(0, -1) : lines;
}
