import {
  cutRuns,
  isScriptPath,
  newId,
  ordersBetween,
  ProjectDocument,
  plainText,
  type SavedText,
} from "../../graph-model/index.ts";
import type { FileContent } from "./file-content.ts";
import { decodeScripts, type Game, type ImportOptions, readListed, streamListed } from "./game.ts";
import { splitSections } from "./split-sections.ts";

/** A document and the content of the assets that it lists. */
export interface Project {
  readonly document: ProjectDocument;
  readAsset(path: string): Promise<Uint8Array>;
  /** Left out by a project whose assets are in memory anyway. */
  streamAsset?(path: string): Promise<FileContent>;
}

export function addScript(
  document: ProjectDocument,
  file: string,
  { format, runs }: SavedText,
): void {
  const lengths = splitSections(file, plainText(runs)).map((text) => text.length);
  const orders = ordersBetween(null, null, lengths.length);
  document.files.set(file, format);
  for (const [index, piece] of cutRuns(runs, lengths).entries()) {
    document.addSection(newId(), { file, order: orders[index] ?? "" }, piece);
  }
}

export async function importGame(game: Game, options: ImportOptions = {}): Promise<Project> {
  const scripts = await decodeScripts(game, options);
  const assets = new Map(
    game.files.filter(({ path }) => !isScriptPath(path)).map((file) => [file.path, file]),
  );
  const document = ProjectDocument.create(game.name);
  document.doc.transact(() => {
    for (const [path, saved] of scripts) addScript(document, path, saved);
    for (const { path, size, revision } of assets.values())
      document.assets.set(path, { size, revision });
  });
  return {
    document,
    readAsset: (path) => readListed(assets, path),
    streamAsset: (path) => streamListed(assets, path),
  };
}
