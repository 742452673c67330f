import TinyQueue from "tinyqueue";

/** How much later a button is tried again once it has only led to another screen. */
const LEAVING_COST = 10;
/** How much later the states of a screen are tried if its text says nothing about the story. */
const UNRELATED_COST = 10;

interface Entry<Branch> {
  readonly branch: Branch;
  readonly move: string;
  readonly screens: string;
  readonly cost: number;
  readonly order: number;
  /** Whether `cost` includes that of leaving. */
  readonly isLeaving: boolean;
}

/**
 * The presses that are left to try in the title's menus, about which the map says nothing. Each
 * screen is searched breadth first, and all of them side by side.
 */
export class TitleQueue<Branch> {
  /** How many states were found on screens that speak of the story. */
  relatedStates = 0;
  private readonly queue = new TinyQueue<Entry<Branch>>(
    [],
    (a, b) => a.cost - b.cost || a.order - b.order,
  );
  private readonly states = new Map<string, number>();
  private readonly leaving = new Set<string>();
  private order = 0;
  private last: Entry<Branch> | undefined;

  get length(): number {
    return this.queue.length;
  }

  /** Adds the moves of one state, in which `screens` show. */
  add(
    screens: string,
    isRelated: boolean,
    moves: readonly { branch: Branch; name: string }[],
  ): void {
    const earlier = this.states.get(screens) ?? 0;
    this.states.set(screens, earlier + 1);
    this.relatedStates += Number(isRelated);
    const cost = earlier * (isRelated ? 1 : UNRELATED_COST);
    for (const { branch, name } of moves)
      this.queue.push({ branch, move: name, screens, cost, order: this.order++, isLeaving: false });
  }

  take(): Branch | undefined {
    let next = this.queue.pop();
    while (next && !next.isLeaving && this.leaving.has(next.move)) {
      this.queue.push({ ...next, cost: next.cost * LEAVING_COST, isLeaving: true });
      next = this.queue.pop();
    }
    this.last = next;
    return next?.branch;
  }

  /** Says which screens show after the move that was last taken. Null is the story. */
  noteResult(screens: string | null): void {
    if (this.last && this.last.screens !== screens) this.leaving.add(this.last.move);
  }
}
