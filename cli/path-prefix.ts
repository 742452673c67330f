import { realpath } from "node:fs/promises";
import { dirname, relative, sep } from "node:path";
import { gameFolderOf, statOrNull } from "../collab-server/index.ts";
import { isScriptPath } from "../graph-model/index.ts";
import { isForCi, type ReportOptions } from "./report-formats.ts";

/** Adds what a CI service needs to find a game's files in the repository. An archive has none. */
export async function withPathPrefix<Options extends ReportOptions>(
  game: string,
  options: Options,
) {
  const stats = isForCi(options) ? await statOrNull(game) : null;
  if (!stats || !(stats.isDirectory() || isScriptPath(game))) return options;
  const root = stats.isDirectory()
    ? (await gameFolderOf(game)).root
    : dirname(await realpath(game));
  const path = relative(await realpath("."), root).replaceAll(sep, "/");
  return { ...options, pathPrefix: path && `${path}/` };
}
