import { isScriptPath, plainText } from "../graph-model/index.ts";
import {
  decodeScripts,
  type ImportOptions,
  readListed,
  readRelease,
  readScripts,
} from "../importer/index.ts";
import { findFiles } from "./find-files.ts";
import { inMemory, problemsOfFormats, type StorySource } from "./story-source.ts";

/**
 * For commands that only read. A folder needs no Yjs document for that, which saves time and
 * memory.
 */
export async function openStory(path: string, options: ImportOptions = {}): Promise<StorySource> {
  const found = await findFiles(path, options);
  if ("entries" in found) return (await import("./open-project.ts")).storyOfBundle(found, options);
  const scripts = [...(await decodeScripts(found, options))];
  const assets = new Map(
    found.files.filter(({ path }) => !isScriptPath(path)).map((file) => [file.path, file]),
  );
  const readAsset = (asset: string) => readListed(assets, asset);
  const stated = await readRelease(assets, readAsset, options.renpy);
  return {
    story: readScripts(
      scripts.map(([file, { runs }]) => [file, plainText(runs)]),
      stated,
      assets,
    ),
    assets: [...assets.keys()],
    readAsset,
    async openAsset(asset) {
      const file = assets.get(asset);
      return file?.readPart
        ? { size: file.size, read: file.readPart }
        : inMemory(await readListed(assets, asset));
    },
    encodingProblems: problemsOfFormats(scripts.map(([file, { format }]) => [file, format])),
  };
}
