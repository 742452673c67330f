import { type FileHandle, open } from "node:fs/promises";
import { LIMITS, sameBytes } from "../../importer/index.ts";
import { distance, endingOf, linesIn, restAfter } from "./compare-content.ts";
import type { LinkedFiles } from "./linked-files.ts";
import type { MergeStep, OutsideSave } from "./outside-save.ts";

interface Unfinished {
  readonly part: OutsideSave;
  readonly step: MergeStep;
  /**
   * Kept open, since our next write replaces the file, and the other program may go on writing to
   * this one.
   */
  readonly file: FileHandle | null;
  readonly time: number;
}

const REMEMBERED_MS = 5 * 60_000;
const MOST_REMEMBERED = 64;

/** Whether `data` has a line again that `part` had lost. */
function bringsBack({ data: part, origin }: OutsideSave, data: Uint8Array): boolean {
  const kept = new Set(linesIn(part));
  const lost = new Set(linesIn(origin).filter((line) => !kept.has(line)));
  return linesIn(data).some((line) => lost.has(line));
}

/**
 * Saves that were merged although they may have been only partly written. They are remembered,
 * since the rest can arrive after any delay.
 */
export class UnfinishedSaves {
  private readonly saves = new Map<string, Unfinished>();

  constructor(private readonly files: LinkedFiles) {}

  /** Call it for each save that was merged, before anything is written. */
  async note(part: OutsideSave, step: MergeStep, { isLate }: { isLate: boolean }): Promise<void> {
    const { path, data, origin } = part;
    const time = Date.now();
    if (isLate) {
      this.saves.set(path, { part, step, file: this.saves.get(path)?.file ?? null, time });
      return;
    }
    await this.forget(path);
    if (this.saves.size >= MOST_REMEMBERED || (data && endingOf(origin, data) === "same")) return;
    // Windows lets nobody replace a file that is open, so there the other program's writes cannot
    // go astray.
    const location = data && process.platform !== "win32" ? await this.files.locate(path) : null;
    const file = location === null ? null : await open(location).catch(() => null);
    this.saves.set(path, { part, step, file, time });
  }

  /** `data` as the rest of an earlier save, if that is what it is. */
  resume(path: string, data: Uint8Array): OutsideSave | null {
    const { part, step } = this.saves.get(path) ?? {};
    if (!part || !step) return null;
    const base = this.files.bases.get(path)?.data;
    // A program that appends by name adds the rest to what we have written meanwhile.
    const rest = part.data && (restAfter(part.data, data) ?? (base && restAfter(base, data)));
    const whole = part.data && rest ? Buffer.concat([part.data, rest]) : data;
    const lines = linesIn(data);
    const isRest = rest || distance(linesIn(part.origin), lines) < distance(linesIn(base), lines);
    return isRest && bringsBack(part, whole)
      ? { path, data: whole, origin: part.origin, undoes: step }
      : null;
  }

  /** What has been written to files since we replaced them. */
  async lateSaves(): Promise<OutsideSave[]> {
    const late: OutsideSave[] = [];
    for (const [path, { part, file }] of this.saves) {
      const stats = await file?.stat().catch(() => null);
      if (!file || !part.data || stats?.nlink !== 0 || stats.size > LIMITS.scriptBytes) continue;
      const { buffer, bytesRead } = await file.read(Buffer.alloc(stats.size), 0, stats.size, 0);
      const data = buffer.subarray(0, bytesRead);
      if (!sameBytes(data, part.data))
        late.push(this.resume(path, data) ?? { path, data, origin: part.data });
    }
    return late;
  }

  async forget(path: string): Promise<void> {
    const file = this.saves.get(path)?.file;
    this.saves.delete(path);
    await file?.close().catch(() => {});
  }

  async forgetOld(age = REMEMBERED_MS): Promise<void> {
    for (const [path, { time }] of this.saves)
      if (Date.now() - time >= age) await this.forget(path);
  }
}
