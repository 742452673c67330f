import { dirname } from "node:path";
import { type BuiltPlayer, type StreamedEntries, siteFiles } from "../../codegen/index.ts";
import { LiveStory, type Project, storedAsset } from "../../importer/index.ts";
import { readPlayer } from "../player-files.ts";

let player: Promise<BuiltPlayer> | undefined;

/** Read once, since packing Python takes a second. `editor` is the built editor's folder. */
export function builtPlayer(editor: string): Promise<BuiltPlayer> {
  player ??= readPlayer(dirname(editor)).catch((error) => {
    player = undefined;
    throw error;
  });
  return player;
}

export function siteOf(project: Project, built: BuiltPlayer): Promise<StreamedEntries> {
  const { document } = project;
  const assets = document.assetPaths().map((path) => storedAsset(project, path));
  return siteFiles({ name: document.name, story: new LiveStory(document).story, assets }, built);
}
