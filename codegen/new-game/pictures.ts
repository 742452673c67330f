// A new game's pictures are drawn for its size, so Forkline ships none.
import type { GameSize } from "./choices.ts";
import type { Landscape } from "./looks.ts";
import { encodePng } from "./png.ts";

type Rgb = readonly [red: number, green: number, blue: number];

const HORIZON = 0.68;
const STARS = 140;
const WHITE: Rgb = [255, 255, 255];

const clamp = (share: number): number => Math.min(1, Math.max(0, share));

function rgbOf(color: string): Rgb {
  const value = Number.parseInt(color.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

const mix = (from: Rgb, to: Rgb, share: number): Rgb => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
  from[2] + (to[2] - from[2]) * share,
];

/** A number from 0 to 1 that looks random, and is always the same for a seed. */
function scatter(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 7) ^ 0x5bd1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

/** Joins scattered heights with straight lines. */
function zigzag(x: number): number {
  const step = Math.floor(x);
  return scatter(step) + (scatter(step + 1) - scatter(step)) * (x - step) - 0.5;
}

/** How far a ridge rises at `x`. Both are in shares of the picture's shorter side. */
const OUTLINES: Record<Landscape["outline"], (x: number, ridge: number) => number> = {
  hills: (x, ridge) =>
    0.04 * Math.sin(x * (3.4 - ridge * 0.5) + ridge * 2.3) + 0.014 * Math.sin(x * 8 + ridge * 4.1),
  peaks: (x, ridge) =>
    0.2 * zigzag(x * 4 + ridge * 31) + 0.05 * zigzag(x * 13 + ridge) + 0.012 * zigzag(x * 47),
  towers: (x, ridge) =>
    0.17 * scatter(Math.floor(x * (26 - ridge * 5) + 0.4 * Math.sin(x * 31)) + ridge * 97) - 0.06,
};

class Canvas {
  readonly pixels: Uint8ClampedArray;
  readonly unit: number;

  constructor(readonly size: GameSize) {
    this.pixels = new Uint8ClampedArray(size.width * size.height * 3);
    this.unit = Math.min(size.width, size.height);
  }

  paint(x: number, y: number, color: Rgb, opacity = 1): void {
    const at = (y * this.size.width + x) * 3;
    for (let channel = 0; channel < 3; channel++) {
      const old = this.pixels[at + channel] ?? 0;
      this.pixels[at + channel] = old + ((color[channel] ?? 0) - old) * opacity;
    }
  }

  /** Paints around a point, as far as `reach`, with an opacity for each distance from it. */
  spot(x: number, y: number, reach: number, color: Rgb, opacity: (far: number) => number): void {
    const right = Math.min(this.size.width, x + reach);
    const bottom = Math.min(this.size.height, y + reach);
    for (let row = Math.max(0, Math.floor(y - reach)); row < bottom; row++)
      for (let column = Math.max(0, Math.floor(x - reach)); column < right; column++)
        this.paint(
          column,
          row,
          color,
          clamp(opacity(Math.sqrt((column - x) ** 2 + (row - y) ** 2))),
        );
  }
}

function paintSky(canvas: Canvas, { sky, hasStars, disc }: Landscape): void {
  const { width, height } = canvas.size;
  const stops = sky.map(rgbOf);
  for (let y = 0; y < height; y++) {
    const place = clamp(y / (height * HORIZON)) * (stops.length - 1);
    const above = stops[Math.floor(place)] ?? WHITE;
    const color = mix(above, stops[Math.ceil(place)] ?? above, place % 1);
    for (let x = 0; x < width; x++) canvas.paint(x, y, color);
  }
  for (let star = 0; hasStars && star < STARS; star++) {
    const depth = scatter(star * 3);
    const radius = canvas.unit * (0.0006 + 0.0014 * scatter(star * 3 + 1) ** 3);
    const opacity = (far: number): number => clamp(radius + 0.5 - far) * (1 - depth);
    canvas.spot(scatter(star * 3 + 2) * width, depth * height * 0.55, radius + 1, WHITE, opacity);
  }
  const radius = disc.radius * canvas.unit;
  const reach = radius + canvas.unit * 0.3;
  canvas.spot(disc.x * width, disc.y * height, reach, rgbOf(disc.color), (far) =>
    Math.max(radius + 0.5 - far, hasStars ? 0.4 * clamp(1 - far / reach) ** 3 : 0),
  );
}

function paintRidges(canvas: Canvas, { sky, ridges, outline }: Landscape): void {
  const { width, height } = canvas.size;
  const haze = rgbOf(sky.at(-1) ?? "#ffffff");
  for (const [ridge, color] of ridges.entries()) {
    const level = height * (HORIZON - 0.04 + ridge * 0.085);
    const tops = Array.from(
      { length: width },
      (_, x) => level - canvas.unit * OUTLINES[outline](x / canvas.unit, ridge),
    );
    // Mist lies at the foot of all but the nearest.
    const mist = ridge === ridges.length - 1 ? 0 : 0.3;
    for (let y = Math.max(0, Math.floor(Math.min(...tops))); y < height; y++) {
      const shade = mix(rgbOf(color), haze, mist * clamp((y - level) / (height * 0.2) + 0.2));
      for (let x = 0; x < width; x++) canvas.paint(x, y, shade, clamp(y + 1 - (tops[x] ?? 0)));
    }
  }
}

export function landscapePicture(landscape: Landscape, size: GameSize): Uint8Array {
  const canvas = new Canvas(size);
  paintSky(canvas, landscape);
  paintRidges(canvas, landscape);
  return encodePng(canvas.pixels, size.width, 3);
}

/** A white square with round corners, which the game stretches and tints for every panel. */
export function roundedPicture(radius: number): Uint8Array {
  const side = radius * 2 + 4;
  const pixels = new Uint8ClampedArray(side * side * 4).fill(255);
  const intoCorner = (at: number): number => Math.max(0, Math.abs(at + 0.5 - side / 2) - 2);
  for (let y = 0; y < side; y++)
    for (let x = 0; x < side; x++)
      pixels[(y * side + x) * 4 + 3] =
        255 * (radius + 0.5 - Math.hypot(intoCorner(x), intoCorner(y)));
  return encodePng(pixels, side, 4);
}
