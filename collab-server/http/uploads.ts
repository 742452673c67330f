import { openAsBlob } from "node:fs";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { baseName, isScriptPath, UserError } from "../../graph-model/index.ts";
import {
  encodingNamed,
  gameInArchive,
  gameOf,
  importGame,
  isBundle,
  listArchive,
  type Project,
  readBundle,
} from "../../importer/index.ts";
import { bodyOf, type Call } from "./context.ts";

/** Keeps a request's body in a file while work is done on it, since it may not fit in memory. */
export async function withUpload<Result>(
  c: Call,
  limit: number,
  work: (location: string, size: number) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), "forkline-upload-"));
  const location = join(folder, "upload");
  try {
    await writeFile(location, bodyOf(c, limit));
    return await work(location, (await stat(location)).size);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Reads the body as the kind of file that the query's `file` names. */
export function withUploadedGame<Result>(
  c: Call,
  work: (project: Project, isOneScript: boolean) => Promise<Result>,
): Promise<Result> {
  const file = baseName((c.req.query("file") ?? "Untitled.zip").replaceAll("\\", "/"));
  const name = file.slice(0, file.length - extname(file).length);
  const encoding = c.req.query("encoding");
  if (encoding) encodingNamed(encoding);
  const isArchive = /\.(zip|forkline)$/i.test(file);
  if (!isArchive && !isScriptPath(file) && !/\.(rpyc|rpa)$/.test(file))
    throw new UserError(
      `${file} is not a game. Give a project folder, an .rpy file, a .zip or a .forkline file.`,
    );
  return withUpload(c, c.var.site.limits.gameUploadBytes, async (location, size) => {
    const alone = { path: file, size, revision: "", read: () => readFile(location) };
    if (!isArchive) return work(await importGame(gameOf(name, [alone]), { encoding }), true);
    const files = await listArchive(file, await openAsBlob(location));
    if (isBundle(files) || /\.forkline$/i.test(file))
      return work(await readBundle(file, files), false);
    return work(await importGame(gameInArchive(name, files), { encoding }), false);
  });
}
