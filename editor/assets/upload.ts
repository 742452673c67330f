import { checkSound, imageNameOf, uploadPaths } from "../../codegen/index.ts";
import { automaticImages } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { confirm } from "../ui/index.ts";

/** Adds files to the game, asking before it replaces any, and gives their paths. */
export async function uploadFiles(
  session: ProjectSession,
  files: readonly File[],
  onProgress?: (done: number) => void,
): Promise<string[]> {
  for (const file of files)
    checkSound(file.name, new Uint8Array(await file.slice(0, 12).arrayBuffer()));
  const known = session.project.assetPaths();
  const paths = uploadPaths(
    known,
    files.map(({ name }) => name),
  );
  const images = automaticImages(known);
  // Two files for one image, such as a JPEG and a PNG, leave it to the engine which is shown.
  const twins = paths
    .filter((path) => !known.includes(path))
    .flatMap((path) => images.get(imageNameOf(path) ?? "") ?? []);
  const twinMessage = `${twins.slice(0, 5).join(", ")} already gives an image the same name. Ren'Py shows only one file for a name, so delete the other afterwards.`;
  if (
    twins.length > 0 &&
    !(await confirm({
      title: "Add a second file for one image?",
      message: twinMessage,
      action: "Add",
    }))
  )
    return [];
  const taken = paths.filter((path) => known.includes(path));
  const message = `The game already has ${taken.slice(0, 5).join(", ")}${taken.length > 5 ? " and more" : ""}.`;
  if (taken.length > 0 && !(await confirm({ title: "Replace files?", message, action: "Replace" })))
    return [];
  for (const [index, file] of files.entries()) {
    onProgress?.(index / files.length);
    await session.uploadAsset(paths[index] ?? "", file);
  }
  return paths;
}
