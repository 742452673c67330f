import { messageOf, ProjectDocument, UserError } from "../../graph-model/index.ts";
import { LIMITS, refuseOver } from "../limits.ts";
import { BUNDLE, isBundle } from "./archive.ts";
import { type GameFile, readListed, streamListed } from "./game.ts";
import type { Project } from "./import-game.ts";

export async function readBundle(name: string, files: readonly GameFile[]): Promise<Project> {
  if (!isBundle(files))
    throw new UserError(
      `${name} is not a Forkline project: it lacks ${BUNDLE.manifest} or ${BUNDLE.document}.`,
    );
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const { path, size } of files) refuseOver(LIMITS.assetBytes, size, path);
  try {
    const { version } = JSON.parse(
      new TextDecoder().decode(await readListed(byPath, BUNDLE.manifest)),
    );
    if (version > BUNDLE.version) {
      throw new UserError(
        `A newer Forkline wrote ${name} (file format ${version}). Update Forkline to open it.`,
      );
    }
    const document = ProjectDocument.load([await readListed(byPath, BUNDLE.document)]);
    return {
      document,
      readAsset: (path) => readListed(byPath, BUNDLE.assets + path),
      streamAsset: (path) => streamListed(byPath, BUNDLE.assets + path),
    };
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`${name} is damaged: ${messageOf(error)}.`);
  }
}
