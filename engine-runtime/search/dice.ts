import { create, type PRNG, real53 } from "lib0/prng";

/** Random numbers for picking moves, which are the same each time for one seed. */
export class Dice {
  private readonly generator: PRNG;

  constructor(seed = 0) {
    // The generator takes 32 bits, and gives only zeros for 0.
    this.generator = create((seed % (2 ** 32 - 1)) + 1);
  }

  /** From 0 up to 1. */
  roll(): number {
    return real53(this.generator);
  }

  below(count: number): number {
    return Math.floor(this.roll() * count);
  }

  weighted<Item>(items: readonly Item[], weightOf: (item: Item) => number): Item | undefined {
    const weights = items.map(weightOf);
    let left = this.roll() * weights.reduce((sum, weight) => sum + weight, 0);
    const index = weights.findIndex((weight) => {
      left -= weight;
      return left < 0;
    });
    return items.at(index);
  }
}
