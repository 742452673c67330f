import type * as Y from "yjs";
import {
  charactersOf,
  idOf,
  itemAt,
  type Key,
  type KeyRange,
  NO_KEY,
  type Piece,
  printKey,
  storedText,
  textOf,
  unpackKeys,
} from "../edit-log/characters.ts";
import { type EditLog, keysOf, type StepOf } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";

/**
 * Yjs forgets a deleted character. A copy of it, what it is a copy of, or the step that deleted one
 * of those, still has it.
 */
function deletedCharacter(editLog: EditLog, key: Key): string {
  const lineage = Origins.of(editLog).lineage(key);
  for (const [copy, place] of lineage.flatMap((one) => [...editLog.descendants(one, "copies")])) {
    const isThere = itemAt(editLog.project, idOf(copy))?.deleted === false;
    if (place && isThere) return place.text.toString().charAt(place.index);
    for (const step of place ? editLog.steps(place.section, "cut", "reword", "merge") : []) {
      const at = keysOf(step).indexOf(copy);
      if (at >= 0) return step.text.charAt(at);
    }
  }
  return "";
}

/**
 * What one person did to one line, in one go and without seeing anyone else change it. Its sets
 * hold the characters' original keys, which their copies share.
 */
export class Rewording {
  readonly id: string;
  readonly found: ReadonlySet<Key>;
  readonly erased: ReadonlySet<Key>;
  /** The characters that a new or a deleted newline took out of the line, or brought into it. */
  readonly shifted: ReadonlySet<Key>;
  private readonly added: ReadonlySet<Key>;
  private version: readonly Piece[] | undefined;

  constructor(
    private readonly editLog: EditLog,
    readonly step: StepOf<"reword">,
    /** The author's clock at which the typing ended, or has got to. */
    readonly end: number,
  ) {
    const originals = (keys: readonly Key[]): Set<Key> =>
      new Set(keys.map((key) => Origins.of(editLog).original(key)));
    const erasures = (step.isOpen ? editLog.steps(step.section, "erase") : []).filter(
      ({ by, clock }) => by === step.by && clock >= step.clock && clock < end,
    );
    this.id = `${step.by}:${step.clock} ${printKey(keysOf(step)[0] ?? NO_KEY)}`;
    this.found = originals(keysOf(step));
    this.added = originals(unpackKeys(step.added));
    this.erased = originals([...unpackKeys(step.erased), ...erasures.flatMap(keysOf)]);
    this.shifted = originals(unpackKeys(step.shifted));
  }

  /** The line as its author left it. */
  get after(): string {
    return textOf(this.characters).trimStart();
  }

  /** The words that a new newline sent to the next line, of which the first may be a word's end. */
  get splitOff(): string {
    const { step, editLog, shifted } = this;
    const hasShifted = (key: Key): boolean => shifted.has(Origins.of(editLog).original(key));
    return keysOf(step)
      .map((key, at) => (hasShifted(key) ? step.text.charAt(at) : ""))
      .join("");
  }

  get characters(): readonly Piece[] {
    this.version ??= this.readVersion();
    return this.version;
  }

  /**
   * Grows with each character that its author types or erases, even one whose text Yjs has
   * forgotten.
   */
  get size(): number {
    return this.characters.length + 2 * this.erased.size;
  }

  wrote(original: Key): boolean {
    const { client, clock } = idOf(original);
    return (
      this.added.has(original) ||
      (client === this.step.by && clock >= this.step.clock && clock < this.end)
    );
  }

  knows(original: Key): boolean {
    return this.found.has(original) || this.wrote(original);
  }

  private readVersion(): Piece[] {
    const { step, editLog } = this;
    const typed: KeyRange = [step.by, step.clock, this.end - step.clock];
    const ranges = [...step.keys, ...step.added, ...step.shifted, typed];
    const overlaps = ({ client, clock }: Y.ID, length: number): boolean =>
      ranges.some(
        ([owner, start, size]) =>
          owner === client && clock < start + size && start < clock + length,
      );
    const before = new Map(keysOf(step).map((key, at) => [key, step.text.charAt(at)]));
    const text = storedText(editLog.project, step.section);
    return (text ? charactersOf(text, (item) => overlaps(item.id, item.length)) : [])
      .filter(({ key }) => {
        const original = Origins.of(editLog).original(key);
        const hasLeft =
          this.erased.has(original) || (this.shifted.has(original) && before.has(key));
        return !hasLeft && overlaps(idOf(key), 1);
      })
      .map(({ key, value }) => ({
        key,
        value: value || before.get(key) || deletedCharacter(editLog, key),
      }));
  }
}
