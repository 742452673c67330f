import { distance, linesIn } from "./compare-content.ts";

interface Earlier {
  readonly path: string;
  readonly data: Uint8Array;
  readonly replacedAt: number;
}

/**
 * Within this time, a save that lacks our last write comes from a stale buffer. A person could not
 * have read the new words, deleted them and saved so soon.
 */
export const STALE_SAVE_MS = 10_000;
/** How old the contents may be when a sync tool removes the folder and puts it back. */
export const STALE_FOLDER_MS = 10 * 60_000;
const MOST_BYTES = 16 * 2 ** 20;

/**
 * What scripts held just before we wrote them. Another editor may have read that, and be about to
 * save it.
 */
export class EarlierContents {
  /** Oldest first. */
  private entries: Earlier[] = [];

  add(path: string, data: Uint8Array): void {
    this.entries.push({ path, data, replacedAt: Date.now() });
    let bytes = this.entries.reduce((sum, entry) => sum + entry.data.length, 0);
    while (bytes > MOST_BYTES && this.entries.length > 1)
      bytes -= this.entries.shift()?.data.length ?? 0;
  }

  forget(path: string): void {
    this.entries = this.entries.filter((entry) => entry.path !== path);
  }

  forgetOld(): void {
    this.entries = this.entries.filter(
      ({ replacedAt }) => Date.now() - replacedAt < STALE_FOLDER_MS,
    );
  }

  /**
   * Whichever `saved` is most like: the base, or a content that was replaced after `since`. The
   * newest wins a tie.
   */
  originOf(path: string, saved: Uint8Array, base: Uint8Array, since: number): Uint8Array {
    const candidates = this.entries.filter(
      (entry) => entry.path === path && entry.replacedAt >= since,
    );
    if (candidates.length === 0) return base;
    const lines = linesIn(saved);
    let best = { data: base, distance: distance(linesIn(base), lines) };
    for (const { data } of candidates.reverse()) {
      const found = distance(linesIn(data), lines);
      if (found < best.distance) best = { data, distance: found };
    }
    return best.data;
  }
}
