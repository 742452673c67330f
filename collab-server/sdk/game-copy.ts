import { mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { exportScripts } from "../../codegen/index.ts";
import { isProjectPath } from "../../graph-model/index.ts";
import { contentOfAsset, type Project } from "../../importer/index.ts";
import { requireWritable } from "../folder/writable-path.ts";

type Written = string | Uint8Array | AsyncIterable<Uint8Array>;

const PREFIX = "forkline-run-";
/** Windows holds a program's files for a moment after it has ended. */
const THOROUGHLY = { recursive: true, force: true, maxRetries: 5 };

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Removes the copies of processes that were killed before they could. */
async function removeAbandoned(): Promise<void> {
  for (const name of await readdir(tmpdir())) {
    const pid = Number(new RegExp(`^${PREFIX}(\\d+)-`).exec(name)?.[1]);
    if (pid > 0 && !isAlive(pid)) await rm(join(tmpdir(), name), THOROUGHLY).catch(() => {});
  }
}

/**
 * A game in a temporary folder. The engine writes compiled scripts, caches, saves and logs beside
 * whatever it runs, so it is never given the game itself.
 */
export class GameCopy {
  /** What each file was written from, so that a second run writes only what has changed. */
  private readonly written = new Map<string, string>();

  private constructor(readonly folder: string) {}

  static async make(): Promise<GameCopy> {
    await removeAbandoned();
    return new GameCopy(await mkdtemp(join(tmpdir(), `${PREFIX}${process.pid}-`)));
  }

  async update(project: Project): Promise<void> {
    const { document } = project;
    const wanted = new Map<string, { stamp: string; read(): Promise<Written> }>();
    for (const [path, bytes] of exportScripts(document))
      wanted.set(path, { stamp: Buffer.from(bytes).toString("latin1"), read: async () => bytes });
    for (const path of document.assetPaths())
      wanted.set(path, {
        stamp: String(document.assets.get(path)?.revision),
        read: async () => (await contentOfAsset(project, path)).pieces(),
      });
    for (const path of this.written.keys()) {
      if (wanted.has(path)) continue;
      // The engine would go on loading a script's compiled file.
      for (const gone of [path, path.replace(/_ren\.py$/, ".rpy").replace(/\.rpym?$/, "$&c")])
        await this.remove(`game/${gone}`);
      this.written.delete(path);
    }
    for (const [path, { stamp, read }] of wanted) {
      if (this.written.get(path) === stamp || !isProjectPath(path)) continue;
      requireWritable(path);
      await this.write(`game/${path}`, await read());
      this.written.set(path, stamp);
    }
  }

  async write(path: string, content: Written): Promise<string> {
    const location = join(this.folder, path);
    await mkdir(dirname(location), { recursive: true });
    await writeFile(location, content);
    return location;
  }

  /** Without a path, it removes the whole copy. */
  remove(path = ""): Promise<void> {
    return rm(join(this.folder, path), THOROUGHLY);
  }
}
