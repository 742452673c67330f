import { mkdir, readdir, readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { UserError } from "../../graph-model/index.ts";
import { statOrNull } from "../folder/game-folder.ts";

/** How to start an engine: a program, and the arguments that come before the game's folder. */
export interface Sdk {
  readonly path: string;
  readonly program: string;
  readonly leading: readonly string[];
}

const SETTINGS_FILE = "sdk.json";
const SETTINGS_VERSION = 1;

const isFile = async (path: string): Promise<boolean> => !!(await statOrNull(path))?.isFile();

/** The SDK in a folder. A Linux distribution's `renpy` command serves as one too. */
export async function sdkAt(given: string, platform = process.platform): Promise<Sdk | null> {
  const path = resolve(given);
  if (platform !== "win32") {
    const program =
      basename(path) === "renpy" && (await isFile(path)) ? path : join(path, "renpy.sh");
    return (await isFile(program)) ? { path, program, leading: [] } : null;
  }
  // renpy.exe has no console, so it gives neither output nor a status.
  for (const build of ["py3-windows-x86_64", "py2-windows-x86_64", "windows-x86_64"]) {
    const program = join(path, "lib", build, "python.exe");
    const script = join(path, "renpy.py");
    if ((await isFile(program)) && (await isFile(script)))
      return { path, program, leading: [script] };
  }
  return null;
}

async function requireSdk(path: string): Promise<Sdk> {
  const sdk = await sdkAt(path);
  if (sdk) return sdk;
  throw new UserError(
    `${path} is not a Ren'Py SDK. Choose the folder that holds renpy.sh and renpy.exe, from renpy.org.`,
  );
}

/** The SDK that was named: in RENPY_SDK, or once before. Null if there is none, or it has gone. */
export async function namedSdk(data: string): Promise<Sdk | null> {
  if (process.env.RENPY_SDK) return requireSdk(process.env.RENPY_SDK);
  const saved = await readFile(join(data, SETTINGS_FILE), "utf8")
    .then(JSON.parse)
    .catch(() => null);
  return typeof saved?.sdk === "string" ? sdkAt(saved.sdk) : null;
}

export async function nameSdk(data: string, path: string): Promise<Sdk> {
  const sdk = await requireSdk(path);
  await mkdir(data, { recursive: true, mode: 0o700 });
  const settings = { version: SETTINGS_VERSION, sdk: sdk.path };
  await writeFileAtomic(join(data, SETTINGS_FILE), `${JSON.stringify(settings)}\n`);
  return sdk;
}

function usualFolders(): string[] {
  const home = homedir();
  const own = ["", "Applications", "Desktop", "Documents", "Downloads"].map((one) =>
    join(home, one),
  );
  return [...own, ...(process.platform === "win32" ? ["C:\\"] : ["/Applications", "/opt"])];
}

/** The newest SDK where people unpack them, or else a `renpy` command. */
export async function findSdk(folders = usualFolders()): Promise<Sdk | null> {
  const listed = await Promise.all(
    folders.map(async (folder) =>
      (await readdir(folder).catch(() => []))
        .filter((name) => /^renpy-\d[\d.]*-sdk$/.test(name))
        // Windows unpacks a zip into a folder of the zip's name.
        .flatMap((name) => [join(folder, name), join(folder, name, name)]),
    ),
  );
  const newestFirst = listed
    .flat()
    .sort((a, b) => basename(b).localeCompare(basename(a), "en", { numeric: true }));
  const commands = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => folder === resolve(folder))
    .map((folder) => join(folder, "renpy"));
  for (const path of [...newestFirst, ...commands]) {
    const sdk = await sdkAt(path);
    if (sdk) return sdk;
  }
  return null;
}
