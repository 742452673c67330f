import { asksForSizes, imageSizes, type VisibleFiles } from "../../importer/index.ts";
import { type GameData, isDataPath } from "./python.ts";

export {
  asksForSizes,
  type VisibleFiles as GameFiles,
  visibleFiles as gameFiles,
} from "../../importer/index.ts";

export async function gameData(files: VisibleFiles, withSizes = false): Promise<GameData> {
  const contents = new Map<string, Uint8Array>();
  for (const [path, file] of files) if (isDataPath(path)) contents.set(path, await file.read());
  const isAsked = ([path, bytes]: [string, Uint8Array]): boolean =>
    path.endsWith(".py") && asksForSizes(new TextDecoder().decode(bytes));
  const sizes = withSizes || [...contents].some(isAsked) ? await imageSizes(files) : undefined;
  return { paths: [...files.keys()], contents, sizes };
}
