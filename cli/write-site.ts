import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { MANIFEST_PATH, SITE_MARK, type StreamedEntries } from "../codegen/index.ts";
import { statOrNull } from "../collab-server/index.ts";
import { UserError } from "../graph-model/index.ts";
import { piecesIn } from "../importer/index.ts";

const OWN_FOLDERS = ["player", "files"];
/** What Forkline writes there has a digest in its name. */
const OWN_NAME = /-([\w-]{8}\.(js|css|svg|ttf|woff2)|[\da-f]{16}\.\w+)$/;

async function isSite(root: string): Promise<boolean> {
  try {
    const { generator } = JSON.parse(await readFile(join(root, MANIFEST_PATH), "utf8"));
    return generator === SITE_MARK.generator;
  } catch {
    return false;
  }
}

export async function checkSiteFolder(root: string): Promise<void> {
  const stats = await statOrNull(root);
  if (stats && !stats.isDirectory()) throw new UserError(`${root} is a file, not a folder.`);
  if (stats && (await readdir(root)).length > 0 && !(await isSite(root)))
    throw new UserError(
      `${root} holds files that forkline publish did not write. Choose an empty folder.`,
    );
}

/** Replaces an earlier site, and leaves what someone has added to it. Gives each file's size. */
export async function writeSite(root: string, files: StreamedEntries): Promise<number[]> {
  await mkdir(root, { recursive: true });
  // Marked first, so that a run which is cut short can be made again.
  if (!(await isSite(root))) await writeFile(join(root, MANIFEST_PATH), JSON.stringify(SITE_MARK));
  const sizes = new Map<string, number>();
  for await (const [path, content] of files) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), piecesIn(content));
    sizes.set(path, "pieces" in content ? content.size : content.length);
  }
  for (const folder of OWN_FOLDERS)
    for (const name of await readdir(join(root, folder)).catch(() => []))
      if (OWN_NAME.test(name) && !sizes.has(`${folder}/${name}`))
        await rm(join(root, folder, name));
  return [...sizes.values()];
}
