import type { ShapeOf } from "../frame/shapes.ts";
import type { StageState } from "../layout/drawing.ts";
import { contains, type Point, type Target } from "./targets.ts";

type Viewport = Target<ShapeOf<"viewport">>;

const AXES = [0, 1] as const;
const ARROW_STEP = 40;
const LONGEST_TICK_MS = 100;

/** Moves the viewports. Only the stage keeps their positions, so scrolling runs no Python. */
export class Scrolling {
  viewports: readonly Viewport[] = [];
  private lastTick = 0;

  constructor(
    private readonly stageState: StageState,
    private readonly redraw: () => void,
  ) {}

  by(name: string, distance: number): void {
    const scroll = this.stageState.scrolls.peek(name);
    if (!scroll) return;
    const before = scroll.value;
    scroll.value = Math.min(scroll.range, Math.max(0, Math.min(before, scroll.range) + distance));
    if (scroll.value !== before) this.redraw();
  }

  shareOf({ scrolls, share }: ShapeOf<"bar">): number {
    const scroll = scrolls === null ? undefined : this.stageState.scrolls.peek(scrolls);
    return (scroll ? scroll.value / scroll.range : share) || 0;
  }

  toShare(name: string, share: number): void {
    const scroll = this.stageState.scrolls.peek(name);
    if (scroll) this.by(name, share * scroll.range - Math.min(scroll.value, scroll.range));
  }

  /** Brings a widget that the keyboard has reached into view. */
  reveal({ matrix, drawn, rect }: Target): void {
    if (rect.height >= drawn.height * Math.abs(matrix[3]) - 1) return;
    const own = this.viewports.findLast(
      (one) => matrix[4] >= one.rect.x - 1 && matrix[4] < one.rect.x + one.rect.width,
    );
    if (own) this.by(own.shape.scrolls[1], matrix[5] - own.rect.y - own.rect.height / 2);
  }

  /** This and the next two give whether a viewport took the gesture. */
  drag(from: Point, last: Point, point: Point): boolean {
    const own = this.viewports.findLast(
      ({ shape, rect }) => shape.draggable && contains(rect, from),
    );
    if (own) for (const axis of AXES) this.by(own.shape.scrolls[axis], last[axis] - point[axis]);
    return own !== undefined;
  }

  wheel(point: Point, distance: number): boolean {
    const own = this.viewports.findLast(
      ({ shape, rect }) => shape.mousewheel && contains(rect, point),
    )?.shape;
    if (own)
      this.by(own.scrolls[String(own.mousewheel).startsWith("horizontal") ? 0 : 1], distance);
    return own !== undefined;
  }

  key(key: string): boolean {
    const isPage = key.startsWith("Page");
    const own = this.viewports.findLast(({ shape }) =>
      isPage ? shape.pagekeys : shape.arrowkeys && key.startsWith("Arrow"),
    );
    const distance =
      (isPage ? (own?.rect.height ?? 0) : ARROW_STEP) * (/Down|Right/.test(key) ? 1 : -1);
    if (own) this.by(own.shape.scrolls[/Left|Right/.test(key) ? 0 : 1], distance);
    return own !== undefined;
  }

  /**
   * Called after each drawing. The nearer the pointer is to an edge, the faster a viewport with
   * `edgescroll` moves.
   */
  followPointer(point: Point): void {
    const now = performance.now();
    const seconds = Math.min(LONGEST_TICK_MS, Math.max(1, now - this.lastTick)) / 1000;
    this.lastTick = now;
    for (const { shape, rect } of this.viewports) {
      if (!shape.edgescroll || !contains(rect, point)) continue;
      const [reach, speed] = shape.edgescroll;
      for (const axis of AXES) {
        const [inside, size] = axis
          ? [point[1] - rect.y, rect.height]
          : [point[0] - rect.x, rect.width];
        const push = Math.max(0, inside - (size - reach)) - Math.max(0, reach - inside);
        this.by(shape.scrolls[axis], (push / (reach || 1)) * speed * seconds);
      }
    }
  }
}
