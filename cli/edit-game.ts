import { mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { type Draft, exportScripts, runCommand } from "../codegen/index.ts";
import { gameFolderOf, statOrNull } from "../collab-server/index.ts";
import { isScriptPath, UserError } from "../graph-model/index.ts";
import { type ImportOptions, type LiveStory, sameBytes } from "../importer/index.ts";
import { saveBundle } from "./commands/import-export.ts";
import { liveStoryOf, openProject } from "./open-project.ts";

export interface EditedGame {
  readonly live: LiveStory;
  /** Runs a command, and writes the files that it changed. */
  save(command: (draft: Draft) => void): Promise<void>;
}

/** Opens a game that `flag` is going to write into. */
export async function openToEdit(
  game: string,
  flag: string,
  options: ImportOptions,
): Promise<EditedGame> {
  const isFolder = (await statOrNull(game))?.isDirectory();
  if (!isFolder && /\.zip$/i.test(game))
    throw new UserError(`${flag} does not write into a zip. Unpack it, and name the folder.`);
  const project = await openProject(game, options);
  const live = await liveStoryOf(project, options);
  const save = async (command: (draft: Draft) => void): Promise<void> => {
    const before = exportScripts(project.document);
    runCommand(live, command);
    if (!isFolder && !isScriptPath(game)) return saveBundle(project, game);
    const root = isFolder ? (await gameFolderOf(game)).root : dirname(game);
    const changed = [...exportScripts(project.document)].filter(
      ([path, bytes]) => !sameBytes(bytes, before.get(path) ?? null),
    );
    // With one script named, the files beside it were not read.
    for (const [path] of changed)
      if (!before.has(path) && (await statOrNull(join(root, path))))
        throw new UserError(`That would write over ${path}. Name the game's folder instead.`);
    for (const [path, bytes] of changed) {
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFileAtomic(join(root, path), Buffer.from(bytes));
    }
  };
  return { live, save };
}
