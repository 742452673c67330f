/** The characters that a font has, as the first and last code point of each run, in order. */
export type CharacterRuns = readonly (readonly [first: number, last: number])[];

const COLLECTION = 0x74746366;
const CMAP = 0x636d6170;
const FONT_KINDS = [0x00010000, 0x4f54544f, 0x74727565];

export const isFontPath = (path: string): boolean => /\.(ttf|otf|ttc|otc)$/i.test(path);

/** Format 4, which holds the first 65,536 code points. Glyph 0 is the box of a missing letter. */
function* shortCodes(view: DataView, start: number): Iterable<readonly [number, number]> {
  const size = view.getUint16(start + 6);
  for (let at = start + 14; at < start + 14 + size; at += 2) {
    const last = Math.min(view.getUint16(at), 0xfffe);
    const first = view.getUint16(at + size + 2);
    const delta = view.getUint16(at + size * 2 + 2);
    const pointer = at + size * 3 + 2;
    const offset = view.getUint16(pointer);
    // Segments are in order and apart, which also bounds the work that a damaged file can cause.
    if (at > start + 14 && first <= view.getUint16(at - 2)) continue;
    for (let code = first; code <= last; code++) {
      const listed = offset === 0 ? code : view.getUint16(pointer + offset + (code - first) * 2);
      if ((offset === 0 || listed !== 0) && (listed + delta) % 0x10000 !== 0) yield [code, code];
    }
  }
}

/** Format 12, which holds any code point. */
function* longCodes(view: DataView, start: number): Iterable<readonly [number, number]> {
  for (let group = 0; group < view.getUint32(start + 12); group++)
    yield [view.getUint32(start + 16 + group * 12), view.getUint32(start + 20 + group * 12)];
}

function unicodeCodes(view: DataView): Iterable<readonly [number, number]> | undefined {
  const font = view.getUint32(0) === COLLECTION ? view.getUint32(12) : 0;
  if (!FONT_KINDS.includes(view.getUint32(font))) return undefined;
  const tables = Array.from({ length: view.getUint16(font + 4) }, (_, at) => font + 12 + at * 16);
  const entry = tables.find((at) => view.getUint32(at) === CMAP);
  if (entry === undefined) return undefined;
  const cmap = view.getUint32(entry + 8);
  const maps = Array.from({ length: view.getUint16(cmap + 2) }, (_, at) => cmap + 4 + at * 8)
    .filter((at) => view.getUint16(at) === 0 || [0x30001, 0x3000a].includes(view.getUint32(at)))
    .map((at) => cmap + view.getUint32(at + 4));
  const long = maps.find((at) => view.getUint16(at) === 12);
  if (long !== undefined) return longCodes(view, long);
  const short = maps.find((at) => view.getUint16(at) === 4);
  return short === undefined ? undefined : shortCodes(view, short);
}

/** Reads a TrueType or OpenType file, or the first font of a collection. Undefined for any other. */
export function fontCharacters(bytes: Uint8Array): CharacterRuns | undefined {
  const runs: [number, number][] = [];
  try {
    const codes = unicodeCodes(new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    if (!codes) return undefined;
    for (const [first, last] of codes) {
      const before = runs.at(-1);
      if (before?.[1] === first - 1) before[1] = last;
      else runs.push([first, last]);
    }
  } catch (error) {
    // The file is cut short, or points outside itself.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return runs;
}

export function hasCharacter(runs: CharacterRuns, character: string): boolean {
  const code = character.codePointAt(0) ?? 0;
  let low = 0;
  for (let high = runs.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((runs[middle]?.[1] ?? 0) < code) low = middle + 1;
    else high = middle;
  }
  return (runs[low]?.[0] ?? Infinity) <= code;
}
