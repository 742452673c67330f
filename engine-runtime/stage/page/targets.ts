import {
  applied,
  type Drawn,
  IDENTITY,
  inverted,
  type Matrix,
  multiplied,
  pixels,
  type Rect,
  shifted,
} from "../drawn.ts";
import type { Shape } from "../frame/shapes.ts";

export type Point = readonly [x: number, y: number];

/** A text or widget that the player can reach, with where it ended up. */
export interface Target<Own extends Shape = Shape> {
  readonly shape: Own;
  readonly drawn: Drawn;
  readonly matrix: Matrix;
  /** Its bounds on the stage, less what is clipped away. */
  readonly rect: Rect;
  /** The corner and the size of what holds it. */
  readonly holder: Rect;
}

export interface Targets {
  /** From back to front. */
  readonly all: readonly Target[];
  /** Whether a modal screen keeps clicks and keys from the story. */
  readonly isBlocked: boolean;
}

export function boundsOf({ width, height }: Drawn, matrix: Matrix): Rect {
  const corners = [
    applied(matrix, 0, 0),
    applied(matrix, width, 0),
    applied(matrix, 0, height),
    applied(matrix, width, height),
  ];
  const xs = corners.map(([x]) => x);
  const ys = corners.map(([, y]) => y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

function within(drawn: Drawn, matrix: Matrix, clip: Rect): Rect {
  const whole = boundsOf(drawn, matrix);
  const x = Math.max(clip.x, whole.x);
  const y = Math.max(clip.y, whole.y);
  const right = Math.min(clip.x + clip.width, whole.x + whole.width);
  const bottom = Math.min(clip.y + clip.height, whole.y + whole.height);
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

export function targetsIn(scene: Drawn): Targets {
  const found = { all: [] as Target[], isBlocked: false };
  const visit = (
    drawn: Drawn,
    matrix: Matrix,
    clip: Rect,
    isLabel: boolean,
    holder: Rect,
  ): void => {
    if (drawn.inert) return;
    if (drawn.modal)
      Object.assign(found, {
        isBlocked: true,
        all: found.all.filter(({ shape }) => shape.kind === "text" || shape.kind === "timer"),
      });
    const { shape } = drawn;
    if (shape && !(isLabel && shape.kind === "text"))
      found.all.push({ shape, drawn, matrix, holder, rect: within(drawn, matrix, clip) });
    const inner = drawn.matrix ? multiplied(matrix, drawn.matrix) : matrix;
    const innerClip = drawn.clips ? within(drawn, matrix, clip) : clip;
    const own = { x: inner[4], y: inner[5], width: drawn.width, height: drawn.height };
    for (const child of drawn.children ?? [])
      visit(
        child.drawn,
        shifted(inner, child.x, child.y),
        innerClip,
        isLabel || shape?.kind === "button" || shape?.kind === "text",
        own,
      );
  };
  const whole = { x: 0, y: 0, width: scene.width, height: scene.height };
  visit(scene, IDENTITY, whole, false, whole);
  return found;
}

export const contains = ({ x, y, width, height }: Rect, [across, down]: Point): boolean =>
  across >= x && across < x + width && down >= y && down < y + height;

let probe: CanvasRenderingContext2D | undefined;

function isOpaque(drawn: Drawn, x: number, y: number): boolean {
  const { paint, width, height } = drawn;
  if (paint && contains({ x: 0, y: 0, width, height }, [x, y])) {
    if ("color" in paint) return true;
    probe ??= document
      .createElement("canvas")
      .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    probe.clearRect(0, 0, 1, 1);
    probe.drawImage(
      paint.picture,
      paint.part.x + (x / width) * paint.part.width,
      paint.part.y + (y / height) * paint.part.height,
      1,
      1,
      0,
      0,
      1,
      1,
    );
    if (probe.getImageData(0, 0, 1, 1).data[3]) return true;
  }
  const [innerX, innerY] = applied(inverted(drawn.matrix ?? IDENTITY), x, y);
  return (drawn.children ?? []).some((child) =>
    isOpaque(child.drawn, innerX - child.x, innerY - child.y),
  );
}

export function isUnder({ shape, drawn, matrix, rect }: Target, point: Point): boolean {
  if (!contains(rect, point)) return false;
  const inside = applied(inverted(matrix), ...point);
  if (shape.kind === "drag") {
    const [x = 0, y = 0, width = 0, height = 0] = shape.handle.map((part, index) =>
      pixels(part, index % 2 ? drawn.height : drawn.width),
    );
    if (!contains({ x, y, width, height }, inside)) return false;
  }
  const reach = drawn.reach ?? ("opaqueOnly" in shape && shape.opaqueOnly ? drawn : null);
  return !reach || isOpaque(reach, ...inside);
}
