import { type StatedRelease, statedRelease, VERSION_FILE } from "../../graph-model/index.ts";

/** The release that a command's flag names, or else the game's own file. */
export async function readRelease(
  assets: { has(path: string): boolean },
  readAsset: (path: string) => Promise<Uint8Array>,
  flag?: string,
): Promise<StatedRelease | undefined> {
  const bytes = !flag && assets.has(VERSION_FILE) ? await readAsset(VERSION_FILE) : undefined;
  return statedRelease(bytes && new TextDecoder().decode(bytes), flag);
}
