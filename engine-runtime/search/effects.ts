/** How many choices share the credit for what happens later, as a day's plan does for its quiz. */
const RECENT = 8;
const LATER_WEIGHT = 0.1;

interface Effect {
  count: number;
  /** The change before the next choice, and the change after that. */
  own: number;
  later: number;
}

/** Learns how each move changes the shortfall of one gate. */
export class Effects {
  private readonly byMove = new Map<string, Effect>();
  private recent: Effect[] = [];
  private shortfall: number | null = null;

  beginWalk(): void {
    this.recent = [];
    this.shortfall = null;
  }

  noteShortfall(shortfall: number): void {
    const change = shortfall - (this.shortfall ?? shortfall);
    this.shortfall = shortfall;
    this.recent.forEach((effect, age) => {
      if (age === 0) effect.own += change;
      else effect.later += change;
    });
  }

  noteMove(name: string): void {
    const effect = this.byMove.get(name) ?? { count: 0, own: 0, later: 0 };
    effect.count++;
    this.byMove.set(name, effect);
    this.recent = [effect, ...this.recent.slice(0, RECENT - 1)];
  }

  /** Below 0 for a move that helps. */
  of(name: string): number {
    const { count = 1, own = 0, later = 0 } = this.byMove.get(name) ?? {};
    return (own + LATER_WEIGHT * later) / count;
  }
}
