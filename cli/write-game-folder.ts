import { mkdir, readdir, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../graph-model/index.ts";

/** Writes files into `out/game/`, which must hold nothing yet, and gives that folder's path. */
export async function writeGameFolder(
  out: string,
  files: Readonly<Record<string, string | Uint8Array>>,
): Promise<string> {
  const root = resolve(out, "game");
  await mkdir(root, { recursive: true });
  if ((await readdir(root)).length > 0)
    throw new UserError(`${root} already holds files. Choose an empty folder.`);
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content);
  }
  return root;
}
