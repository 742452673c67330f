import {
  contentOfAsset,
  type ImportOptions,
  importGame,
  LiveStory,
  type Project,
  readBundle,
  readRelease,
  storedAsset,
} from "../importer/index.ts";
import { type Bundle, findFiles } from "./find-files.ts";
import { problemsOfFormats, type StorySource } from "./story-source.ts";

export async function openProject(path: string, options: ImportOptions = {}): Promise<Project> {
  const found = await findFiles(path, options);
  return "entries" in found ? readBundle(found.name, found.entries) : importGame(found, options);
}

export async function liveStoryOf(
  { document, readAsset }: Project,
  options: ImportOptions = {},
): Promise<LiveStory> {
  const live = new LiveStory(document);
  live.stateRelease(await readRelease(document.assets, readAsset, options.renpy));
  return live;
}

export function storyOfProject(
  project: Project,
  { story } = new LiveStory(project.document),
): StorySource {
  const { document, readAsset } = project;
  return {
    story,
    assets: document.assetPaths(),
    readAsset,
    streamAsset: (path) => contentOfAsset(project, path),
    openAsset: (path) => storedAsset(project, path).open(),
    encodingProblems: problemsOfFormats(document.files.entries()),
  };
}

export async function storyOfBundle(
  { name, entries }: Bundle,
  options: ImportOptions = {},
): Promise<StorySource> {
  const project = await readBundle(name, entries);
  return storyOfProject(project, await liveStoryOf(project, options));
}
