import type { Point } from "../document.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Point, Size {}

export const overlaps = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const encloses = (outer: Rectangle, { x, y, width, height }: Rectangle): boolean =>
  outer.x <= x &&
  outer.y <= y &&
  x + width <= outer.x + outer.width &&
  y + height <= outer.y + outer.height;

export const middleOf = ({ x, y, width, height }: Rectangle): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const scaled = ({ x, y, width, height }: Rectangle, by: number): Rectangle => ({
  x: x * by,
  y: y * by,
  width: width * by,
  height: height * by,
});

export function grown(
  { x, y, width, height }: Rectangle,
  sideways: number,
  upwards = sideways,
): Rectangle {
  return {
    x: x - sideways,
    y: y - upwards,
    width: width + 2 * sideways,
    height: height + 2 * upwards,
  };
}

export function boundsOf(rectangles: Iterable<Rectangle>): Rectangle {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, width, height } of rectangles) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}
