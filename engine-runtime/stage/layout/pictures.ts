import {
  at,
  type Child,
  cropped,
  type Drawn,
  NOTHING,
  pictured,
  placed,
  stretched,
} from "../drawn.ts";
import type { ShapeOf } from "../frame/shapes.ts";
import { type Drawing, redrawAt, type Space } from "./drawing.ts";

const MOST_TILES = 4000;

/** The parts of a frame along one axis: where each comes from, and where it goes. */
function strips(
  source: number,
  target: number,
  before: number,
  after: number,
  tiles: boolean,
): number[][] {
  const squeeze = Math.min(1, Math.max(0, Math.min(source - 2, target)) / (before + after || 1));
  const first = Math.floor(before * squeeze);
  const last = Math.floor(after * squeeze);
  const middle = source - first - last;
  const span = target - first - last;
  const count = tiles ? Math.min(Math.ceil(span / middle), Math.sqrt(MOST_TILES)) : 0;
  const repeats = Array.from({ length: count }, (_, index) => {
    const size = Math.min(middle, span - index * middle);
    return [first, size, first + index * middle, size];
  });
  const all = [
    [0, first, 0, first],
    ...(tiles ? repeats : [[first, middle, first, span]]),
    [source - last, last, target - last, last],
  ];
  return all.filter(([, from = 0, , to = 0]) => from > 0 && to > 0);
}

export function drawFrame(
  { child, borders, tile }: ShapeOf<"frame">,
  room: Space,
  drawing: Drawing,
): Drawn {
  const width = Math.max(room.width, room.leastWidth);
  const height = Math.max(room.height, room.leastHeight);
  if (child.kind === "missing") return { width, height, paint: { color: "#39415599" } };
  const source = drawing.draw(child, width, height);
  if (child.kind === "null" || child.kind === "solid") return { ...source, width, height };
  const children: Child[] = [];
  for (const [x = 0, across = 0, toX = 0, toWidth = 0] of strips(
    source.width,
    width,
    borders[0],
    borders[2],
    tile,
  )) {
    for (const [y = 0, down = 0, toY = 0, toHeight = 0] of strips(
      source.height,
      height,
      borders[1],
      borders[3],
      tile,
    )) {
      children.push(
        at(
          toX,
          toY,
          stretched(cropped(source, { x, y, width: across, height: down }), toWidth, toHeight),
        ),
      );
    }
  }
  return { width, height, children };
}

/** A labelled stand-in, so that a story plays before its art exists. Its name hints at its size. */
export function drawMissing({ label }: ShapeOf<"missing">, room: Space, drawing: Drawing): Drawn {
  const isBackdrop = /(^|[\s/_])(bg|cg|scene|background)s?([\s/_.\d]|$)/i.test(label);
  const isPart = /^gui\//.test(label) || room.height < drawing.resources.screen.height;
  const { width, height } =
    isBackdrop || isPart
      ? room
      : { width: Math.round(room.height * 0.42), height: Math.round(room.height * 0.85) };
  const hue =
    [...(label.split(" ")[isBackdrop ? 1 : 0] ?? "")].reduce(
      (sum, letter) => sum * 7 + (letter.codePointAt(0) ?? 0),
      0,
    ) % 360;
  const size = Math.max(12, Math.round(drawing.resources.screen.height / (isPart ? 48 : 28)));
  const look = {
    fonts: [],
    size,
    color: "#ffffffcc",
    outlines: [],
    textalign: 0.5,
    xpos: [0, 0.5],
    xanchor: [0, 0.5],
    ypos: [0, 0.12],
  } as const;
  const words = drawing.draw(
    { kind: "text", parts: [label], key: `missing ${label}`, speed: 0, spoken: false, ...look },
    width - 16,
    height,
  );
  const color = `hsla(${hue}, 22%, ${isBackdrop ? 24 : 38}%, ${isPart ? 0.55 : 1})`;
  return {
    width,
    height,
    paint: { color },
    children: [placed(words, { x: 0, y: 0, width, height })],
  };
}

export function drawImage({ path, scale }: ShapeOf<"image">, room: Space, drawing: Drawing): Drawn {
  const picture = drawing.resources.image(path);
  return picture
    ? pictured(picture, picture.width * scale, picture.height * scale)
    : drawMissing({ kind: "missing", label: path }, room, drawing);
}

export function drawMovie(shape: ShapeOf<"movie">, room: Space, drawing: Drawing): Drawn {
  const video = drawing.resources.movie(shape.path);
  if (!video) return drawMissing({ kind: "missing", label: shape.path }, room, drawing);
  if (!video.ended) redrawAt(drawing, drawing.now);
  return pictured(
    video,
    ...(shape.size ?? [video.videoWidth, video.videoHeight]),
    video.currentTime,
  );
}

export function drawThumbnail(
  { slot, width, height }: ShapeOf<"thumbnail">,
  drawing: Drawing,
): Drawn {
  const picture = drawing.resources.thumbnail(slot);
  return picture ? pictured(picture, width, height) : { ...NOTHING, width, height };
}
