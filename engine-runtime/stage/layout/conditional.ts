import { at, type Drawn, NOTHING, pixels } from "../drawn.ts";
import type { Shape, ShapeOf } from "../frame/shapes.ts";
import { type Drawing, redrawAt, type Space, withEvent } from "./drawing.ts";

/** Null once its `on hide` has played. Until then it is only a picture. */
export function drawLeaving(shape: Shape, room: Space, drawing: Drawing): Drawn | null {
  const outer = drawing.redrawTime;
  drawing.redrawTime = Infinity;
  const drawn = withEvent(drawing, "hide", () => drawing.draw(shape, room.width, room.height));
  const isPlaying = drawing.redrawTime < Infinity;
  redrawAt(drawing, outer);
  return isPlaying ? { ...drawn, inert: true } : null;
}

export function drawShowIf(
  { key, child, hidden }: ShapeOf<"showif">,
  room: Space,
  drawing: Drawing,
): Drawn {
  const state = drawing.stageState.conditions.get(key, () => ({
    event: hidden ? "gone" : "appear",
  }));
  if (hidden) {
    const drawn = state.event === "gone" ? null : drawLeaving(child, room, drawing);
    state.event = drawn ? "hide" : "gone";
    return drawn ?? NOTHING;
  }
  if (state.event !== "appear") state.event = "show";
  return withEvent(drawing, drawing.event ?? state.event, () =>
    drawing.draw(child, room.width, room.height),
  );
}

/** A click-to-continue mark waits for the line to be typed out. */
export function drawPrompt({ child }: ShapeOf<"prompt">, room: Space, drawing: Drawing): Drawn {
  return drawing.spoken?.isDone === false ? NOTHING : drawing.draw(child, room.width, room.height);
}

/** Stands next to a rectangle, on the side that it prefers if there is room there. */
export function drawNear(
  { to, side, child }: ShapeOf<"near">,
  room: Space,
  drawing: Drawing,
): Drawn {
  const known = typeof to === "string" ? drawing.stageState.places.get(to) : to;
  if (!known) return NOTHING;
  const isBeside = side === "left" || side === "right";
  const oriented = <Value>(along: Value, across: Value): [Value, Value] =>
    isBeside ? [along, across] : [across, along];
  const [start, edge] = oriented(known[0], known[1]);
  const [size, breadth] = oriented(known[2], known[3]);
  const [whole, wholeAcross] = oriented(room.width, room.height);
  const before = start;
  const after = whole - start - size;
  const drawn = drawing.draw(child, ...oriented(Math.max(before, after), wholeAcross));
  const [own, ownAcross] = oriented(drawn.width, drawn.height);
  const goesBefore =
    side === "top" || side === "left" ? own <= before || own > after : own > after && own <= before;
  const { xpos, ypos, xanchor, yanchor, xoffset = 0, yoffset = 0 } = drawn.place ?? {};
  const across =
    edge +
    pixels(oriented(xpos, ypos)[1], breadth) -
    pixels(oriented(xanchor, yanchor)[1], ownAcross);
  const [x, y] = oriented(
    goesBefore ? start - own : start + size,
    Math.max(0, Math.min(across, wholeAcross - ownAcross)),
  );
  return {
    width: room.width,
    height: room.height,
    children: [at(x + xoffset, y + yoffset, drawn)],
  };
}
