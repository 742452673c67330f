import {
  applied,
  at,
  cropped,
  type Drawn,
  type Matrix,
  multiplied,
  NOTHING,
  pixels,
  type Rect,
} from "../drawn.ts";
import type { Placement } from "../frame/lengths.ts";
import type { Shape, ShapeOf } from "../frame/shapes.ts";
import type { TransformState } from "../frame/transform-state.ts";
import { type Drawing, redrawAt, type Space } from "../layout/drawing.ts";
import { buttonEvent } from "../layout/widgets.ts";
import { Animation, POSITION } from "./animation.ts";

function tiled(child: Drawn, { xtile = 1, ytile = 1, xpan, ypan }: TransformState): Drawn {
  const across = xpan == null ? xtile : 2;
  const down = ypan == null ? ytile : 2;
  if (across * down === 1) return child;
  const children = Array.from({ length: across * down }, (_, index) =>
    at((index % across) * child.width, Math.floor(index / across) * child.height, child),
  );
  const start = (pan: number | null | undefined, size: number): number =>
    ((((pan ?? 0) % 360) + 360) % 360) * (size / 360);
  const width = child.width * (xpan == null ? across : 1);
  const height = child.height * (ypan == null ? down : 1);
  return cropped(
    { width, height, children },
    { x: start(xpan, child.width), y: start(ypan, child.height), width, height },
  );
}

function cropOf({ crop, corner1, corner2 }: TransformState, child: Drawn): Rect | null {
  const [x = 0, y = 0, right = 0, bottom = 0] = (
    crop ?? [...(corner1 ?? []), ...(corner2 ?? [])]
  ).map((part, index) => pixels(part, index % 2 ? child.height : child.width));
  return crop
    ? { x, y, width: right, height: bottom }
    : corner1 && corner2
      ? { x, y, width: right - x, height: bottom - y }
      : null;
}

function fitted(
  { xsize, ysize, fit }: TransformState,
  child: Drawn,
  room: Space,
): [number, number] {
  const isFree = !xsize && !ysize && !!fit;
  const across =
    xsize || isFree ? (xsize ? pixels(xsize, room.width) : room.width) / (child.width || 1) : null;
  const down =
    ysize || isFree
      ? (ysize ? pixels(ysize, room.height) : room.height) / (child.height || 1)
      : null;
  if (!fit || fit === "fill") return [across ?? 1, down ?? 1];
  const factors = [across, down, fit.startsWith("scale") ? 1 : null].filter(
    (factor) => factor !== null,
  );
  const factor =
    fit === "cover" || fit === "scale-up" ? Math.max(...factors) : Math.min(...factors);
  return [factor, factor];
}

export function transformed(
  state: TransformState,
  source: Drawn,
  room: Space,
  inherited: Placement = {},
): Drawn {
  const whole = tiled(source, state);
  const crop = cropOf(state, whole);
  const child = crop ? cropped(whole, crop) : whole;
  const [fitX, fitY] = fitted(state, child, room);
  const scaleX = fitX * (state.zoom ?? 1) * (state.xzoom ?? 1);
  const scaleY = fitY * (state.zoom ?? 1) * (state.yzoom ?? 1);
  let width = Math.abs(child.width * scaleX);
  let height = Math.abs(child.height * scaleY);
  const turn = ((state.rotate ?? 0) * Math.PI) / 180;
  const cos = Math.cos(turn);
  const sin = Math.sin(turn);
  if (state.rotate != null && (state.rotate_pad ?? true))
    width = height = Math.hypot(width, height);
  else
    [width, height] = [
      Math.abs(width * cos) + Math.abs(height * sin),
      Math.abs(width * sin) + Math.abs(height * cos),
    ];
  const matrix: Matrix = multiplied(
    [cos, sin, -sin, cos, width / 2, height / 2],
    [scaleX, 0, 0, scaleY, (-child.width * scaleX) / 2, (-child.height * scaleY) / 2],
  );
  const place: { -readonly [Name in keyof Placement]: Placement[Name] } = {
    xoffset: (state.xoffset ?? 0) + (source.place?.xoffset ?? 0),
    yoffset: (state.yoffset ?? 0) + (source.place?.yoffset ?? 0),
  };
  for (const name of POSITION) place[name] = state[name] ?? source.place?.[name] ?? inherited[name];
  if (state.transform_anchor) {
    const [x, y] = applied(
      matrix,
      pixels(place.xanchor, child.width),
      pixels(place.yanchor, child.height),
    );
    place.xanchor = [x, 0];
    place.yanchor = [y, 0];
  }
  const isPlain = scaleX === 1 && scaleY === 1 && state.rotate == null;
  return {
    ...{ width, height, place, children: [at(0, 0, child)] },
    ...(isPlain ? {} : { matrix }),
    ...(state.alpha === undefined || state.alpha === 1
      ? {}
      : { alpha: Math.min(1, Math.max(0, state.alpha)) }),
    ...((state.additive ?? 0) > 0.5 ? { additive: true } : {}),
    ...(state.blur ? { blur: state.blur } : {}),
    ...(state.matrixcolor ? { colors: state.matrixcolor } : {}),
  };
}

/** A transform around a button gets that button's ATL events. */
function eventOf(child: Shape | null, drawing: Drawing): string | null {
  if (child?.kind === "transform") return eventOf(child.child, drawing);
  return child?.kind === "button" ? buttonEvent(child, drawing) : drawing.event;
}

const isStill = ({ steps }: Pick<ShapeOf<"transform">, "steps">): boolean =>
  steps.every((step) =>
    step.kind === "block"
      ? isStill(step)
      : step.kind === "move" && step.seconds === 0 && !step.effect,
  );

export function drawTransform(shape: ShapeOf<"transform">, room: Space, drawing: Drawing): Drawn {
  const events = [
    drawing.event === "appear" ? "appear" : shape.replaces ? "replace" : "show",
    "start",
  ];
  const begin = (): Animation => new Animation(shape.steps, shape.base ?? {}, events, drawing.now);
  // One that does not move is worked out afresh, so that it follows the variables that it reads.
  const animation = isStill(shape) ? begin() : drawing.stageState.animations.get(shape.key, begin);
  animation.room = room;
  redrawAt(drawing, animation.advance(drawing.now, eventOf(shape.child, drawing)));
  const { state } = animation;
  const child = animation.child ?? shape.child;
  const width = state.xsize ? pixels(state.xsize, room.width) : room.width;
  const height = state.ysize ? pixels(state.ysize, room.height) : room.height;
  const drawn = child ? drawing.draw(child, width, height) : NOTHING;
  const { change } = animation;
  if (!change || drawing.now >= change.since + change.effect.seconds)
    return transformed(state, drawn, room, shape.base);
  redrawAt(drawing, drawing.now);
  const old = change.from ? drawing.draw(change.from, width, height) : NOTHING;
  const mixed = drawing.mix(change.effect, old, drawn, drawing.now - change.since);
  return transformed(state, { ...mixed, place: drawn.place }, room, shape.base);
}
