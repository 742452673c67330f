import { openAsBlob } from "node:fs";
import { basename, extname } from "node:path";
import { fileOnDisk, gameFolderOf, listFolder, statOrNull } from "../collab-server/index.ts";
import { type FileFormat, isScriptPath, type Problem, plainText, Refusal, type Story } from "../graph-model/index.ts";
import {
  decodeScript,
  encodingNamed,
  encodingProblems,
  type Game,
  gameInArchive,
  gameOf,
  type ImportOptions,
  importGame,
  isBundle,
  LiveStory,
  listArchive,
  type Project,
  readBundle,
  readListed,
  readScripts,
} from "../importer/index.ts";

async function openPath(path: string, { encoding }: ImportOptions): Promise<Game | Project> {
  if (encoding) encodingNamed(encoding);
  const stats = await statOrNull(path);
  if (!stats) throw new Refusal(`There is no file or folder at ${path}.`);
  if (stats.isDirectory()) {
    const { root, name } = await gameFolderOf(path);
    return gameOf(name, (await listFolder(root, { followOutside: true })).files);
  }
  const file = basename(path);
  const name = basename(file, extname(file));
  // The engine passes over SCRIPT.RPY, but someone who names that file means it as a script.
  if (/\.rpym?$/i.test(file)) return gameOf(name, [fileOnDisk(name + extname(file).toLowerCase(), path, stats)]);
  if (isScriptPath(file) || /\.(rpyc|rpa)$/.test(file)) return gameOf(name, [fileOnDisk(file, path, stats)]);
  if (!/\.(zip|forkline)$/i.test(file)) {
    throw new Refusal(`${path} is not a game. Give a project folder, an .rpy file, a .zip or a .forkline file.`);
  }
  const files = await listArchive(file, await openAsBlob(path));
  return isBundle(files) || /\.forkline$/i.test(file) ? readBundle(file, files) : gameInArchive(name, files);
}

export async function openProject(path: string, options: ImportOptions = {}): Promise<Project> {
  const opened = await openPath(path, options);
  return "document" in opened ? opened : importGame(opened, options);
}

export interface OpenStory {
  readonly story: Story;
  readonly assets: readonly string[];
  readonly encodingProblems: readonly Problem[];
  readAsset(path: string): Promise<Uint8Array>;
}

const problemsOf = (formats: Iterable<readonly [string, FileFormat]>): Problem[] =>
  [...formats].flatMap(([file, format]) => encodingProblems(file, format));

export function storyOfProject({ document, readAsset }: Project): OpenStory {
  const { story } = new LiveStory(document);
  return { story, assets: document.assetPaths(), readAsset, encodingProblems: problemsOf(document.files.entries()) };
}

/** For commands that only read. A folder needs no Yjs document for that, which saves time and memory. */
export async function openStory(path: string, options: ImportOptions = {}): Promise<OpenStory> {
  const opened = await openPath(path, options);
  if ("document" in opened) return storyOfProject(opened);
  const formats = new Map<string, FileFormat>();
  const texts = new Map<string, string>();
  for (const file of opened.files.filter(({ path }) => isScriptPath(path))) {
    const { format, runs } = decodeScript(await file.read(), options.encoding);
    formats.set(file.path, format);
    texts.set(file.path, plainText(runs));
  }
  const assets = new Map(opened.files.filter(({ path }) => !isScriptPath(path)).map((file) => [file.path, file]));
  return {
    story: readScripts(texts),
    assets: [...assets.keys()],
    readAsset: (asset) => readListed(assets, asset),
    encodingProblems: problemsOf(formats),
  };
}
