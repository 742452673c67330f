import { at, type Drawn, NOTHING, pixels, placed } from "../drawn.ts";
import type { Shape, ShapeOf } from "../frame/shapes.ts";
import { drawTransform } from "../motion/transform.ts";
import { drawTransition } from "../motion/transitions.ts";
import type { Assets } from "../resources.ts";
import { drawText } from "../text/draw-text.ts";
import { drawBox, drawFixed, drawGrid, drawSide, drawWindow } from "./boxes.ts";
import { drawLeaving, drawNear, drawPrompt, drawShowIf } from "./conditional.ts";
import { drawCanvas, drawCustom, drawRender } from "./custom.ts";
import type { Drawing, Space, StageState } from "./drawing.ts";
import { drawFrame, drawImage, drawMissing, drawMovie, drawThumbnail } from "./pictures.ts";
import { drawBar, drawButton, drawDrag, drawInput, drawViewport } from "./widgets.ts";

/** What has left a layer stays for as long as its `on hide` plays. */
function drawLayer(
  { name, children: shown }: ShapeOf<"layer">,
  room: Space,
  drawing: Drawing,
): Drawn {
  const whole = { x: 0, y: 0, width: room.width, height: room.height };
  const children = shown.map((child) =>
    placed(
      { ...drawing.draw(child, room.width, room.height), modal: child.modal, tag: child.tag },
      whole,
    ),
  );
  const before = drawing.event === "old" ? undefined : drawing.stageState.layers.get(name);
  const isGone = ({ tag }: Shape): boolean => !shown.some((child) => child.tag === tag);
  const left =
    before?.shown === shown
      ? []
      : (before?.shown ?? []).filter(
          (old) => isGone(old) && JSON.stringify(old).includes('"hide"'),
        );
  const leaving = [...(before?.leaving ?? []).filter(isGone), ...left].filter((shape) => {
    const drawn = drawLeaving(shape, room, drawing);
    return drawn && children.push(placed(drawn, whole));
  });
  if (drawing.event !== "old") drawing.stageState.layers.set(name, { shown, leaving });
  return { width: room.width, height: room.height, children, layer: name };
}

function drawKind(shape: Shape, room: Space, drawing: Drawing): Drawn {
  switch (shape.kind) {
    case "null":
      return { width: shape.width ?? 0, height: shape.height ?? 0 };
    case "solid":
      return {
        width: Math.max(room.width, room.leastWidth),
        height: Math.max(room.height, room.leastHeight),
        paint: { color: shape.color },
      };
    case "missing":
      return drawMissing(shape, room, drawing);
    case "image":
      return drawImage(shape, room, drawing);
    case "movie":
      return drawMovie(shape, room, drawing);
    case "thumbnail":
      return drawThumbnail(shape, drawing);
    case "frame":
      return drawFrame(shape, room, drawing);
    case "mask": {
      const child = drawing.draw(shape.child, room.width, room.height);
      return {
        width: child.width,
        height: child.height,
        children: [at(0, 0, child)],
        mask: drawing.draw(shape.mask, child.width, child.height),
      };
    }
    case "text":
      return drawText(shape, room, drawing);
    case "fixed":
      return drawFixed(shape, room, drawing);
    case "hbox":
    case "vbox":
      return drawBox(shape, room, drawing);
    case "grid":
      return drawGrid(shape, room, drawing);
    case "side":
      return drawSide(shape, room, drawing);
    case "window":
      return drawWindow(shape, room, drawing);
    case "layer":
      return drawLayer(shape, room, drawing);
    case "scene":
      return drawing.scenes?.[shape.which] ?? NOTHING;
    case "transform":
      return drawTransform(shape, room, drawing);
    case "button":
      return drawButton(shape, room, drawing);
    case "mousearea":
      return { ...drawing.draw(shape.child, room.width, room.height), shape };
    case "bar":
      return drawBar(shape, room, drawing);
    case "viewport":
      return drawViewport(shape, room, drawing);
    case "input":
      return drawInput(shape, room, drawing);
    case "drag":
      return drawDrag(shape, room, drawing);
    case "showif":
      return drawShowIf(shape, room, drawing);
    case "prompt":
      return drawPrompt(shape, room, drawing);
    case "near":
      return drawNear(shape, room, drawing);
    case "custom":
      return drawCustom(shape, room, drawing);
    case "render":
      return drawRender(shape, drawing);
    case "canvas":
      return drawCanvas(shape, room, drawing);
    case "link":
    case "key":
    case "timer":
      return { ...NOTHING, shape };
  }
}

const PLACE_THEMSELVES = new Set<Shape["kind"]>([
  "transform",
  "button",
  "mousearea",
  "drag",
  "showif",
  "custom",
]);

export function newDrawing(
  now: number,
  resolution: number,
  stageState: StageState,
  resources: Assets,
): Drawing {
  const drawing: Drawing = {
    ...{ now, resolution, stageState, resources },
    ...{ event: null, scenes: null, redrawTime: Infinity, spoken: null, groups: new Map() },
    rooms: {},
    mix: (transition, old, fresh, seconds) =>
      drawTransition(transition, old, fresh, seconds, drawing, false),
    draw(shape, offeredWidth, offeredHeight) {
      const width = Math.max(
        0,
        Math.min(
          offeredWidth,
          shape.xmaximum ? Math.trunc(pixels(shape.xmaximum, offeredWidth)) : Infinity,
        ),
      );
      const height = Math.max(
        0,
        Math.min(
          offeredHeight,
          shape.ymaximum ? Math.trunc(pixels(shape.ymaximum, offeredHeight)) : Infinity,
        ),
      );
      const leastWidth = Math.trunc(pixels(shape.xminimum, offeredWidth));
      const leastHeight = Math.trunc(pixels(shape.yminimum, offeredHeight));
      const drawn = drawKind(shape, { width, height, leastWidth, leastHeight }, drawing);
      return PLACE_THEMSELVES.has(shape.kind) ? drawn : { ...drawn, place: shape };
    },
  };
  return drawing;
}
