import { isProjectPath, isScriptPath, plainText } from "../../graph-model/index.ts";
import {
  decodeScript,
  findGameRoot,
  type GameFile,
  isBundle,
  LIMITS,
  listArchive,
} from "../../importer/index.ts";
import type { UploadFile } from "../session/index.ts";

export interface GuessedScript {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly encoding: string;
}

async function gameFilesOf(files: readonly UploadFile[]): Promise<Omit<GameFile, "revision">[]> {
  const [only] = files.length === 1 ? files : [];
  if (only && /\.(zip|forkline)$/i.test(only.path)) {
    const listed = await listArchive(only.path, only.blob);
    return isBundle(listed) ? [] : listed;
  }
  return files.map(({ path, blob }) => ({
    path,
    size: blob.size,
    read: async () => new Uint8Array(await blob.arrayBuffer()),
  }));
}

/** The scripts of an upload whose bytes do not say which encoding they are in. */
export async function guessedScripts(upload: readonly UploadFile[]): Promise<GuessedScript[]> {
  const files = await gameFilesOf(upload);
  const root = findGameRoot(files.map(({ path }) => path));
  const guessed: GuessedScript[] = [];
  for (const file of files) {
    const path = file.path.startsWith(root) ? file.path.slice(root.length) : "";
    if (!isScriptPath(path) || !isProjectPath(path) || file.size > LIMITS.scriptBytes) continue;
    const bytes = await file.read();
    const { format } = decodeScript(bytes);
    if (format.guessed) guessed.push({ path, bytes, encoding: format.encoding });
  }
  return guessed;
}

/** A few lines that read differently in each encoding. */
export function sampleOf({ bytes }: GuessedScript, encoding: string | undefined): string[] {
  const lines = plainText(decodeScript(bytes, encoding).runs).match(/^.*[^\p{ASCII}].*$/gmu) ?? [];
  return lines.slice(0, 3).map((line) => line.trim().slice(0, 120));
}
