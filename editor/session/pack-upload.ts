import { isProjectPath, isScriptPath, UserError } from "../../graph-model/index.ts";
import { findGameRoot, loadZip } from "../../importer/index.ts";
import type { UploadFile } from "./uploads.ts";

/**
 * One file goes as it is. Several go as a zip of their game, without the engine or saves that lie
 * beside it.
 */
export async function packUpload(
  files: readonly UploadFile[],
): Promise<{ file: string; blob: Blob }> {
  const [first] = files;
  if (!first)
    throw new UserError(
      "There are no files in that. Choose a game's folder, a zip or an .rpy file.",
    );
  if (files.length === 1 && !first.path.includes("/"))
    return { file: first.path, blob: first.blob };
  const root = findGameRoot(files.map(({ path }) => path));
  const inside = files.flatMap(({ path, blob }) =>
    path.startsWith(root) ? { path: path.slice(root.length), blob } : [],
  );
  // With no script, the compiled files go too, so that the server can say why the game cannot be
  // opened.
  const sent = inside.some(({ path }) => isScriptPath(path))
    ? inside.filter(({ path }) => isProjectPath(path))
    : inside;
  const { BlobReader, BlobWriter, ZipWriter } = await loadZip();
  const writer = new ZipWriter(new BlobWriter(), { level: 0 });
  for (const { path, blob } of sent) await writer.add(`game/${path}`, new BlobReader(blob));
  const name = root.split("/").findLast((part) => part !== "" && part !== "game") ?? "Untitled";
  return { file: `${name}.zip`, blob: await writer.close() };
}
