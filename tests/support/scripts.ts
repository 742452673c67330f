import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { exportScripts, risksOf, runCommand } from "../../codegen/index.ts";
import { isProjectPath, isScriptPath, ProjectDocument } from "../../graph-model/index.ts";
import { addScript, decodeScript, LiveStory } from "../../importer/index.ts";

/** The scripts under a `game/` folder, by path. */
export function scriptsIn(folder: string, wanted: (path: string) => boolean = () => true) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) =>
    path.replaceAll("\\", "/"),
  );
  return Object.fromEntries(
    paths
      .filter((path) => isScriptPath(path) && wanted(path))
      .map((path) => [path, readFileSync(join(folder, path))]),
  );
}

/** A project in memory, from the text of script.rpy or from several files. */
export function projectOf(
  scripts: string | Record<string, string | Uint8Array>,
  assets: string[] = [],
) {
  const project = ProjectDocument.create("Test");
  for (const [path, content] of Object.entries(
    typeof scripts === "string" ? { "script.rpy": scripts } : scripts,
  ))
    addScript(project, path, decodeScript(Buffer.from(content)));
  for (const path of assets) project.assets.set(path, { size: 1, revision: "1" });
  const live = new LiveStory(project);
  return {
    project,
    live,
    run: (command) => runCommand(live, command),
    /** Why the editor would ask before it ran a command. */
    risks: (command) => risksOf(live, command),
    text: (path = "script.rpy") => Buffer.from(exportScripts(project).get(path) ?? []).toString(),
  };
}

/** A project in memory, from a `game/` folder. Each asset's revision is the path of its file. */
export function projectIn(folder: string) {
  const game = projectOf(scriptsIn(folder));
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    const path = relative(folder, file).replaceAll("\\", "/");
    if (!entry.isDirectory() && isProjectPath(path) && !isScriptPath(path))
      game.project.assets.set(path, { size: 1, revision: file });
  }
  return game;
}
