import type { Drop } from "../../machine/events.ts";
import type { ShapeOf } from "../frame/shapes.ts";
import type { Point, Target } from "./targets.ts";

type Drag = Target<ShapeOf<"drag">>;

/** How far a drag follows the pointer, from where it stood when it was picked up. */
export function dragOffset({ shape, drawn, matrix, holder }: Drag, from: Point, to: Point): Point {
  const along = (by: number, start: number, size: number, room: number): number =>
    shape.staysInside ? Math.max(-start, Math.min(by, room - size - start)) : by;
  return [
    along(to[0] - from[0], matrix[4] - holder.x, drawn.width, holder.width),
    along(to[1] - from[1], matrix[5] - holder.y, drawn.height, holder.height),
  ];
}

/**
 * What the game's Python needs to settle a drop, with places counted from the corner of the drag's
 * holder.
 */
export function dropOf(picked: Drag, drags: readonly Drag[], from: Point, to: Point): Drop {
  const { holder } = picked;
  const boxOf = ({ matrix, drawn }: Drag): number[] => [
    matrix[4] - holder.x,
    matrix[5] - holder.y,
    drawn.width,
    drawn.height,
  ];
  return {
    by: [to[0] - from[0], to[1] - from[1]],
    pointer: [to[0] - holder.x, to[1] - holder.y],
    room: [holder.width, holder.height],
    boxes: Object.fromEntries(
      drags.map((one) => [
        one.shape.widget,
        boxOf(one.shape.key === picked.shape.key ? picked : one),
      ]),
    ),
  };
}
