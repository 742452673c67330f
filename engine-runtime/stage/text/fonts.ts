import plainUrl from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url";
import boldUrl from "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url";
import type { TextLook } from "../frame/text-look.ts";
import { BOLD, PLAIN } from "./hinted-widths.ts";

export interface Measure {
  readonly font: string;
  readonly ascent: number;
  readonly height: number;
  /** `kerning` goes to the glyph before. */
  readonly advance: { readonly own: number; readonly kerning: number };
}

const DEFAULT_FAMILY = "forkline-dejavu";
/** The units to an em of most fonts, so that their widths come out whole. */
const LARGE = 2048;
let families = 0;

let defaultFaces: Promise<FontFace>[] | undefined;

/** The font of a game that brings none, as in the engine. */
export async function loadDefaultFont(): Promise<void> {
  defaultFaces ??= [
    new FontFace(DEFAULT_FAMILY, `url(${plainUrl})`).load(),
    new FontFace(DEFAULT_FAMILY, `url(${boldUrl})`, { weight: "bold" }).load(),
  ];
  for (const face of await Promise.all(defaultFaces)) document.fonts.add(face);
}

/** The pixels that the engine's hinting adds to a glyph. They are known only for its own font. */
function hinting({ fonts, size, bold }: TextLook, text: string): number {
  const isPlain = (path: string): boolean => /(^|\/)DejaVuSans\.ttf$/i.test(path);
  const isBold = fonts.length === 0 ? bold : /(^|\/)DejaVuSans-Bold\.ttf$/i.test(fonts[0] ?? "");
  const changes = isBold ? BOLD[size] : fonts.every(isPlain) ? PLAIN[size] : undefined;
  return changes ? changes[0].split(text).length - changes[1].split(text).length : 0;
}

/** The game's fonts, measured in whole pixels as the engine's hinted text is. */
export class Fonts {
  private readonly faces = new Map<string, FontFace>();
  private readonly measures = new Map<string, Measure>();
  private readonly context = document
    .createElement("canvas")
    .getContext("2d") as CanvasRenderingContext2D;

  async load(path: string, bytes: ArrayBuffer): Promise<void> {
    const face = await new FontFace(`forkline-game-${families++}`, bytes).load();
    document.fonts.add(face);
    this.faces.set(path, face);
  }

  measure(look: TextLook, text: string, before: string): Measure {
    const { fonts, size, bold, italic } = look;
    const family = [
      ...fonts.flatMap((path) => this.faces.get(path)?.family ?? []),
      DEFAULT_FAMILY,
      "sans-serif",
    ].join();
    const sized = (pixels: number): string =>
      `${italic ? "italic " : ""}${bold ? "bold " : ""}${pixels}px ${family}`;
    const key = `${sized(size)}|${before}|${text}`;
    let found = this.measures.get(key);
    if (!found) {
      this.context.font = sized(LARGE);
      const own = this.context.measureText(text);
      const other = this.context.measureText(before);
      const both = this.context.measureText(before + text);
      const scale = size / LARGE;
      const ascent = Math.ceil(own.fontBoundingBoxAscent * scale);
      const kerning = (both.width - own.width - other.width) * scale;
      const advance = {
        own: Math.round(own.width * scale) + (text ? hinting(look, text) : 0),
        kerning: /\n/.test(before + text) ? 0 : kerning,
      };
      found = {
        font: sized(size),
        ascent,
        height: ascent + Math.ceil(own.fontBoundingBoxDescent * scale),
        advance,
      };
      this.measures.set(key, found);
    }
    return found;
  }

  close(): void {
    for (const face of this.faces.values()) document.fonts.delete(face);
  }
}
