import { memoized } from "../../graph-model/index.ts";
import { idOf, type Key, type KeyRange, NO_KEY, unpackKeys } from "./characters.ts";
import { type EditLog, type Step, sentTo } from "./edit-log.ts";

/** Consecutive characters that one step wrote as copies. */
interface CopiedRange {
  readonly clock: number;
  readonly length: number;
  /** The keys of all that the step copied, and how many of them come before this range's. */
  readonly sources: KeyRange[];
  readonly skipped: number;
  /** How many steps with copies came before its own. */
  readonly serial: number;
}

const unpacked = memoized(unpackKeys);

/** Reads the edit log backwards: which character a character is a copy of. */
export class Origins {
  static readonly of = memoized((editLog: EditLog) => new Origins(editLog));

  private readonly byClient = new Map<number, CopiedRange[]>();
  private readonly originals = new Map<Key, Key>();
  private steps = 0;

  private constructor(private readonly editLog: EditLog) {
    for (const step of editLog.inOrder()) this.add(step);
    editLog.onStep((step) => this.add(step));
  }

  /** A character's key, then that of the one that it is a copy of, and so on. */
  lineage(key: Key): Key[] {
    const lineage = new Set([key]);
    for (const current of lineage) lineage.add(this.sourceOf(current) ?? current);
    return [...lineage];
  }

  /** The key that a character had when it was typed. It is the same for all of its copies. */
  original(key: Key): Key {
    const original = this.originals.get(key) ?? this.firstOf(this.lineage(key));
    if (original !== key) this.originals.set(key, original);
    return original;
  }

  /**
   * The keys under which undos brought back what a character is a copy of, apart from one person's
   * own undos.
   */
  broughtBack(key: Key, apartFrom: number): Key[] {
    const restores = this.editLog.everywhere("restore").filter(({ by }) => by !== apartFrom);
    const earlier = restores.length > 0 ? this.lineage(key).slice(1) : [];
    return earlier.flatMap((source) =>
      restores.flatMap((step) => sentTo(step, "copies", source) ?? []),
    );
  }

  /**
   * An undo that shows a removed label again makes its characters copies of their own copies. Of
   * such a ring, the original is the one that the latest step led back to.
   */
  private firstOf(lineage: readonly Key[]): Key {
    const last = lineage.at(-1) ?? NO_KEY;
    const again = this.sourceOf(last);
    if (again === undefined) return last;
    const serialOf = (key: Key): number => this.rangeOf(key)?.serial ?? -1;
    return lineage
      .slice(lineage.indexOf(again))
      .reduce((first, key) => (serialOf(key) > serialOf(first) ? key : first));
  }

  private rangeOf(key: Key): CopiedRange | undefined {
    const { client, clock } = idOf(key);
    return this.byClient
      .get(client)
      ?.find((one) => one.clock <= clock && clock < one.clock + one.length);
  }

  private sourceOf(key: Key): Key | undefined {
    const range = this.rangeOf(key);
    return range && unpacked(range.sources)[range.skipped + idOf(key).clock - range.clock];
  }

  private add(step: Step): void {
    if (!("copies" in step)) return;
    const [sources, targets] = step.copies;
    const serial = this.steps++;
    let skipped = 0;
    for (const [client, clock, length] of targets) {
      const ranges = this.byClient.get(client) ?? [];
      ranges.push({ clock, length, sources, skipped, serial });
      this.byClient.set(client, ranges);
      skipped += length;
    }
  }
}
