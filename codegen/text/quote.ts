import { proseValue, type SourceUnit, sourceUnits } from "../../graph-model/index.ts";
import { type Splice, spliceBetween } from "../../importer/index.ts";

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * Engines before 8.1 turn every kind of whitespace into a plain space, unless it is written as an
 * escape.
 */
const UNSEEN = /\p{Cc}|[^\S ]/u;

/** The inside of a string literal from which the engine reads `value`. */
export function escapeProse(value: string, quote: string): string {
  const escaped = value.replace(/[\\"'`\p{Cc}]|[^\S ]|(?<= ) /gu, (character) => {
    if (character === "\n") return "\\n";
    if (UNSEEN.test(character)) return unicodeEscape(character);
    return /["'`]/.test(character) && character !== quote[0] ? character : `\\${character}`;
  });
  // The engine trims each paragraph of a monologue before it reads the escapes.
  return quote.length === 3
    ? escaped.replace(/^ |(?<= |0020)\\ $| $/g, unicodeEscape(" "))
    : escaped;
}

export const quoteProse = (value: string, quote = '"'): string =>
  quote + escapeProse(value, quote) + quote;

/** JSON's escapes are all valid in Python. */
export const pythonString = (value: string): string => JSON.stringify(value);

/** For each offset in a string's value, its end included, the offset in its source. */
export function sourceOffsets(source: string): number[] {
  const offsets = [0];
  let end = 0;
  for (const { text, value } of sourceUnits(source)) {
    end += text.length;
    for (let count = value.length; count > 0; count--) offsets.push(end);
  }
  return offsets;
}

const joined = (units: readonly SourceUnit[], key: keyof SourceUnit): string =>
  units.map((unit) => unit[key]).join("");

/**
 * The first units that fit in `room` characters of the value, less those at the end that have to be
 * rewritten.
 */
function unitsToKeep(
  units: readonly SourceUnit[],
  room: number,
  mustRewrite: (unit: SourceUnit) => boolean,
): SourceUnit[] {
  let used = 0;
  const whole = units.filter((unit) => {
    used += unit.value.length;
    return used <= room;
  });
  return whole.slice(0, whole.findLastIndex((unit) => !mustRewrite(unit)) + 1);
}

/**
 * The change that makes a string's source mean `value`. It keeps the line breaks and escapes of the
 * rest, and never cuts an escape in two. `untouched` says how many characters follow the caret,
 * which tells which "l" of "ll" is new. With `start`, all from there up to those is replaced, even
 * where it reads the same: "April" typed over "August" has an A of its own.
 */
export function rewordSource(
  source: string,
  value: string,
  quote: string,
  untouched = 0,
  start?: number,
): Splice {
  const units = sourceUnits(source);
  const before = joined(units, "value");
  const suffix =
    untouched > 0 && before.endsWith(value.slice(-untouched))
      ? Math.min(untouched, value.length)
      : 0;
  const least = spliceBetween(
    before.slice(0, before.length - suffix),
    value.slice(0, value.length - suffix),
  );
  const change =
    start === undefined || suffix !== untouched
      ? least
      : { from: Math.min(least.from, start), to: before.length - suffix };
  const isEscapedSpace = ({ text, value }: SourceUnit): boolean =>
    value === " " && text[0] === "\\";
  const isSpace = (unit: SourceUnit): boolean => unit.value === " ";
  const attempts = [
    [isEscapedSpace, 1],
    [isSpace, 1],
    [isSpace, quote.length],
  ] as const;
  for (const [mustRewrite, quoteLength] of attempts) {
    const head = unitsToKeep(units, change.from, mustRewrite);
    const tail = unitsToKeep(units.toReversed(), before.length - change.to, mustRewrite).reverse();
    const middle = value.slice(
      joined(head, "value").length,
      value.length - joined(tail, "value").length,
    );
    let from = joined(head, "text").length;
    let to = source.length - joined(tail, "text").length;
    let insert = escapeProse(middle, quote.slice(0, quoteLength));
    const result = source.slice(0, from) + insert + source.slice(to);
    if (proseValue(quote.length === 3 ? result.trim() : result) !== value) continue;
    // A space that stays keeps its identity, and with it any caret that rests on it.
    if (from < to && source[from] === " " && insert[0] === " ") {
      from++;
      insert = insert.slice(1);
    }
    if (from < to && source[to - 1] === " " && /(?<!\\) $/.test(insert)) {
      to--;
      insert = insert.slice(0, -1);
    }
    return { from, to, insert };
  }
  return { from: 0, to: source.length, insert: escapeProse(value, quote) };
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
