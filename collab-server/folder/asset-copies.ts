import { setImmediate as nextTurn } from "node:timers/promises";
import type { Asset } from "../../graph-model/index.ts";
import { BackgroundTask } from "../background-task.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import { type Content, describeContent } from "../storage/blob-table.ts";
import { locate, readOrNull } from "./disk.ts";
import { statOrNull } from "./game-folder.ts";

const MIB = 1024 * 1024;
const COPY_LIMITS = { fileBytes: 100 * MIB, projectBytes: 2048 * MIB, spareBytes: 200 * MIB };
/** Copying goes in small steps, since edits wait for the same database. */
const STEP_BYTES = 2 * MIB;
const STEP_FILES = 64;
const STEP_PAUSE_MS = 20;

type PathAsset = Asset & { readonly path: string };

/** Hashing and storing a large file in one go would keep teammates' edits waiting. */
const inPieces = (bytes: Uint8Array): Content => ({
  size: bytes.length,
  async *read(start, end) {
    for (let at = start; at < end; at += MIB) {
      if (at > 0) await nextTurn();
      yield bytes.subarray(at, Math.min(end, at + MIB));
    }
  },
});

/**
 * Splits a game's assets into those that are copied and those that are too large. The smallest go
 * first.
 */
export function withinLimits<File extends { size: number }>(
  files: readonly File[],
): { copied: File[]; left: File[] } {
  const sorted = files.toSorted((a, b) => a.size - b.size);
  let total = 0;
  const copied = sorted.filter(({ size }) => {
    total += size;
    return size <= COPY_LIMITS.fileBytes && total <= COPY_LIMITS.projectBytes;
  });
  return { copied, left: sorted.slice(copied.length) };
}

/**
 * Copies a linked folder's assets into the database, in the background. Without a copy, a version
 * could not be restored after another program has replaced or deleted one of its files.
 */
export class AssetCopies {
  private readonly copying = new BackgroundTask(() => this.step(), STEP_PAUSE_MS);
  /** Null once the assets have changed. */
  private waiting: PathAsset[] | null = null;
  private hasSkipped = false;

  constructor(
    private readonly room: OpenProject,
    private readonly root: string,
  ) {
    room.project.assets.observe(() => this.startOver());
  }

  /** Resolves after a first short step, which is all that a small game needs. */
  async start(): Promise<void> {
    const [smallest] = await this.uncopied();
    this.startOver();
    if (smallest && smallest.size <= STEP_BYTES) await this.copying.done().catch(() => {});
  }

  /** Tries the skipped assets again, since the folder may be back or the disk less full. */
  retrySkipped(): void {
    if (this.hasSkipped && this.waiting?.length === 0) this.startOver();
  }

  stop(): Promise<void> {
    return this.copying.stop();
  }

  private startOver(): void {
    this.waiting = null;
    this.copying.request();
  }

  private async uncopied(): Promise<PathAsset[]> {
    const { id, project, services } = this.room;
    const stored = await services.store.blobs.revisions(id);
    const assets = project.assetPaths().flatMap((path) => {
      const asset = project.assets.get(path);
      return asset && Number.isSafeInteger(asset.size) ? { ...asset, path } : [];
    });
    this.hasSkipped = false;
    return withinLimits(assets).copied.filter(({ revision }) => !stored.has(revision));
  }

  private async step(): Promise<void> {
    const { id, services } = this.room;
    this.waiting ??= await this.uncopied();
    const { waiting } = this;
    let bytes = 0;
    const end = waiting.findIndex(({ size }, index) => {
      bytes += size;
      return index > 0 && (index === STEP_FILES || bytes > STEP_BYTES);
    });
    const batch = waiting.slice(0, end < 0 ? undefined : end);
    if (batch.length === 0) return;
    // Leave the remaining disk space for edits.
    if ((await services.store.database.freeBytes()) - bytes < COPY_LIMITS.spareBytes) {
      this.hasSkipped = true;
      waiting.length = 0;
      return;
    }
    const blobs = (
      await Promise.all(batch.map((asset) => this.read(asset).catch(() => [])))
    ).flat();
    this.hasSkipped ||= blobs.length < batch.length;
    await services.store.blobs.put(id, blobs);
    waiting.splice(0, batch.length);
    if (waiting.length > 0) this.copying.request();
  }

  /** The file may be changing just now, so only bytes that have the revision's hash count. */
  private async read({ path, size, revision }: PathAsset): Promise<[string, Content][]> {
    const location = await locate(this.root, path);
    const bytes =
      location !== null &&
      (await statOrNull(location))?.size === size &&
      (await readOrNull(location));
    const content = bytes && inPieces(bytes);
    return content && (await describeContent(content)).revision === revision
      ? [[revision, content]]
      : [];
  }
}
