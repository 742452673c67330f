import type { Point } from "../../document.ts";
import type { Frame } from "../frames.ts";
import { boundsOf, middleOf, type Rectangle, type Size, scaled } from "../geometry.ts";
import { leastTileSize } from "./captions.ts";

export const topFrames = (root: Frame): readonly Frame[] =>
  root.subframes.length > 0 ? root.subframes : [root];

/** What the tiles at the top cover, in pixels, if each gets its wish. */
export function extentOf(root: Frame, zoom: number): Rectangle {
  return boundsOf(
    topFrames(root).map((frame) => {
      const { x, y, width, height } = scaled(frame, zoom);
      const least = leastTileSize(frame.group);
      return { x, y, width: Math.max(width, least.width), height: Math.max(height, least.height) };
    }),
  );
}

/** The nearest zoom at which the tiles fit a pane, and the point of the map for its middle. */
export function fitOverview(root: Frame, pane: Size): Point & { zoom: number } {
  let zoom = 1;
  for (let round = 0; round < 8; round++) {
    const { width, height } = extentOf(root, zoom);
    zoom *= Math.min(1, pane.width / width, pane.height / height);
  }
  return { ...middleOf(scaled(extentOf(root, zoom), 1 / zoom)), zoom };
}
