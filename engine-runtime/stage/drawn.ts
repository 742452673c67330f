import type { Length, Placement } from "./frame/lengths.ts";
import type { Shape } from "./frame/shapes.ts";

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** As for a canvas: x' = a·x + c·y + e, and y' = b·x + d·y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type Picture = ImageBitmap | HTMLCanvasElement | HTMLVideoElement;

/** `revision` changes when a picture changes in place, as a movie does. */
export type Paint =
  | { readonly color: string }
  | { readonly picture: Picture; readonly part: Rect; readonly revision: number };

/** A shape once it has a size. Its paint fills that size, and its children lie on top. */
export interface Drawn {
  readonly width: number;
  readonly height: number;
  readonly place?: Placement;
  readonly paint?: Paint;
  readonly children?: readonly Child[];
  /** Applies to the children. */
  readonly matrix?: Matrix;
  readonly clips?: boolean;
  readonly alpha?: number;
  /** Fades the whole as one picture, where `alpha` fades each part. */
  readonly opacity?: number;
  readonly additive?: boolean;
  readonly blur?: number;
  readonly pixelSize?: number;
  readonly colors?: readonly number[];
  readonly mask?: Drawn;
  /** The widget or text that this is, for the pointer and the page. */
  readonly shape?: Shape;
  readonly words?: string;
  /** The picture whose opaque parts take the pointer, where that is not this one. */
  readonly reach?: Drawn;
  /** It is being hidden, so its widgets and text no longer take input. */
  readonly inert?: boolean;
  readonly modal?: boolean;
  /** The name of a layer, and the tag of what stands on one. */
  readonly layer?: string;
  readonly tag?: string;
}

export interface Child {
  readonly x: number;
  readonly y: number;
  readonly drawn: Drawn;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const NOTHING: Drawn = { width: 0, height: 0 };

export const pixels = (length: Length | null | undefined, room: number): number =>
  length ? length[0] + length[1] * room : 0;
export const at = (x: number, y: number, drawn: Drawn): Child => ({ x, y, drawn });

export function multiplied(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [e, f] = applied(outer, inner[4], inner[5]);
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    e,
    f,
  ];
}

export const applied = ([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] => [
  a * x + c * y + e,
  b * x + d * y + f,
];
export const shifted = (matrix: Matrix, x: number, y: number): Matrix =>
  multiplied(matrix, [1, 0, 0, 1, x, y]);

export function inverted([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = a * d - b * c;
  return [
    d / scale,
    -b / scale,
    -c / scale,
    a / scale,
    (c * f - d * e) / scale,
    (b * e - a * f) / scale,
  ];
}

/** Puts something inside an area, by its position and anchor. */
export function placed(drawn: Drawn, area: Rect): Child {
  const { xpos, ypos, xanchor, yanchor, xoffset = 0, yoffset = 0 } = drawn.place ?? {};
  const x = area.x + pixels(xpos, area.width) - pixels(xanchor, drawn.width) + xoffset;
  const y = area.y + pixels(ypos, area.height) - pixels(yanchor, drawn.height) + yoffset;
  // Only a transform may stand between pixels.
  return drawn.matrix ? at(x, y, drawn) : at(Math.trunc(x), Math.trunc(y), drawn);
}

export function pictured(picture: Picture, width: number, height: number, revision = 0): Drawn {
  const size =
    "videoWidth" in picture
      ? [picture.videoWidth, picture.videoHeight]
      : [picture.width, picture.height];
  return {
    width,
    height,
    paint: { picture, revision, part: { x: 0, y: 0, width: size[0] ?? 0, height: size[1] ?? 0 } },
  };
}

export function cropped(drawn: Drawn, { x, y, width, height }: Rect): Drawn {
  const { paint, children } = drawn;
  const [only] = children ?? [];
  const isWrapper = Object.keys(drawn).every((name) =>
    ["width", "height", "place", "children"].includes(name),
  );
  if (only && isWrapper && children?.length === 1)
    return cropped(only.drawn, { x: x - only.x, y: y - only.y, width, height });
  const isInside = x >= 0 && y >= 0 && x + width <= drawn.width && y + height <= drawn.height;
  if (!paint || children || !isInside)
    return { width, height, clips: true, children: [at(-x, -y, drawn)] };
  if ("color" in paint) return { width, height, paint };
  const across = paint.part.width / drawn.width;
  const down = paint.part.height / drawn.height;
  const part = {
    x: paint.part.x + x * across,
    y: paint.part.y + y * down,
    width: width * across,
    height: height * down,
  };
  return { width, height, paint: { ...paint, part } };
}

export function stretched(drawn: Drawn, width: number, height: number): Drawn {
  if (drawn.paint && !drawn.children) return { width, height, paint: drawn.paint };
  return {
    width,
    height,
    matrix: [width / (drawn.width || 1), 0, 0, height / (drawn.height || 1), 0, 0],
    children: [at(0, 0, drawn)],
  };
}

export function wordsIn({ words, children = [] }: Drawn): string {
  return words ?? children.flatMap(({ drawn }) => wordsIn(drawn) || []).join(" ");
}

const EFFECTS = [
  "width",
  "height",
  "clips",
  "alpha",
  "opacity",
  "additive",
  "blur",
  "pixelSize",
] as const;

function paintsAlike(a?: Paint, b?: Paint): boolean {
  if (!a || !b || a === b) return a === b;
  if ("color" in a || "color" in b) return "color" in a && "color" in b && a.color === b.color;
  return (
    a.picture === b.picture &&
    a.revision === b.revision &&
    JSON.stringify(a.part) === JSON.stringify(b.part)
  );
}

/** Whether painting one would give the pixels of the other. */
export function looksAlike(a?: Drawn, b?: Drawn): boolean {
  if (!a || !b || a === b) return a === b;
  const own = a.children ?? [];
  const others = b.children ?? [];
  return (
    EFFECTS.every((name) => a[name] === b[name]) &&
    String(a.matrix) === String(b.matrix) &&
    String(a.colors) === String(b.colors) &&
    paintsAlike(a.paint, b.paint) &&
    looksAlike(a.mask, b.mask) &&
    own.length === others.length &&
    own.every(({ x, y, drawn }, index) => {
      const other = others[index] as Child;
      return x === other.x && y === other.y && looksAlike(drawn, other.drawn);
    })
  );
}

export interface PaintedText {
  readonly drawn: Drawn;
  /** Where each displayable in it stands. They may move, so they are no part of the picture. */
  readonly slots: readonly { readonly index: number; readonly area: Rect }[];
  /** Where a next glyph would stand, and the top of its line. */
  readonly end: readonly [x: number, top: number];
}
