import { type StateSet, selected } from "./state-sets.ts";

/** The states met so far. A hash table of its own, since a `Set` would need a string for each. */
export class SeenStates {
  /** Each place holds 1, then a state's ids, so that one look at memory compares a state. */
  private table = new Int32Array(0);
  private places = 0;
  private count = 0;

  /** The rows of a set that are new, each once. Every set must have the same columns. */
  newIn(set: StateSet): StateSet {
    const width = set.columns.length;
    const state = new Int32Array(width);
    const columns = set.columns.map((column) => column ?? new Int32Array(set.size));
    const rows = new Int32Array(set.size);
    let count = 0;
    for (let row = 0; row < set.size; row++) {
      if (2 * this.count >= this.places) this.grow(width, set.size);
      for (let at = 0; at < width; at++) state[at] = (columns[at] as Int32Array)[row] as number;
      if (this.insert(state, 0, width)) rows[count++] = row;
    }
    return count === set.size ? set : selected(set, rows.slice(0, count));
  }

  private grow(width: number, expected: number): void {
    const old = this.table;
    this.places = Math.max(2 * this.places, 2 ** Math.ceil(Math.log2(expected + 1)));
    this.table = new Int32Array(this.places * (width + 1));
    this.count = 0;
    for (let start = 0; start < old.length; start += width + 1)
      if (old[start]) this.insert(old, start + 1, width);
  }

  private insert(ids: Int32Array, from: number, width: number): boolean {
    const { table } = this;
    let hash = 0;
    for (let at = 0; at < width; at++) {
      hash = Math.imul(hash + (ids[from + at] as number), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const start = (hash & (this.places - 1)) * (width + 1) + 1;
      if (!table[start - 1]) {
        table[start - 1] = 1;
        for (let at = 0; at < width; at++) table[start + at] = ids[from + at] as number;
        this.count++;
        return true;
      }
      let at = 0;
      while (at < width && table[start + at] === ids[from + at]) at++;
      if (at === width) return false;
    }
  }
}
