import { asksForSizes, imageSizes, type VisibleFiles } from "../../importer/index.ts";
import { type GameData, isDataPath } from "./python.ts";

export {
  asksForSizes,
  type VisibleFiles as GameFiles,
  visibleFiles as gameFiles,
} from "../../importer/index.ts";

/** A game that measures its pictures may also read the pixels of those that are this small. */
const MOST_READABLE_PIXELS = 128 * 128;

export async function gameData(files: VisibleFiles, withSizes = false): Promise<GameData> {
  const contents = new Map<string, Uint8Array>();
  for (const [path, file] of files) if (isDataPath(path)) contents.set(path, await file.read());
  const isAsked = ([path, bytes]: [string, Uint8Array]): boolean =>
    path.endsWith(".py") && asksForSizes(new TextDecoder().decode(bytes));
  const sizes = withSizes || [...contents].some(isAsked) ? await imageSizes(files) : undefined;
  for (const [path, [width, height]] of Object.entries(sizes ?? {})) {
    const isReadable = /\.png$/i.test(path) && width * height <= MOST_READABLE_PIXELS;
    const file = isReadable && files.get(path);
    if (file) contents.set(path, await file.read());
  }
  return { paths: [...files.keys()], contents, sizes };
}
