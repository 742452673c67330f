import { type Drawn, placed, wordsIn } from "../drawn.ts";
import type { ShapeOf } from "../frame/shapes.ts";
import { type Drawing, redrawAt, type Space } from "../layout/drawing.ts";
import { type Glyphs, glyphsOf } from "./glyphs.ts";
import { paintText } from "./paint-text.ts";
import { Typing } from "./typing.ts";

const signatures = new WeakMap<object, string>();

export function drawText(shape: ShapeOf<"text">, room: Space, drawing: Drawing): Drawn {
  const { stageState, resources, now } = drawing;
  const signature = signatures.get(shape) ?? JSON.stringify({ ...shape, key: null });
  signatures.set(shape, signature);
  const images = shape.parts.flatMap((part) =>
    typeof part === "object" && "image" in part
      ? [drawing.draw(part.image, room.width, shape.size)]
      : [],
  );
  const glyphs = (): Glyphs => glyphsOf(shape, resources, images);
  const isTyped = (shape.spoken || shape.speed > 0) && drawing.event !== "old";
  const typing = isTyped
    ? stageState.typings.get(shape.key + signature, () => new Typing(glyphs(), now, shape.spoken))
    : null;
  if (typing) redrawAt(drawing, typing.advance(now));
  if (typing && shape.spoken) drawing.spoken = typing;
  const shown = typing && !typing.isDone ? typing.shown : Infinity;
  // A link is known by its text's key, so equal texts can share a picture only if they have none.
  const hasLinks = shape.parts.some((part) => typeof part === "object" && "link" in part);
  const sizes = images.map((image) => [image.width, image.height, wordsIn(image)]);
  const key = `${signature} ${sizes} ${room.width} ${shown} ${drawing.resolution} ${hasLinks && shape.key + stageState.hovered}`;
  const { drawn, slots, end } = stageState.texts.get(key, () =>
    paintText(shape, (images.length === 0 && typing?.text) || glyphs(), shown, room, drawing),
  );
  const children = [
    ...(drawn.children ?? []),
    ...slots.map(({ index, area }) => placed(images[index] as Drawn, area)),
  ];
  const [atEnd, atPause, atTimedPause] = shape.marks ?? [];
  const mark = typing?.isDone
    ? atEnd
    : typing?.pause === Infinity
      ? atPause
      : typing?.pause
        ? atTimedPause
        : null;
  if (!mark) return { ...drawn, shape, children };
  const own = { ...drawing.draw(mark, room.width, shape.size), inert: true };
  const after = placed(own, {
    x: end[0],
    y: end[1],
    width: own.width,
    height: Math.max(own.height, shape.size),
  });
  return { ...drawn, shape, children: [...children, after] };
}
