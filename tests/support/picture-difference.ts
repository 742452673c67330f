import { PNG } from "pngjs";

/** Averaging over blocks of this size hides how two renderers hint their glyphs, and keeps where things stand. */
const BLOCK = 8;
/** A block differs when the mean of one of its channels is off by more than this, of 255. */
const TOLERANCE = 48;

/** How many blocks of two pictures of one size differ. */
export function differingBlocks(a: PNG, b: PNG) {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  let count = 0;
  for (let top = 0; top + BLOCK <= a.height; top += BLOCK) {
    for (let left = 0; left + BLOCK <= a.width; left += BLOCK) {
      const sums = [0, 0, 0];
      for (let pixel = 0; pixel < BLOCK * BLOCK; pixel++) {
        const at = ((top + Math.floor(pixel / BLOCK)) * a.width + left + (pixel % BLOCK)) * 4;
        for (const channel of [0, 1, 2]) sums[channel] += a.data[at + channel] - b.data[at + channel];
      }
      count += Number(sums.some((sum) => Math.abs(sum) > TOLERANCE * BLOCK * BLOCK));
    }
  }
  return count;
}

/** A copy in which one box is misplaced. */
export function withBoxMoved(picture: PNG, [x, y, width, height]: readonly number[], across: number, down: number) {
  const copy = PNG.sync.read(PNG.sync.write(picture));
  PNG.bitblt(picture, copy, x, y, width, Math.min(height, picture.height - y - down), x + across, y + down);
  return copy;
}
