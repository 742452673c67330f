import type { Point } from "../document.ts";
import { AreaIndex } from "./area-index.ts";
import { bendOf, CLEAR_OF_CARD, type Lane, leadsBack } from "./edge-path.ts";
import { boundsOf, encloses, grown, type Rectangle } from "./geometry.ts";

/** An edge across more than this is drawn only while it is selected, and may as well go straight. */
const LARGEST_AREA = 12_000 ** 2;
const SEARCHED = 420;
/** Tags stand out over a card's top, and chips under its foot. */
const CLEAR_OF_ROW = 20;
const NEXT_COLUMN = 200;

function curveMeets(from: Point, to: Point, cards: readonly Rectangle[]): boolean {
  const bend = bendOf(from, to);
  const steps = Math.ceil((to.x - from.x + Math.abs(to.y - from.y)) / 50);
  for (let step = 1; step < steps; step++) {
    const t = step / steps;
    const eased = t * t * (3 - 2 * t);
    const x = from.x + (to.x - from.x) * eased + 3 * t * (1 - t) * (1 - 2 * t) * bend;
    const y = from.y + (to.y - from.y) * eased;
    const meets = (card: Rectangle): boolean =>
      card.x < x && x < card.x + card.width && card.y - 6 < y && y < card.y + card.height + 6;
    if (cards.some(meets)) return true;
  }
  return false;
}

/** Finds where edges can run past cards. It indexes the cards when it is first asked. */
export class Lanes {
  private index: AreaIndex<Rectangle> | undefined;
  private frameIndex: AreaIndex<Rectangle> | undefined;
  private readonly known = new WeakMap<object, Lane | null>();

  /** An edge also keeps out of the `frames` that hold neither of its ends. */
  constructor(
    private readonly cards: () => Iterable<Rectangle>,
    private readonly frames: readonly Rectangle[] = [],
  ) {}

  /** Null if the plain curve meets no card. */
  of(wire: { from: Point; to: Point }): Lane | null {
    if (!this.known.has(wire)) this.known.set(wire, this.find(wire.from, wire.to));
    return this.known.get(wire) ?? null;
  }

  private find(from: Point, to: Point): Lane | null {
    const isBack = leadsBack(from, to);
    if (!isBack && to.x - from.x < NEXT_COLUMN) return null;
    const ends = boundsOf([from, to].map(({ x, y }) => ({ x, y, width: 0, height: 0 })));
    const area = grown(ends, isBack ? CLEAR_OF_CARD : -CLEAR_OF_CARD, SEARCHED);
    const holds = (frame: Rectangle, end: Point): boolean =>
      encloses(frame, { ...end, width: 0, height: 0 });
    this.frameIndex ??= new AreaIndex(this.frames, (frame) => frame);
    const foreign = this.frameIndex
      .within(area)
      .filter((frame) => !holds(frame, from) && !holds(frame, to));
    const cards = [...this.within(area), ...foreign];
    if (!isBack && !curveMeets(from, to, cards)) return null;
    // Edges to one card share a lane, and those to others lie a little beside it.
    const shift = (Math.abs(Math.round(to.x / 7 + to.y / 3)) % 3) * 4;
    const heights = cards.flatMap(({ y, height }) => [
      y - CLEAR_OF_ROW + shift / 2,
      y + height + CLEAR_OF_ROW + shift / 2,
    ]);
    const detour = (y: number): number => Math.abs(y - from.y) + 1.01 * Math.abs(y - to.y);
    const y = [to.y, from.y, ...heights]
      .sort((a, b) => detour(a) - detour(b))
      .find((at) => cards.every(({ y, height }) => at < y - 12 || at > y + height + 12));
    return y === undefined ? null : { y, turn: CLEAR_OF_CARD - 4 + shift * 2 };
  }

  private within(area: Rectangle): Rectangle[] {
    if (area.width * area.height > LARGEST_AREA) return [];
    this.index ??= new AreaIndex([...this.cards()], (card) => card);
    return this.index.within(area);
  }
}
