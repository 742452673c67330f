import { type Drawn, wordsIn } from "../drawn.ts";
import type { ShapeOf } from "../frame/shapes.ts";
import type { Link, TextLook } from "../frame/text-look.ts";
import type { Assets } from "../resources.ts";

export interface Glyph {
  readonly text: string;
  readonly look: TextLook & { alpha: number; raised?: boolean; link?: Link };
  /** In the form of a canvas's `font`. */
  readonly font: string;
  readonly advance: number;
  readonly ascent: number;
  readonly height: number;
  /** The seconds that typing it takes. */
  readonly seconds: number;
  /** For a displayable: its index among those of the text, and the words that it shows. */
  readonly image?: { readonly index: number; readonly words: string };
}

export interface Glyphs {
  readonly glyphs: readonly Glyph[];
  /** Where typing waits, by the index of the next glyph: for some seconds, or for a click. */
  readonly stops: ReadonlyMap<number, number>;
  /** How many glyphs show at once. */
  readonly fast: number;
  /** How long after its last glyph the line goes on by itself. */
  readonly autoAdvanceDelay: number | null;
}

let characters: Intl.Segmenter | undefined;
/** Letters of these scripts change with their neighbours, so a whole word is one glyph. */
const JOINED = /([\u0590-\u0dff]+(?: +[\u0590-\u08ff]+)*)/;
const FLAGS: Record<string, keyof TextLook> = {
  b: "bold",
  i: "italic",
  u: "underline",
  s: "strikethrough",
};

const adjusted = (value: string, now: number): number =>
  value.startsWith("*")
    ? now * Number(value.slice(1))
    : /^[+-]/.test(value)
      ? now + Number(value)
      : Number(value);

type Look = Glyph["look"] & { speed: number; hidden?: boolean };

function lookInside(tag: string, value: string, look: Look): Partial<Look> | null {
  const flag = Object.hasOwn(FLAGS, tag) && FLAGS[tag];
  if (flag) return { [flag]: true };
  if (tag === "plain")
    return { bold: false, italic: false, underline: false, strikethrough: false };
  if (tag === "size") return { size: adjusted(value, look.size) || look.size };
  if (tag === "alpha") return { alpha: adjusted(value, look.alpha) };
  if (tag === "cps") return { speed: adjusted(value, look.speed) || 0 };
  if (tag === "k") return { kerning: Number(value) || 0 };
  if (tag === "outlinecolor")
    return {
      outlines: look.outlines.map(([size, , x, y]) => [size, value.replace(/^#?/, "#"), x, y]),
    };
  if (tag === "rt" || tag === "art") return { size: look.size / 2, raised: true };
  if (tag === "alt") return { hidden: true };
  return ["", "a", "color", "font", "rb", "noalt"].includes(tag) ? {} : null;
}

export function glyphsOf(
  shape: ShapeOf<"text">,
  resources: Assets,
  images: readonly Drawn[],
): Glyphs {
  characters ??= new Intl.Segmenter(undefined, { granularity: "grapheme" });
  const segmenter = characters;
  let nextImage = 0;
  const found = {
    glyphs: [] as Glyph[],
    stops: new Map<number, number>(),
    fast: 0,
    autoAdvanceDelay: null as number | null,
  };
  const looks: (Look & { tag?: string })[] = [
    { ...shape, alpha: 1, speed: shape.speed * (shape.slow_cps_multiplier ?? 1) },
  ];
  const add = (text: string, own: Partial<Glyph> = {}): void => {
    const look = looks.at(-1) as Look;
    if (look.hidden) return;
    const { font, ascent, height, advance } = resources.fonts.measure(
      look,
      text,
      found.glyphs.at(-1)?.text ?? "",
    );
    const previous = found.glyphs.at(-1);
    if (previous && advance.kerning)
      found.glyphs[found.glyphs.length - 1] = {
        ...previous,
        advance: previous.advance + advance.kerning,
      };
    const seconds = look.speed > 0 ? 1 / look.speed : 0;
    found.glyphs.push({
      text,
      look,
      font,
      ascent,
      height,
      seconds,
      advance: text === "\n" ? 0 : advance.own + (look.kerning ?? 0),
      ...own,
    });
  };
  for (const part of shape.parts) {
    if (typeof part === "string") {
      part.split(JOINED).forEach((piece, index) => {
        for (const text of index % 2
          ? [piece]
          : Array.from(segmenter.segment(piece), ({ segment }) => segment))
          add(text);
      });
    } else if ("image" in part) {
      const drawn = images[nextImage] as Drawn;
      const image = { index: nextImage++, words: wordsIn(drawn) };
      add("\ufffc", { image, advance: drawn.width, ascent: 0, height: drawn.height });
    } else {
      const { tag, value } = part;
      const seconds = value === "" ? Infinity : Number(value);
      if (tag === "done") break;
      if (tag === "w" || tag === "p") found.stops.set(found.glyphs.length, seconds);
      if (tag === "p") add("\n");
      if (tag === "fast")
        Object.assign(found, { fast: found.glyphs.length, autoAdvanceDelay: null });
      if (tag === "nw") found.autoAdvanceDelay = Number(value);
      if (tag === "space") add("\u00a0", { advance: Number(value) || 0 });
      if (tag === "vspace") add("\n", { height: Number(value) || 0 });
      const look = looks.at(-1) as Look;
      const inside = lookInside(tag, value, look);
      if (inside)
        looks.push({ ...look, ...inside, ...part.look, link: part.link ?? look.link, tag });
      else if (tag === `/${looks.at(-1)?.tag}`) looks.pop();
    }
  }
  return found;
}
