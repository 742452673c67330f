import { asksForSizes, type GameData, gameData, gameFiles } from "../engine-runtime/index.ts";
import type { ImportOptions } from "../importer/index.ts";
import { openScripts, type Scripts } from "./open-story.ts";
import { warn } from "./output.ts";
import type { StorySource } from "./story-source.ts";

/** All that is needed to play a game, as plain data that can be sent to the sandbox. */
export interface GameCopy extends Scripts, Pick<StorySource, "assets" | "encodingProblems"> {
  readonly data: GameData;
}

export async function copyGame(path: string, options: ImportOptions): Promise<GameCopy> {
  const { scripts, stated, assets, encodingProblems, readAsset, openAsset } = await openScripts(
    path,
    options,
  );
  const stored = assets.map((asset) => ({
    path: asset,
    read: () => readAsset(asset),
    open: () => openAsset(asset),
  }));
  const needsSizes = [...scripts].some(([, text]) => asksForSizes(text));
  const data = await gameData(await gameFiles(stored, warn), needsSizes);
  return { scripts, stated, assets, encodingProblems, data };
}
