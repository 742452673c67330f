import type { Rectangle } from "../../../graph-model/index.ts";
import type { Region } from "./region.ts";

/** From this many, a call for each box costs more than setting the pixels of a stencil. */
const MANY_BOXES = 6000;
/** Opaque in either byte order. The stencil's colour comes afterwards. */
const OPAQUE = 0xffffffff;

type Fill = (left: number, top: number, width: number, height: number) => void;

function throughStencil(
  context: CanvasRenderingContext2D,
  color: string,
  cut: (fill: Fill) => void,
): void {
  const { width, height } = context.canvas;
  const stencil = width * height > 0 && new OffscreenCanvas(width, height).getContext("2d");
  if (!stencil) return;
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  cut((left, top, across, down) => {
    const right = Math.min(width, left + across);
    const bottom = Math.min(height, top + down);
    for (let y = Math.max(0, top); y < bottom; y++) {
      for (let x = Math.max(0, left); x < right; x++) pixels[y * width + x] = OPAQUE;
    }
  });
  stencil.putImageData(image, 0, 0);
  stencil.globalCompositeOperation = "source-in";
  stencil.fillStyle = color;
  stencil.fillRect(0, 0, width, height);
  context.drawImage(stencil.canvas, 0, 0);
}

/** Fills rectangles of the map on whole pixels, which is both sharper and several times faster. */
export function paintBoxes(
  context: CanvasRenderingContext2D,
  region: Region,
  boxes: readonly Rectangle[],
  color: string,
  margin = 0,
): void {
  const scale = region.zoom * devicePixelRatio;
  const fillAll = (fill: Fill): void => {
    for (const { x, y, width, height } of boxes) {
      fill(
        Math.round((x - region.x) * scale) - margin,
        Math.round((y - region.y) * scale) - margin,
        Math.max(1, Math.round(width * scale)) + 2 * margin,
        Math.max(1, Math.round(height * scale)) + 2 * margin,
      );
    }
  };
  context.save();
  context.resetTransform();
  context.fillStyle = color;
  if (boxes.length >= MANY_BOXES) throughStencil(context, color, fillAll);
  else fillAll(context.fillRect.bind(context));
  context.restore();
}
