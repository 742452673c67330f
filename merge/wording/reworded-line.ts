import { wordsOf } from "../../importer/index.ts";
import { type Character, idOf, type Key, livingBetween, textOf } from "../edit-log/characters.ts";
import { type EditLog, keysOf, type StepOf } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import type { LinePlace } from "./line-anchors.ts";
import { type LineChange, proseOf, proseRange } from "./merge-versions.ts";
import type { Rewording } from "./rewording.ts";

type Merge = StepOf<"merge">;

export interface AuthoredChange extends LineChange {
  readonly rewordings: readonly Rewording[];
  /** The earlier states of it that a merge set aside. */
  readonly outdates: Merge["versions"];
}

function newWords(before: string, after: string): string[] {
  const old = new Set(wordsOf(before));
  return wordsOf(after).filter((word) => !old.has(word));
}

/**
 * A line as Yjs has merged it, with what people did to it and what the server has made of that so
 * far.
 */
export class RewordedLine {
  readonly characters: readonly Character[];
  readonly text: string;
  readonly lastMerge: Merge | undefined;
  /** The rewordings that no merge has taken in, or not to their end. */
  readonly pending: readonly Rewording[];
  private readonly originals: readonly Key[];
  private readonly merged: ReadonlyMap<string, Merge["versions"][number]>;
  private readonly shifted: ReadonlySet<Key>;
  private inLogOrder: Rewording[] | undefined;
  private made: ReadonlySet<string> | undefined;

  constructor(
    private readonly editLog: EditLog,
    readonly place: LinePlace,
    private readonly rewordings: readonly Rewording[],
    private readonly merges: readonly Merge[],
    /** The merges of the line's other copies. */
    private readonly mergesElsewhere: readonly Merge[],
    /** The rewordings of its other copies, and of the line that it was split from. */
    private readonly rewordingsElsewhere: readonly Rewording[],
  ) {
    this.characters = livingBetween(place.text, place.from, place.to);
    this.text = textOf(this.characters);
    this.originals = this.characters.map(({ key }) => Origins.of(editLog).original(key));
    this.lastMerge = merges.at(-1);
    this.merged = new Map(
      merges.flatMap(({ versions }) => versions.map((version) => [version.id, version] as const)),
    );
    // One that the last merge knew of and left out was about another line then.
    const seen = new Map(this.lastMerge?.seen);
    const isUnseen = ({ step, end }: Rewording): boolean =>
      Math.max(step.clock + 1, end) > (seen.get(step.by) ?? 0);
    this.pending = rewordings.filter((one) =>
      this.merged.has(one.id) ? this.merged.get(one.id)?.size !== one.size : isUnseen(one),
    );
    this.shifted = new Set(rewordings.flatMap(({ shifted }) => [...shifted]));
  }

  /** Whether somebody went on with the line before the last merge reached them. */
  get hasLateEdits(): boolean {
    const elsewhere = this.mergesElsewhere.flatMap(({ versions }) => versions);
    return this.pending.some(
      ({ id, step, size }) =>
        step.mergesSeen < (this.lastMerge?.serial ?? 0) &&
        !elsewhere.some((version) => version.id === id && version.size === size),
    );
  }

  /**
   * The first pending rewording that was made at the same time as another, one of which `isFresh`.
   */
  firstConcurrent(isFresh: (rewording: Rewording) => boolean): Rewording | undefined {
    const fresh = this.pending.filter(isFresh);
    return this.pending.find((one) =>
      (isFresh(one) ? this.pending : fresh).some(
        (other) =>
          one.step.by !== other.step.by && this.isNews(one, other) && this.isNews(other, one),
      ),
    );
  }

  /**
   * Whether the line has a word that nobody made, and that no client without an edit log can have
   * made.
   */
  get isGarbled(): boolean {
    const { last } = this.ends;
    if (last?.after === this.text) return false;
    const living = new Set(this.originals);
    const wasErased = (original: Key): boolean =>
      this.rewordings.some(({ erased }) => erased.has(original)) ||
      this.foundByMerges.has(original);
    // A copy of the line was never whole as the last rewording found it, so what it lacks says
    // nothing.
    const isSameLine =
      last !== undefined && this.characters.some(({ key }) => key === keysOf(last.step)[0]);
    const lastFound = isSameLine ? [...last.found].slice(...proseRange(last.step.text)) : [];
    return (
      this.isBlend(this.text, this.originals) &&
      lastFound.every((original) => living.has(original) || wasErased(original))
    );
  }

  /**
   * The line as it was before a pending rewording, or where that saw it garbled, as it last was
   * whole.
   */
  stateBefore(first: Rewording | undefined): string {
    if (!first) return this.lastMerge?.result ?? this.pending[0]?.step.text ?? this.text;
    if (!this.isBlend(first.step.text, [...first.found])) return first.step.text;
    const earlier = this.pending.slice(0, this.pending.indexOf(first)).map(({ after }) => after);
    return earlier.findLast((state) => !this.hasUnmadeWords(state)) ?? first.step.text;
  }

  /**
   * The rewordings whose words are in the line, and were taken out by nobody, yet are in none of
   * some versions.
   */
  leftOut(versions: readonly string[]): Rewording[] {
    const setAside = [...this.merged.values()].flatMap(({ text, conflict }) =>
      conflict ? text : [],
    );
    const removed = this.rewordings.flatMap(({ step, after }) => newWords(after, step.text));
    const kept = [...versions, ...setAside].map(proseOf).flatMap(wordsOf);
    const accounted = new Set([...kept, ...removed]);
    const present = new Set(wordsOf(this.text));
    return this.rewordings.toReversed().filter((one) => {
      const missing = newWords(proseOf(one.step.text), proseOf(one.after)).filter(
        (word) => !accounted.has(word),
      );
      const isInLine =
        missing.some((word) => present.has(word)) || this.originals.some((key) => one.wrote(key));
      if (missing.length === 0 || !isInLine) return false;
      for (const word of wordsOf(proseOf(one.after))) accounted.add(word);
      return true;
    });
  }

  /** Whether the line only gained words, and each is whole as somebody typed it. */
  hasOnlyGrown(changes: readonly AuthoredChange[], start: string): boolean {
    const typed = new Set([start, ...changes.map(({ after }) => after)].flatMap(wordsOf));
    const isAddition = ({ isLost, rewordings, before }: AuthoredChange): boolean =>
      !isLost &&
      wordsOf(before).every(
        (word) => typed.has(word) || [...typed].some((whole) => whole.startsWith(word)),
      ) &&
      rewordings.every(({ erased, found }) =>
        [...erased].every((original) => !found.has(original)),
      );
    return changes.every(isAddition) && wordsOf(this.text).every((word) => typed.has(word));
  }

  isPendingWriting(key: Key): boolean {
    return this.pending.some((one) => one.wrote(Origins.of(this.editLog).original(key)));
  }

  /** Whether the edit log says where a character came from. */
  isRecorded(key: Key): boolean {
    const original = Origins.of(this.editLog).original(key);
    const { client, clock } = idOf(original);
    return (
      this.merges.some(
        (merge) => merge.by === client && merge.since <= clock && clock < merge.clock,
      ) ||
      this.rewordings.some((one) => one.wrote(original)) ||
      Boolean(this.ends.first?.found.has(original))
    );
  }

  /** The pending rewordings from one on, with those that go straight on from each other joined. */
  changesFrom(first: Rewording | undefined): AuthoredChange[] {
    const changes: AuthoredChange[] = [];
    for (const rewording of this.pending.slice(first ? this.pending.indexOf(first) : 0)) {
      const { id, step, after } = rewording;
      const before = this.merged.get(id)?.text ?? step.text;
      const outdates = this.merges
        .filter(({ serial }) => serial > step.mergesSeen)
        .flatMap(({ versions }) =>
          versions.filter(({ text, conflict }) => conflict && text === before),
        );
      const at = changes.findLastIndex((change) => change.after === before);
      const earlier = changes[at];
      if (earlier)
        changes[at] = { ...earlier, after, rewordings: [...earlier.rewordings, rewording] };
      else
        changes.push({
          before,
          after,
          isLost: outdates.length > 0,
          rewordings: [rewording],
          outdates,
        });
    }
    return changes;
  }

  /** Whether one person wrote or erased something that the other had not seen. */
  private isNews(by: Rewording, other: Rewording): boolean {
    return (
      this.originals.some(
        (original) => by.wrote(original) && !other.knows(original) && !this.shifted.has(original),
      ) || [...by.erased].some((original) => other.knows(original))
    );
  }

  /**
   * The first and the last in the edit log, which unlike the order of their arrival is the same
   * after a restart.
   */
  private get ends(): { first: Rewording | undefined; last: Rewording | undefined } {
    const byStep = new Map<unknown, Rewording>(this.rewordings.map((one) => [one.step, one]));
    this.inLogOrder ??= this.editLog.stored.toArray().flatMap((step) => byStep.get(step) ?? []);
    return { first: this.inLogOrder[0], last: this.inLogOrder.at(-1) };
  }

  private get foundByMerges(): Set<Key> {
    return new Set(
      this.merges.flatMap(keysOf).map((key) => Origins.of(this.editLog).original(key)),
    );
  }

  private hasUnmadeWords(line: string): boolean {
    this.made ??= new Set([
      ...wordsOf(this.ends.first?.step.text ?? ""),
      ...this.merges.flatMap(({ result }) => wordsOf(result)),
      ...this.rewordings.flatMap(({ step, after }) => newWords(step.text, after)),
      ...this.rewordingsElsewhere.flatMap(({ splitOff }) => wordsOf(splitOff)),
    ]);
    return wordsOf(proseOf(line)).some((word) => !this.made?.has(word));
  }

  private isBlend(line: string, keys: readonly Key[]): boolean {
    return (
      this.hasUnmadeWords(line) &&
      keys.slice(...proseRange(line)).every((key) => this.isRecorded(key))
    );
  }
}
