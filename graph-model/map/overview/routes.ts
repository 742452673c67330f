import type { Point } from "../../document.ts";
import type { Rectangle } from "../geometry.ts";

/** How far a way keeps from a tile, in pixels. */
export const CLEARANCE = 8;

export interface WantedRoute {
  readonly from: Rectangle;
  readonly to: Rectangle;
  readonly kind: string;
}

interface Door {
  /** On the tile's side, and the point of the grid just outside it. */
  readonly at: Point;
  readonly outside: Point;
  readonly cost: number;
}

const BEND = 22;
/** What a stretch costs for its length when a related way has it, and when another does. */
const SHARED = 0.8;
const TAKEN = 7;
const CROSSING = 80;
/** For passing the door on top of a tile, which a later way may need. */
const DOORSTEP = 20;

/** Ways leave on the right and come in on the left if they can. No door serves both. */
function doorsOf({ x, y, width, height }: Rectangle, leaving: boolean): Door[] {
  const near = 18;
  const door = (at: Point, dx: number, dy: number, cost: number): Door => ({
    at,
    outside: { x: at.x + dx * CLEARANCE, y: at.y + dy * CLEARANCE },
    cost,
  });
  const right = x + width;
  const bottom = y + height;
  return [
    door({ x: right, y: y + (leaving ? near : near + 14) }, 1, 0, leaving ? 0 : 500),
    door({ x, y: y + (leaving ? near + 14 : near) }, -1, 0, leaving ? 200 : 0),
    door({ x: leaving ? x + 44 : x + 68, y: bottom }, 0, 1, leaving ? 25 : 70),
    door({ x: leaving ? x + 68 : x + 44, y }, 0, -1, leaving ? 70 : 25),
  ];
}

const mayJoin = (a: WantedRoute, b: WantedRoute): boolean =>
  a.kind === b.kind && (a.from === b.from || a.to === b.to);

/** The lines along which ways can run: those just outside the tiles, and those through their doors. */
class Grid {
  private readonly xs: number[];
  private readonly ys: number[];
  private readonly blocked: Uint8Array;
  /** By a stretch's two points, the way that runs along it. */
  private readonly users = new Map<number, WantedRoute>();
  /** By a point, the way that passes it. */
  private readonly passers = new Map<number, WantedRoute>();
  private readonly doorsteps: ReadonlySet<number>;

  constructor(tiles: readonly Rectangle[]) {
    const points = tiles.flatMap((tile) =>
      [...doorsOf(tile, true), ...doorsOf(tile, false)].map(({ outside }) => outside),
    );
    const lines = (axis: "x" | "y"): number[] =>
      [...new Set(points.map((point) => point[axis]))].sort((a, b) => a - b);
    this.xs = lines("x");
    this.ys = lines("y");
    this.doorsteps = new Set(
      tiles.flatMap((tile) =>
        doorsOf(tile, false)
          .slice(-1)
          .map(({ outside }) => this.indexOf(outside)),
      ),
    );
    this.blocked = new Uint8Array(this.xs.length * this.ys.length);
    for (const { x, y, width, height } of tiles) {
      const first = this.indexOf({ x: x - CLEARANCE, y: y - CLEARANCE });
      const last = this.indexOf({ x: x + width + CLEARANCE, y: y + height + CLEARANCE });
      const across = this.xs.length;
      const span = (last % across) - (first % across);
      for (let row = first + across; row + span < last; row += across)
        this.blocked.fill(1, row + 1, row + span);
    }
  }

  private indexOf({ x, y }: Point): number {
    return this.ys.indexOf(y) * this.xs.length + this.xs.indexOf(x);
  }

  private pointAt(index: number): Point {
    const { xs, ys } = this;
    return { x: xs[index % xs.length] as number, y: ys[Math.floor(index / xs.length)] as number };
  }

  private stretch(a: number, b: number): number {
    return Math.min(a, b) * 2 + Number(Math.abs(a - b) > 1);
  }

  private costOf(a: number, b: number, wanted: WantedRoute): number {
    const user = this.users.get(this.stretch(a, b));
    if (!user) return 1;
    return mayJoin(user, wanted) ? SHARED : TAKEN;
  }

  /** A* over points and directions. A state is twice a point's index, plus 1 when it runs upright. */
  route(wanted: WantedRoute): Point[] | null {
    const across = this.xs.length;
    const stateAt = ({ at, outside }: Door): number =>
      this.indexOf(outside) * 2 + Number(at.x === outside.x);
    const exits = new Map(doorsOf(wanted.from, true).map((door) => [stateAt(door), door]));
    const entries = doorsOf(wanted.to, false);
    const entryPoints = entries.map(({ outside }) => this.indexOf(outside));
    const costs = new Map<number, { cost: number; before: number }>();
    const open: { state: number; cost: number; estimate: number }[] = [];
    const reach = (state: number, cost: number, before: number): void => {
      if (this.blocked[state >> 1] || cost >= (costs.get(state)?.cost ?? Infinity)) return;
      costs.set(state, { cost, before });
      const { x, y } = this.pointAt(state >> 1);
      let left = Infinity;
      for (const { outside, cost } of entries)
        left = Math.min(left, Math.abs(outside.x - x) + Math.abs(outside.y - y) + cost);
      const estimate = cost + left;
      open.splice(open.findLastIndex((other) => other.estimate >= estimate) + 1, 0, {
        state,
        cost,
        estimate,
      });
    };
    for (const [state, { cost }] of exits) reach(state, cost, -1);
    let best: { state: number; cost: number; door: Door } | undefined;
    for (let top = open.pop(); top && top.estimate < (best?.cost ?? Infinity); top = open.pop()) {
      const { state, cost } = top;
      if (cost > (costs.get(state)?.cost ?? 0)) continue;
      const index = state >> 1;
      const door = entries[entryPoints.indexOf(index)];
      const total = door && cost + door.cost + (stateAt(door) === state ? 0 : BEND);
      if (door && (total as number) < (best?.cost ?? Infinity))
        best = { state, door, cost: total as number };
      const here = this.pointAt(index);
      for (const step of [1, -1, across, -across]) {
        const next = index + step;
        const upright = Number(Math.abs(step) > 1);
        const there = this.pointAt(next);
        if (next < 0 || next >= this.blocked.length || (!upright && there.y !== here.y)) continue;
        const length = Math.abs(there.x - here.x) + Math.abs(there.y - here.y);
        const turn = upright === (state & 1) ? 0 : BEND;
        const passer = this.passers.get(next);
        const crossing = passer && !mayJoin(passer, wanted) ? CROSSING : 0;
        const doorstep = this.doorsteps.has(next) && !entryPoints.includes(next) ? DOORSTEP : 0;
        const onward = length * this.costOf(index, next, wanted) + turn + crossing + doorstep;
        reach(next * 2 + upright, cost + onward, state);
      }
    }
    if (!best) return null;
    const points = [best.door.at];
    for (let state = best.state; state >= 0; ) {
      const before = costs.get(state)?.before ?? -1;
      points.push(this.pointAt(state >> 1));
      this.passers.set(state >> 1, wanted);
      if (before >= 0) this.users.set(this.stretch(state >> 1, before >> 1), wanted);
      else points.push((exits.get(state) as Door).at);
      state = before;
    }
    return points.reverse();
  }
}

const cornersOf = (points: readonly Point[]): Point[] =>
  points.filter((_, index) => {
    const before = points[index - 1];
    const after = points[index + 1];
    return !before || !after || (before.x !== after.x && before.y !== after.y);
  });

/**
 * The corners of a way for each pair, which runs between the tiles and never over one. The tiles
 * must lie on whole pixels, and twice the clearance apart. Earlier ways get the better routes.
 */
export function routesBetween(
  tiles: readonly Rectangle[],
  wanted: readonly WantedRoute[],
): Point[][] {
  const grid = new Grid(tiles);
  return wanted.map((one) => cornersOf(grid.route(one) ?? []));
}
