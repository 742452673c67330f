import { at, type Drawn, NOTHING, pixels } from "../drawn.ts";
import type { Shape, ShapeOf } from "../frame.ts";
import { type Drawing, type Room, wake, withEvent } from "./drawing.ts";

/** Null once its `on hide` has played. Until then it is only a picture. */
export function drawLeaving(shape: Shape, room: Room, drawing: Drawing): Drawn | null {
  const outer = drawing.wakeAt;
  drawing.wakeAt = Infinity;
  const drawn = withEvent(drawing, "hide", () => drawing.draw(shape, room.width, room.height));
  const isPlaying = drawing.wakeAt < Infinity;
  wake(drawing, outer);
  return isPlaying ? { ...drawn, inert: true } : null;
}

export function drawShowIf({ key, child, hidden }: ShapeOf<"showif">, room: Room, drawing: Drawing): Drawn {
  const state = drawing.memory.conditions.get(key, () => ({ event: hidden ? "gone" : "appear" }));
  if (hidden) {
    const drawn = state.event === "gone" ? null : drawLeaving(child, room, drawing);
    state.event = drawn ? "hide" : "gone";
    return drawn ?? NOTHING;
  }
  if (state.event !== "appear") state.event = "show";
  return withEvent(drawing, drawing.event ?? state.event, () => drawing.draw(child, room.width, room.height));
}

/** A click-to-continue mark waits for the line to be typed out. */
export function drawPrompt({ child }: ShapeOf<"prompt">, room: Room, drawing: Drawing): Drawn {
  return drawing.spoken?.isDone === false ? NOTHING : drawing.draw(child, room.width, room.height);
}

/** Stands next to a rectangle, on the side that it prefers if there is room there. */
export function drawNear({ to, side, child }: ShapeOf<"near">, room: Room, drawing: Drawing): Drawn {
  const known = typeof to === "string" ? drawing.memory.places.get(to) : to;
  if (!known) return NOTHING;
  const isBeside = side === "left" || side === "right";
  const turned = <Value>(along: Value, across: Value): [Value, Value] => (isBeside ? [along, across] : [across, along]);
  const [[start, edge], [size, breadth]] = [turned(known[0], known[1]), turned(known[2], known[3])];
  const [whole, wholeAcross] = turned(room.width, room.height);
  const [before, after] = [start, whole - start - size];
  const drawn = drawing.draw(child, ...turned(Math.max(before, after), wholeAcross));
  const [own, ownAcross] = turned(drawn.width, drawn.height);
  const goesBefore = side === "top" || side === "left" ? own <= before || own > after : own > after && own <= before;
  const { xpos, ypos, xanchor, yanchor, xoffset = 0, yoffset = 0 } = drawn.place ?? {};
  const across = edge + pixels(turned(xpos, ypos)[1], breadth) - pixels(turned(xanchor, yanchor)[1], ownAcross);
  const [x, y] = turned(
    goesBefore ? start - own : start + size,
    Math.max(0, Math.min(across, wholeAcross - ownAcross)),
  );
  return { width: room.width, height: room.height, children: [at(x + xoffset, y + yoffset, drawn)] };
}
