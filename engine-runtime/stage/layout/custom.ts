// What a game draws with its own Python.
import { at, type Drawn, NOTHING, pictured, placed } from "../drawn.ts";
import type { ShapeOf, Stroke } from "../frame/shapes.ts";
import type { Drawing, Space } from "./drawing.ts";

/** It is empty until a tick has brought its picture. */
export function drawCustom(shape: ShapeOf<"custom">, room: Space, drawing: Drawing): Drawn {
  const picture = drawing.stageState.pictures.get(shape.key, () => ({ shape: null }));
  const content = shape.child ?? picture.shape;
  const drawn = content ? drawing.draw(content, room.width, room.height) : NOTHING;
  drawing.rooms[shape.key] = [room.width, room.height];
  const { width, height } = drawn;
  return {
    width,
    height,
    shape,
    place: shape.child || shape.isPlacedByPicture ? drawn.place : shape,
    children: [at(0, 0, drawn)],
  };
}

export function drawRender(
  { size, parts, zoom, clips }: ShapeOf<"render">,
  drawing: Drawing,
): Drawn {
  const children = parts.map(({ shape, x, y, room: [width, height], isPlaced }) => {
    const drawn = drawing.draw(shape, width, height);
    return isPlaced ? placed(drawn, { x, y, width, height }) : at(x, y, drawn);
  });
  const first = children[0]?.drawn ?? NOTHING;
  const [width, height] = size ?? [first.width, first.height];
  const isZoomed = zoom[0] !== 1 || zoom[1] !== 1;
  return {
    ...{ width, height, children },
    ...(clips && { clips }),
    ...(isZoomed && { matrix: [zoom[0], 0, 0, zoom[1], 0, 0] }),
  };
}

/** Only the part that the strokes cover is painted, since a game's canvas often fills the screen. */
function paintStrokes(strokes: readonly Stroke[], room: Space, resolution: number): Drawn {
  let left = room.width;
  let top = room.height;
  let right = 0;
  let bottom = 0;
  for (const { points, width } of strokes) {
    for (const [x, y] of points) {
      left = Math.max(0, Math.min(left, Math.floor(x - width)));
      top = Math.max(0, Math.min(top, Math.floor(y - width)));
      right = Math.min(room.width, Math.max(right, Math.ceil(x + width)));
      bottom = Math.min(room.height, Math.max(bottom, Math.ceil(y + width)));
    }
  }
  if (right <= left || bottom <= top) return NOTHING;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.ceil((right - left) * resolution),
    height: Math.ceil((bottom - top) * resolution),
  });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(resolution, 0, 0, resolution, -left * resolution, -top * resolution);
  for (const { color, points, width, isClosed } of strokes) {
    Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth: width });
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    if (isClosed) context.closePath();
    if (width > 0) context.stroke();
    else context.fill();
  }
  const picture = pictured(canvas, canvas.width / resolution, canvas.height / resolution);
  return { width: room.width, height: room.height, children: [at(left, top, picture)] };
}

export function drawCanvas({ strokes }: ShapeOf<"canvas">, room: Space, drawing: Drawing): Drawn {
  const { resolution, stageState } = drawing;
  if (resolution === 0) return NOTHING;
  return stageState.canvases.get(JSON.stringify([strokes, room, resolution]), () =>
    paintStrokes(strokes, room, resolution),
  );
}
