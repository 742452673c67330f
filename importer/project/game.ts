import { isProjectPath, isScriptPath, type SavedText, UserError } from "../../graph-model/index.ts";
import type { ReadRange } from "../assets/rpa.ts";
import { decodeScript } from "../bytes/decode-script.ts";
import { LIMITS, refuseOver } from "../limits.ts";
import { contentInMemory, type FileContent, SMALL_FILE_BYTES } from "./file-content.ts";

export interface GameFile {
  readonly path: string;
  readonly size: number;
  /** Changes whenever the content does. */
  readonly revision: string;
  read(): Promise<Uint8Array>;
  /** Only where that costs less than reading it whole. */
  readonly readPart?: ReadRange;
  /** For a file that need not fit in memory. */
  readonly pieces?: FileContent["pieces"];
}

/** The files of a `game/` folder, wherever they come from. */
export interface Game {
  readonly name: string;
  readonly files: readonly GameFile[];
}

export interface ImportOptions {
  /** Used for each script whose encoding would be a guess. */
  readonly encoding?: string | undefined;
  /** The release of Ren'Py to read the game as, whatever it says itself. */
  readonly renpy?: string | undefined;
}

export const holdsScript = (path: string): boolean =>
  isScriptPath(path) || /\.(rpyc|rpa)$/.test(path);

/**
 * The shallowest `game/` folder with scripts of its own, with its final slash. Repositories often
 * nest their project.
 */
export function nestedGameRoot(paths: readonly string[]): string | undefined {
  const scripts = paths.filter(holdsScript);
  if (scripts.some((path) => !path.includes("/"))) return undefined;
  const depth = (root: string): number => root.split("/").length;
  const roots = [...new Set(scripts.flatMap((path) => /^(?:.*\/)?game\//.exec(path) ?? []))];
  const least = Math.min(...roots.map(depth));
  const found = roots.filter((root) => depth(root) === least).sort();
  if (found.length > 1)
    throw new UserError(`This holds several games: ${found.join(", ")}. Open the folder of one.`);
  return found[0];
}

/**
 * The folder, with its final slash, that holds the game among the paths of an archive or a dropped
 * folder.
 */
export function findGameRoot(paths: readonly string[]): string {
  const visible = paths.filter((path) => !/(^|\/)(\.|__MACOSX\/)/.test(path));
  const root = nestedGameRoot(visible);
  if (root) return root;
  const top = /^[^/]+\//.exec(visible[0] ?? "")?.[0] ?? "";
  return visible.every((path) => path.startsWith(top)) ? top : "";
}

/** Keeps the files that belong to a project, and refuses a game that cannot be opened. */
export function gameOf(name: string, all: readonly GameFile[]): Game {
  const files = all.filter(({ path }) => isProjectPath(path));
  if (!files.some(({ path }) => isScriptPath(path))) {
    if (!all.some(({ path }) => holdsScript(path)))
      throw new UserError(`${name} holds no Ren'Py script (.rpy file).`);
    throw new UserError(
      `${name} has only compiled (.rpyc) or archived (.rpa) scripts. They do not hold the script's text, so there is ` +
        "nothing to edit and give back. Open the game's source, with its .rpy files.",
    );
  }
  for (const { path, size } of files)
    refuseOver(isScriptPath(path) ? LIMITS.scriptBytes : LIMITS.assetBytes, size, path);
  return { name, files };
}

export async function decodeScripts(
  game: Game,
  { encoding }: ImportOptions = {},
): Promise<Map<string, SavedText>> {
  const scripts = new Map<string, SavedText>();
  for (const file of game.files)
    if (isScriptPath(file.path)) scripts.set(file.path, decodeScript(await file.read(), encoding));
  return scripts;
}

function listed(files: ReadonlyMap<string, GameFile>, path: string): GameFile {
  const file = files.get(path);
  if (!file) throw new UserError(`The project lacks its file ${path}.`);
  return file;
}

export async function readListed(
  files: ReadonlyMap<string, GameFile>,
  path: string,
): Promise<Uint8Array> {
  return listed(files, path).read();
}

export async function streamListed(
  files: ReadonlyMap<string, GameFile>,
  path: string,
): Promise<FileContent> {
  const { size, read, pieces, readPart } = listed(files, path);
  return pieces && size > SMALL_FILE_BYTES
    ? { size, pieces, readPart }
    : contentInMemory(await read());
}
