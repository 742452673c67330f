import { basename, dirname, relative, sep } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { isProjectPath } from "../../graph-model/index.ts";
import { LAYOUT, type LinkedFiles } from "./linked-files.ts";

/** Longer than the 50 ms in which chokidar drops a file's further changes. */
const QUIET_MS = 100;
const LONGEST_WAIT_MS = 2000;

/**
 * Reports the paths that were touched in a linked folder, once each has been left alone for a
 * moment.
 */
export class FolderWatcher {
  readonly ready: Promise<unknown>;
  private readonly watcher: FSWatcher;
  private readonly timers = new Map<string, { timer: NodeJS.Timeout; since: number }>();
  private lastTouch = 0;

  constructor(
    { root, layoutLocation }: LinkedFiles,
    onTouched: (path: string) => void,
    onError: (error: unknown) => void,
  ) {
    // Watching from above also sees the layout file, and a game/ that is deleted and made again.
    const top = basename(root) === "game" ? dirname(root) : root;
    const pathOf = (location: string): string =>
      location === layoutLocation ? LAYOUT : relative(root, location).split(sep).join("/");
    const ignored = (location: string): boolean =>
      ![top, root, layoutLocation].includes(location) && !isProjectPath(pathOf(location));
    this.watcher = watch(top, {
      ignored,
      ignoreInitial: true,
      followSymlinks: false,
      atomic: false,
    });
    this.ready = new Promise((resolve) => this.watcher.once("ready", () => resolve(null)));
    this.watcher.on("error", onError).on("all", (_, location) => {
      const path = pathOf(location);
      const known = this.timers.get(path);
      this.lastTouch = performance.now();
      if (known && this.lastTouch - known.since < LONGEST_WAIT_MS) known.timer.refresh();
      if (known) return;
      const report = (): void => {
        this.timers.delete(path);
        onTouched(path);
      };
      this.timers.set(path, { timer: setTimeout(report, QUIET_MS), since: this.lastTouch });
    });
  }

  /** The paths that were touched too lately to have been reported. */
  get unreported(): string[] {
    return [...this.timers.keys()];
  }

  /** Waits for a checkout, or for an editor that empties a file before it fills it, to finish. */
  async whenQuiet(): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    while (performance.now() < Math.min(deadline, this.lastTouch + QUIET_MS))
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS / 4));
  }

  async close(): Promise<void> {
    await this.watcher.close();
    for (const { timer } of this.timers.values()) clearTimeout(timer);
  }
}
