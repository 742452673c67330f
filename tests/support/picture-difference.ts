import { PNG } from "pngjs";

/**
 * Averaging over blocks of this size hides how two renderers hint their glyphs, and keeps where
 * things stand.
 */
const [WIDTH, HEIGHT] = [10, 5];
/** A block differs when the mean of one of its channels is off by more than this, of 255. */
const TOLERANCE = 56;

/** How many blocks of two pictures of one size differ. */
export function differingBlocks(a: PNG, b: PNG) {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  let count = 0;
  for (let top = 0; top + HEIGHT <= a.height; top += HEIGHT) {
    for (let left = 0; left + WIDTH <= a.width; left += WIDTH) {
      let [red, green, blue] = [0, 0, 0];
      for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
        const at = ((top + Math.floor(pixel / WIDTH)) * a.width + left + (pixel % WIDTH)) * 4;
        red += a.data[at] - b.data[at];
        green += a.data[at + 1] - b.data[at + 1];
        blue += a.data[at + 2] - b.data[at + 2];
      }
      count += Number([red, green, blue].some((sum) => Math.abs(sum) > TOLERANCE * WIDTH * HEIGHT));
    }
  }
  return count;
}

export const differingShare = (a: PNG, b: PNG) =>
  differingBlocks(a, b) / (Math.floor(a.width / WIDTH) * Math.floor(a.height / HEIGHT));

/** A copy in which one box is misplaced. */
export function withBoxMoved(
  picture: PNG,
  [x, y, width, height]: readonly number[],
  across: number,
  down: number,
) {
  const copy = new PNG({ width: picture.width, height: picture.height });
  picture.data.copy(copy.data);
  PNG.bitblt(
    picture,
    copy,
    x,
    y,
    width,
    Math.min(height, picture.height - y - down),
    x + across,
    y + down,
  );
  return copy;
}

/** Where a scene is empty, the engine's screenshot is transparent and a player sees black. */
export function overBlack(picture: PNG) {
  const { data } = picture;
  for (let at = 0; at < data.length; at++)
    data[at] = at % 4 === 3 ? 255 : (data[at] * data[at | 3]) / 255;
  return picture;
}
