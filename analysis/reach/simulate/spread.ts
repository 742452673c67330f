/** How a number is spread over the players who have it. */
export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly median: number;
  /** Of equal width, from `min` up. For whole numbers, `to` is the last that a bar holds. */
  readonly bars: readonly { readonly from: number; readonly to: number; readonly share: number }[];
}

const MOST_BARS = 24;

/** How often each key has come. */
export class Counts<Key> extends Map<Key, number> {
  add(key: Key): void {
    this.set(key, (this.get(key) ?? 0) + 1);
  }
}

export function spreadOf(counts: Counts<number>): Spread | null {
  const sorted = [...counts].sort(([a], [b]) => a - b);
  const min = sorted[0]?.[0];
  const max = sorted.at(-1)?.[0];
  if (min === undefined || max === undefined) return null;
  const total = sorted.reduce((sum, [, count]) => sum + count, 0);
  const isWhole = sorted.every(([value]) => Number.isInteger(value));
  const width = isWhole ? Math.ceil((max - min + 1) / MOST_BARS) : (max - min) / MOST_BARS;
  const barOf = (value: number): number =>
    width > 0 ? Math.min(MOST_BARS - 1, Math.floor((value - min) / width)) : 0;
  const inBar = Array.from({ length: barOf(max) + 1 }, () => 0);
  let median = min;
  let below = 0;
  for (const [value, count] of sorted) {
    if (below < total / 2) median = value;
    below += count;
    inBar[barOf(value)] = (inBar[barOf(value)] ?? 0) + count;
  }
  const bars = inBar.map((count, at) => ({
    from: min + at * width,
    to: Math.min(max, min + (at + 1) * width - Number(isWhole)),
    share: count / total,
  }));
  const mean = sorted.reduce((sum, [value, count]) => sum + value * count, 0) / total;
  return { min, max, mean, median, bars };
}
