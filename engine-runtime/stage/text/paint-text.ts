import { groupBy } from "../../../graph-model/index.ts";
import { at, type Child, type PaintedText, pictured } from "../drawn.ts";
import type { ShapeOf } from "../frame/shapes.ts";
import type { Drawing, Space } from "../layout/drawing.ts";
import type { Glyphs } from "./glyphs.ts";
import { layOutText, type PlacedGlyph } from "./lines.ts";

const linkKey = ({ key }: ShapeOf<"text">, widget: number): string => `${key} link ${widget}`;

/** One area for each line that a link runs over. */
function linksIn(
  shape: ShapeOf<"text">,
  glyphs: readonly PlacedGlyph[],
  left: number,
  top: number,
): Child[] {
  const linked = glyphs.filter(({ glyph }) => glyph.look.link);
  const wordsOf = (own: readonly PlacedGlyph[]): string =>
    own.map(({ glyph }) => glyph.text).join("");
  return [
    ...groupBy(linked, ({ glyph, baseline }) => `${glyph.look.link?.widget} ${baseline}`).values(),
  ].map((run) => {
    const { glyph, x, baseline } = run[0] as PlacedGlyph;
    const last = run.at(-1) as PlacedGlyph;
    const widget = glyph.look.link?.widget ?? 0;
    return at(left + x, top + baseline - glyph.ascent, {
      width: last.x + last.glyph.advance - x,
      height: glyph.height,
      words: wordsOf(linked.filter((one) => one.glyph.look.link === glyph.look.link)),
      shape: { kind: "link", widget, key: linkKey(shape, widget) },
    });
  });
}

const MOST_CANVAS_PIXELS = 8192;

function paintGlyphs(
  context: CanvasRenderingContext2D,
  glyphs: readonly PlacedGlyph[],
  outlines: number,
): void {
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
      const rule = (y: number): void =>
        context.fillRect(x + across, y + down, advance, Math.max(1, look.size / 18));
      if (look.underline) rule(baseline + look.size / 12);
      if (look.strikethrough) rule(baseline - look.size / 3.5);
    }
  }
}

export function paintText(
  shape: ShapeOf<"text">,
  { glyphs }: Glyphs,
  shown: number,
  room: Space,
  drawing: Drawing,
): PaintedText {
  const { outlines } = shape;
  // The engine counts outlines and shadows in a text's size.
  const reach = (axis: 2 | 3, sign: number): number =>
    Math.max(0, ...outlines.map((outline) => outline[0] + sign * outline[axis]));
  const left = reach(2, -1);
  const top = reach(3, -1);
  const right = reach(2, 1);
  const bottom = reach(3, 1);
  const wrapAt = shape.vertical ? 0 : room.width - left - right;
  const laid = layOutText(
    glyphs,
    shape,
    wrapAt,
    drawing.resources.fonts.measure(shape, " ", "").height,
  );
  const width = laid.width + left + right;
  const height = laid.height + top + bottom;
  if (drawing.resolution === 0) return { drawn: { width, height }, slots: [], end: [0, 0] };
  const bleed = Math.ceil(shape.size / 2) + Math.max(left, top, right, bottom);
  const scale = Math.min(
    drawing.resolution,
    MOST_CANVAS_PIXELS / (Math.max(width, height) + 2 * bleed),
  );
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.ceil((width + 2 * bleed) * scale),
    height: Math.ceil((height + 2 * bleed) * scale),
  });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(scale, 0, 0, scale, (bleed + left) * scale, (bleed + top) * scale);
  const visible = laid.glyphs.slice(0, shown);
  const lit = visible.map((one) => {
    const { link } = one.glyph.look;
    if (!link || drawing.stageState.hovered !== linkKey(shape, link.widget)) return one;
    return { ...one, glyph: { ...one.glyph, look: { ...one.glyph.look, color: link.hoverColor } } };
  });
  paintGlyphs(context, lit, Math.max(0, ...glyphs.map(({ look }) => look.outlines.length)));
  const slots = visible.flatMap(({ glyph: { image, advance }, x, top: y, baseline }) => {
    const area = { x: left + x, y: top + y, width: advance, height: baseline - y };
    return image ? [{ index: image.index, area }] : [];
  });
  const words = glyphs.map(({ text, image }) => image?.words ?? text).join("");
  const picture = at(-bleed, -bleed, pictured(canvas, canvas.width / scale, canvas.height / scale));
  const last = visible.findLast(({ glyph }) => glyph.text !== "\n");
  return {
    drawn: {
      width,
      height,
      words,
      children: [picture, ...linksIn(shape, visible, left, top)],
    },
    slots,
    end: last ? [left + last.x + last.glyph.advance, top + last.top] : [0, 0],
  };
}
