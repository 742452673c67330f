import { groupBy } from "./collections.ts";

/** Items without a key are not paired by it. */
type KeyOf<Item> = (item: Item) => unknown;

/**
 * Finds what each of some old things has become among some new ones: lines, sections, rows or
 * translations. Its user applies rules, the surest first, and each rule pairs only what is still
 * left.
 */
export class Matching<Old, New> {
  readonly pairs = new Map<Old, New>();
  private readonly olds: Set<Old>;
  private readonly news: Set<New>;

  constructor(olds: Iterable<Old>, news: Iterable<New>) {
    this.olds = new Set(olds);
    this.news = new Set(news);
  }

  get oldsLeft(): Old[] {
    return [...this.olds];
  }

  get newsLeft(): New[] {
    return [...this.news];
  }

  readonly isOldLeft = (old: Old): boolean => this.olds.has(old);
  readonly isNewLeft = (next: New): boolean => this.news.has(next);

  /** Does nothing unless both are left. */
  pair(old: Old | undefined, next: New | undefined): void {
    if (old === undefined || next === undefined || !this.olds.has(old) || !this.news.delete(next))
      return;
    this.olds.delete(old);
    this.pairs.set(old, next);
  }

  /** Pairs two lists from both ends for as long as they agree, and gives what lies between. */
  pairEnds(
    olds: readonly Old[],
    news: readonly New[],
    agree: (old: Old, next: New) => boolean,
  ): [Old[], New[]] {
    const shortest = Math.min(olds.length, news.length);
    const pairAt = (at: number): boolean => {
      const doAgree = agree(olds.at(at) as Old, news.at(at) as New);
      if (doAgree) this.pair(olds.at(at), news.at(at));
      return doAgree;
    };
    let head = 0;
    while (head < shortest && pairAt(head)) head++;
    let tail = 0;
    while (head + tail < shortest && pairAt(-1 - tail)) tail++;
    return [olds.slice(head, olds.length - tail), news.slice(head, news.length - tail)];
  }

  /**
   * Pairs those with equal keys, in order. With `ifAsMany`, a key counts only if both sides have it
   * equally often.
   */
  pairByKey(keyOfOld: KeyOf<Old>, keyOfNew: KeyOf<New>, { ifAsMany = false } = {}): void {
    const candidates = groupBy(this.olds.size > 0 ? this.news : [], keyOfNew);
    for (const [key, olds] of groupBy(candidates.size > 0 ? this.olds : [], keyOfOld)) {
      const news = (key ?? null) === null ? [] : (candidates.get(key) ?? []);
      if (!ifAsMany || news.length === olds.length) this.pairInOrder(olds, news);
    }
  }

  pairInOrder(olds: readonly Old[], news: readonly New[]): void {
    for (const [at, old] of olds.entries()) this.pair(old, news[at]);
  }

  /** Pairs the most alike first, down to a score of `least`. */
  pairByLikeness(
    olds: readonly Old[],
    news: readonly New[],
    score: (old: Old, next: New) => number,
    least: number,
  ): void {
    const options = olds.flatMap((old) =>
      news
        .map((next) => ({ old, next, score: score(old, next) }))
        .filter((option) => option.score >= least),
    );
    for (const { old, next } of options.sort((a, b) => b.score - a.score)) this.pair(old, next);
  }
}
