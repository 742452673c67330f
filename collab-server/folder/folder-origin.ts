import * as v from "valibot";
import { isScriptPath } from "../../graph-model/index.ts";
import { statOrNull } from "./game-folder.ts";
import type { Git } from "./git.ts";

const ORIGIN = v.object({
  /** Differs for another folder at the same path. */
  folder: v.string(),
  branch: v.nullable(v.string()),
  commit: v.nullable(v.string()),
  /** The stamp of git's head. */
  stamp: v.nullable(v.string()),
});

/** Which folder, and which state of which repository, the bases came from. */
export type FolderOrigin = v.InferOutput<typeof ORIGIN>;

export const printOrigin = (origin: FolderOrigin): Uint8Array =>
  Buffer.from(JSON.stringify(origin));

export function parseOrigin(data: Uint8Array | undefined): FolderOrigin | null {
  const parsed = v.safeParse(
    v.pipe(v.string(), v.parseJson(), ORIGIN),
    new TextDecoder().decode(data),
  );
  return parsed.success ? parsed.output : null;
}

/** Null if there is no folder. Git is run only if its head has moved since `known`. */
export async function readOrigin(
  root: string,
  git: Git,
  known?: FolderOrigin | null,
): Promise<FolderOrigin | null> {
  const stats = await statOrNull(root);
  if (!stats?.isDirectory()) return null;
  const head = await git.head();
  const isUnmoved = known && known.stamp === head?.stamp;
  return {
    // A folder that is deleted and made again often gets the same inode, but a new creation time.
    folder: `${stats.ino}-${stats.birthtimeMs}`,
    branch: head?.branch ?? null,
    commit: isUnmoved ? known.commit : head && (await git.commit()),
    stamp: head?.stamp ?? null,
  };
}

/**
 * The changed paths that are now as the game's own repository has them. Such a change is whole, and
 * meant, however large it is. `changes` maps a path that is gone to null.
 */
export async function changedByGit(
  git: Git,
  was: FolderOrigin | null,
  is: FolderOrigin,
  changes: ReadonlyMap<string, unknown>,
): Promise<Set<string>> {
  if (changes.size === 0 || !was?.commit || is.stamp === null) return new Set();
  const [isSameRepository, tracked, modified, unmerged] = await Promise.all([
    git.hasCommit(was.commit),
    git.files("cached"),
    git.files("modified"),
    git.files("unmerged"),
  ]);
  if (!isSameRepository || !tracked || !modified || ![...tracked].some(isScriptPath))
    return new Set();
  const isByGit = (path: string): boolean => {
    if (tracked.has(path))
      return !modified.has(path) || Boolean(changes.get(path) && unmerged?.has(path));
    return !changes.get(path) && was.stamp !== is.stamp;
  };
  return new Set([...changes.keys()].filter(isByGit));
}
