import { automaticImages, isAudioPath, isImagePath } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { confirm } from "../ui/index.ts";

/** Words that would end an image's name in a `show` statement. */
const KEYWORDS =
  /^(as|at|behind|expression|if|image|in|layer|onlayer|return|screen|transform|while|with|zorder)$/;

/**
 * Where the engine looks for a file. A picture is named so that script can show it: "Old Mill
 * (2).PNG" as `old mill 2`.
 */
function pathFor(fileName: string): string {
  if (isAudioPath(fileName)) return `audio/${fileName.replace(/[<>[\]]/g, "")}`;
  if (!isImagePath(fileName)) return fileName;
  const [, stem = "", density = "", extension = ""] =
    /^(.*?)(@[\d.]+)?(\.\w+)$/s.exec(fileName.normalize().toLowerCase()) ?? [];
  const words = stem.match(/[\p{L}\p{N}_][-\p{L}\p{M}\p{N}_]*/gu) ?? ["picture"];
  return `images/${words.map((word) => (KEYWORDS.test(word) ? `${word}_` : word)).join(" ")}${density}${extension}`;
}

export const imageNameOf = (path: string): string | undefined =>
  automaticImages([path]).keys().next().value;

/** Adds files to the game, asking before it replaces any, and gives their paths. */
export async function uploadFiles(
  session: ProjectSession,
  files: readonly File[],
  onProgress?: (done: number) => void,
): Promise<string[]> {
  const paths = files.map(({ name }) => pathFor(name));
  const taken = paths.filter((path) => session.project.assets.has(path));
  const message = `The game already has ${taken.slice(0, 5).join(", ")}${taken.length > 5 ? " and more" : ""}.`;
  if (taken.length > 0 && !(await confirm({ title: "Replace files?", message, action: "Replace" })))
    return [];
  for (const [index, file] of files.entries()) {
    onProgress?.(index / files.length);
    await session.uploadAsset(paths[index] ?? "", file);
  }
  return paths;
}

export function chooseFiles(accept: string, multiple: boolean): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), {
      type: "file",
      accept,
      multiple,
    });
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}
