import type { TextLook } from "../frame/text-look.ts";
import type { Glyph } from "./glyphs.ts";

export interface PlacedGlyph {
  readonly glyph: Glyph;
  readonly x: number;
  readonly baseline: number;
  /** Of its line. */
  readonly top: number;
}

/** A line may break on either side of these, and of a displayable. */
const WIDE = /[\ufffc\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const NEVER_FIRST =
  /[\s,.!?:;)\]}%…‥’”、。，．：；！？）］｝〉》」』】〕ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/;
const NEVER_LAST = /[([{‘“（［｛〈《「『【〔]/;

function breaksBetween(before: string, after: string): boolean {
  if (before === " " || before === "\u200b") return after !== " ";
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
  return WIDE.test(before) || WIDE.test(after) || (/[-–—]/.test(before) && /\p{L}/u.test(after));
}

const advanceOf = ({ look, advance }: Glyph): number => (look.raised ? 0 : advance);

/** The spaces at which a line wraps take no room. Those that end a paragraph do. */
function widthOf(glyphs: readonly Glyph[], endsParagraph = false): number {
  const end = glyphs.findLastIndex(({ text }) => (endsParagraph || text !== " ") && text !== "\n");
  return glyphs.slice(0, end + 1).reduce((sum, glyph) => sum + advanceOf(glyph), 0);
}

/**
 * The fewest lines, and among those the most even ones. Only a subtitle counts its last line in
 * that.
 */
function brokenParagraph(glyphs: readonly Glyph[], room: number, look: TextLook): Glyph[][] {
  const starts = [...glyphs.keys()].filter(
    (index) =>
      index === 0 || breaksBetween(glyphs[index - 1]?.text ?? "", glyphs[index]?.text ?? ""),
  );
  const ends = [...starts, glyphs.length];
  const best = [{ cost: 0, from: 0 }];
  for (let end = 1; end < ends.length; end++) {
    const own = { cost: Infinity, from: end - 1 };
    for (let from = end - 1; from >= 0; from--) {
      const spare =
        room -
        ((from === 0 ? look.first_indent : look.rest_indent) ?? 0) -
        widthOf(glyphs.slice(ends[from], ends[end]));
      if (spare < 0 && from < end - 1) break;
      const isFree = end === ends.length - 1 && look.layout !== "subtitle";
      const raggedness = look.layout === "greedy" ? -from : isFree ? 0 : spare ** 2;
      const cost = (best[from]?.cost ?? 0) + 1e8 + raggedness;
      if (cost < own.cost) Object.assign(own, { cost, from });
    }
    best.push(own);
  }
  const lines: Glyph[][] = [];
  for (let end = ends.length - 1; end > 0; end = best[end]?.from ?? 0)
    lines.unshift(glyphs.slice(ends[best[end]?.from ?? 0], ends[end]));
  return lines;
}

export function layOutText(
  glyphs: readonly Glyph[],
  look: TextLook,
  room: number,
  emptyHeight: number,
): { glyphs: PlacedGlyph[]; width: number; height: number } {
  const paragraphs: Glyph[][] = [[]];
  for (const glyph of glyphs) {
    paragraphs.at(-1)?.push(glyph);
    if (glyph.text === "\n") paragraphs.push([]);
  }
  const lines = paragraphs.flatMap((paragraph) => {
    const broken =
      look.layout === "nobreak" || paragraph.length === 0
        ? [paragraph]
        : brokenParagraph(paragraph, room, look);
    return broken.map((own, index) => ({
      own,
      indent: (index === 0 ? look.first_indent : look.rest_indent) ?? 0,
      isLast: index === broken.length - 1,
    }));
  });
  const width = Math.ceil(
    Math.max(
      look.min_width ?? 0,
      ...lines.map(({ own, indent, isLast }) => indent + widthOf(own, isLast)),
    ),
  );
  const placed: PlacedGlyph[] = [];
  let top = 0;
  for (const { own, indent, isLast } of lines) {
    const ascent = Math.max(0, ...own.map((glyph) => glyph.ascent));
    const spare = width - indent - widthOf(own, isLast);
    const spaces =
      look.justify && !isLast ? own.slice(0, -1).filter(({ text }) => text === " ").length : 0;
    let x = indent + (spaces ? 0 : Math.trunc(spare * (look.textalign ?? 0)));
    let raisedAt = 0;
    top += look.line_leading ?? 0;
    own.forEach((glyph, index) => {
      // Ruby text ends above the end of the text before it.
      if (glyph.look.raised && !own[index - 1]?.look.raised) {
        const end = own.findIndex((later, place) => place > index && !later.look.raised);
        raisedAt =
          x -
          own
            .slice(index, end < 0 ? undefined : end)
            .reduce((sum, { advance }) => sum + advance, 0);
      }
      placed.push({
        glyph,
        x: Math.round(glyph.look.raised ? raisedAt : x),
        top,
        baseline: top + (glyph.look.raised ? 0 : ascent),
      });
      raisedAt += glyph.advance;
      x += advanceOf(glyph) + (spaces && glyph.text === " " ? spare / spaces : 0);
    });
    top +=
      (own.length === 0 ? emptyHeight : Math.max(...own.map((glyph) => glyph.height))) +
      (look.line_spacing ?? 0);
  }
  return { glyphs: placed, width, height: top - Math.min(0, look.line_spacing ?? 0) };
}
