import { isScriptPath, plainText, type Story } from "../graph-model/index.ts";
import {
  decodeScripts,
  type Game,
  type ImportOptions,
  readListed,
  readRelease,
  readScripts,
  storedAsset,
  streamListed,
} from "../importer/index.ts";
import { findFiles } from "./find-files.ts";
import { problemsOfFormats, type StorySource } from "./story-source.ts";

/** A story before it is parsed. */
export interface Scripts {
  readonly scripts: readonly (readonly [path: string, text: string])[];
  readonly stated: Story["stated"];
}

type ScriptSource = Scripts & Omit<StorySource, "story">;

/**
 * For commands that only read. A folder needs no Yjs document for that, which saves time and
 * memory.
 */
export async function openStory(path: string, options: ImportOptions = {}): Promise<StorySource> {
  const found = await findFiles(path, options);
  if ("entries" in found) return (await import("./open-project.ts")).storyOfBundle(found, options);
  const { scripts, stated, ...source } = await scriptsOf(found, options);
  return { ...source, story: readScripts(scripts, stated, new Set(source.assets)) };
}

/** For a game that another process will parse. */
export async function openScripts(path: string, options: ImportOptions): Promise<ScriptSource> {
  const found = await findFiles(path, options);
  if (!("entries" in found)) return scriptsOf(found, options);
  const { storyOfBundle } = await import("./open-project.ts");
  const { story, ...source } = await storyOfBundle(found, options);
  const scripts = story.files.map(
    ({ path, sections }) => [path, sections.map(({ text }) => text).join("")] as const,
  );
  return { ...source, scripts, stated: story.stated };
}

async function scriptsOf(found: Game, options: ImportOptions): Promise<ScriptSource> {
  const scripts = [...(await decodeScripts(found, options))];
  const assets = new Map(
    found.files.filter(({ path }) => !isScriptPath(path)).map((file) => [file.path, file]),
  );
  const readAsset = (asset: string) => readListed(assets, asset);
  const streamAsset = (asset: string) => streamListed(assets, asset);
  const stated = await readRelease(assets, readAsset, options.renpy);
  return {
    scripts: scripts.map(([file, { runs }]) => [file, plainText(runs)]),
    stated,
    assets: [...assets.keys()],
    readAsset,
    streamAsset,
    openAsset: (asset) => storedAsset({ readAsset, streamAsset }, asset).open(),
    encodingProblems: problemsOfFormats(scripts.map(([file, { format }]) => [file, format])),
  };
}
