import { at, type Drawn, pictured } from "../drawn.ts";
import type { ShapeOf } from "../frame.ts";
import { type Drawing, type Room, wake } from "../layout/drawing.ts";
import { type Glyphs, glyphsOf } from "./glyphs.ts";
import { layOutText, type PlacedGlyph } from "./lines.ts";
import { Typing } from "./typing.ts";

const MOST_CANVAS_PIXELS = 8192;

function paintGlyphs(context: CanvasRenderingContext2D, glyphs: readonly PlacedGlyph[], outlines: number): void {
  context.lineJoin = "round";
  for (let pass = 0; pass <= outlines; pass++) {
    for (const { glyph, x, baseline } of glyphs) {
      const { look, font, text, advance } = glyph;
      const [size, color, across, down] = look.outlines[pass] ?? [0, look.color, 0, 0];
      if (glyph.image || text === "\n" || (pass < outlines && !look.outlines[pass])) continue;
      Object.assign(context, {
        font,
        fillStyle: color,
        strokeStyle: color,
        lineWidth: size * 2,
        globalAlpha: look.alpha,
      });
      if (size > 0) context.strokeText(text, x + across, baseline + down);
      context.fillText(text, x + across, baseline + down);
      const rule = (y: number): void => context.fillRect(x + across, y + down, advance, Math.max(1, look.size / 18));
      if (look.underline) rule(baseline + look.size / 12);
      if (look.strikethrough) rule(baseline - look.size / 3.5);
    }
  }
}

function painted(shape: ShapeOf<"text">, { glyphs }: Glyphs, shown: number, room: Room, drawing: Drawing): Drawn {
  const { outlines } = shape;
  // The engine counts outlines and shadows in a text's size.
  const reach = (axis: 2 | 3, sign: number): number =>
    Math.max(0, ...outlines.map((outline) => outline[0] + sign * outline[axis]));
  const [left, top, right, bottom] = [reach(2, -1), reach(3, -1), reach(2, 1), reach(3, 1)];
  const wrapAt = shape.vertical ? 0 : room.width - left - right;
  const laid = layOutText(glyphs, shape, wrapAt, drawing.resources.fonts.measure(shape, " ", "").height);
  const [width, height] = [laid.width + left + right, laid.height + top + bottom];
  const bleed = Math.ceil(shape.size / 2) + Math.max(left, top, right, bottom);
  const scale = Math.min(drawing.sharpness, MOST_CANVAS_PIXELS / (Math.max(width, height) + 2 * bleed));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.ceil((width + 2 * bleed) * scale),
    height: Math.ceil((height + 2 * bleed) * scale),
  });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(scale, 0, 0, scale, (bleed + left) * scale, (bleed + top) * scale);
  const visible = laid.glyphs.slice(0, shown);
  paintGlyphs(context, visible, Math.max(0, ...glyphs.map(({ look }) => look.outlines.length)));
  const images = visible.flatMap(({ glyph: { image }, x, baseline }) =>
    image ? [at(left + x, top + baseline - image.height, image)] : [],
  );
  const words = glyphs.map(({ text, image }) => (image ? "" : text)).join("");
  return {
    width,
    height,
    words,
    children: [at(-bleed, -bleed, pictured(canvas, canvas.width / scale, canvas.height / scale)), ...images],
  };
}

const signatures = new WeakMap<object, string>();

export function drawText(shape: ShapeOf<"text">, room: Room, drawing: Drawing): Drawn {
  const { memory, resources, now } = drawing;
  const signature = signatures.get(shape) ?? JSON.stringify({ ...shape, key: null });
  signatures.set(shape, signature);
  const glyphs = (): Glyphs => glyphsOf(shape, resources, (image) => drawing.draw(image, room.width, room.height));
  const isTyped = (shape.spoken || shape.speed > 0) && drawing.event !== "old";
  const typing = isTyped
    ? memory.typings.get(shape.key + signature, () => new Typing(glyphs(), now, shape.spoken))
    : null;
  if (typing) wake(drawing, typing.advance(now));
  if (typing && shape.spoken) drawing.spoken = typing;
  const shown = typing && !typing.isDone ? typing.shown : Infinity;
  const key = `${signature} ${room.width} ${shown} ${drawing.sharpness}`;
  return { ...memory.texts.get(key, () => painted(shape, typing?.text ?? glyphs(), shown, room, drawing)), shape };
}
