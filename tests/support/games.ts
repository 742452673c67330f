import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { exportScripts } from "../../codegen/index.ts";
import { gameOf, importGame, LiveStory } from "../../importer/index.ts";
import { scratchFolder } from "./programs.ts";

type Files = Record<string, string | Uint8Array>;

const bytesOf = (content: string | Uint8Array) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

/** Imports a game that is given as the content of each file. */
export async function liveGame(files: Files, options = {}) {
  const listed = Object.entries(files).map(([path, content]) => {
    const bytes = bytesOf(content);
    return { path, size: bytes.length, revision: "1", read: async () => bytes };
  });
  return new LiveStory((await importGame(gameOf("Test", listed), options)).document);
}

export const scriptText = (live: LiveStory, path = "script.rpy") =>
  new TextDecoder().decode(exportScripts(live.project).get(path));

export function folderOf(files: Files, folder = scratchFolder()) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Writes files into the game/ of a scratch project, perhaps over a copy of another. */
export function gameFolder(files: Files, base?: string) {
  const project = scratchFolder();
  if (base)
    cpSync(join(base, "game"), join(project, "game"), { recursive: true, dereference: true });
  folderOf(files, join(project, "game"));
  return project;
}
