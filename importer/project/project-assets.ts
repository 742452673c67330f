import { inMemory, type StoredAsset } from "../assets/visible-files.ts";
import { contentInMemory, type FileContent } from "./file-content.ts";
import type { Project } from "./import-game.ts";

export const contentOfAsset = async (
  project: Omit<Project, "document">,
  path: string,
): Promise<FileContent> =>
  project.streamAsset?.(path) ?? contentInMemory(await project.readAsset(path));

/** An asset as the player and a published site ask for it. */
export function storedAsset(project: Omit<Project, "document">, path: string): StoredAsset {
  const stream = () => contentOfAsset(project, path);
  return {
    path,
    read: () => project.readAsset(path),
    stream,
    async open() {
      const { size, readPart } = await stream();
      return readPart ? { size, read: readPart } : inMemory(await project.readAsset(path));
    },
  };
}
