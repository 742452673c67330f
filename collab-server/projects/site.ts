import { dirname } from "node:path";
import { type BuiltPlayer, type Entries, siteFiles } from "../../codegen/index.ts";
import { inMemory, LiveStory, type Project } from "../../importer/index.ts";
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

export function siteOf({ document, readAsset }: Project, built: BuiltPlayer): Promise<Entries> {
  const assets = document.assetPaths().map((path) => ({
    path,
    read: () => readAsset(path),
    open: async () => inMemory(await readAsset(path)),
  }));
  return siteFiles({ name: document.name, story: new LiveStory(document).story, assets }, built);
}
