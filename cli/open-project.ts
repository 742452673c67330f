import {
  type ImportOptions,
  importGame,
  LiveStory,
  type Project,
  readBundle,
} from "../importer/index.ts";
import { type Bundle, findFiles } from "./find-files.ts";
import { inMemory, problemsOfFormats, type StorySource } from "./story-source.ts";

export async function openProject(path: string, options: ImportOptions = {}): Promise<Project> {
  const found = await findFiles(path, options);
  return "entries" in found ? readBundle(found.name, found.entries) : importGame(found, options);
}

export function storyOfProject({ document, readAsset }: Project): StorySource {
  const { story } = new LiveStory(document);
  return {
    story,
    assets: document.assetPaths(),
    readAsset,
    openAsset: async (path) => inMemory(await readAsset(path)),
    encodingProblems: problemsOfFormats(document.files.entries()),
  };
}

export const storyOfBundle = async ({ name, entries }: Bundle): Promise<StorySource> =>
  storyOfProject(await readBundle(name, entries));
