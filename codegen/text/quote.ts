import { proseValue } from "../../graph-model/index.ts";
import { spliceBetween } from "../../importer/index.ts";

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The inside of a string literal from which the engine reads `value`. */
export function escapeProse(value: string, quote: string): string {
  const escaped = value.replace(/[\\"'`\p{Cc}]|(?<= ) /gu, (character) => {
    if (character === "\n") return "\\n";
    if (/\p{Cc}/u.test(character)) return unicodeEscape(character);
    return /["'`]/.test(character) && character !== quote[0] ? character : `\\${character}`;
  });
  // The engine trims each paragraph of a monologue before it reads the escapes.
  return quote.length === 3 ? escaped.replace(/^\s|(?:\\ |\s)$/g, (space) => unicodeEscape(space.slice(-1))) : escaped;
}

export const quoteProse = (value: string, quote = '"'): string => quote + escapeProse(value, quote) + quote;

/** JSON's escapes are all valid in Python. */
export const pythonString = (value: string): string => JSON.stringify(value);

const UNIT = /\\?[ \n]+|\\u[\da-fA-F]{1,4}|\\.|./gsu;

/** Rewrites a string's source to mean `value`, and keeps the line breaks and escapes of the part that stays. */
export function rewordSource(source: string, value: string, quote: string): string {
  const units = (source.match(UNIT) ?? []).map((text) => ({ text, value: proseValue(text) }));
  const before = units.map((unit) => unit.value).join("");
  const change = spliceBetween(before, value);
  for (const overSpaces of [false, true]) {
    const kept = (list: typeof units, room: number): typeof units => {
      let used = 0;
      const whole = list.filter((unit) => {
        used += unit.value.length;
        return used <= room;
      });
      while (whole.at(-1)?.text.startsWith("\\u0020") || (overSpaces && whole.at(-1)?.value === " ")) whole.pop();
      return whole;
    };
    const [head, tail] = [kept(units, change.from), kept(units.toReversed(), before.length - change.to).reverse()];
    const join = (list: typeof units, key: "text" | "value"): string => list.map((unit) => unit[key]).join("");
    const middle = value.slice(join(head, "value").length, value.length - join(tail, "value").length);
    const result = join(head, "text") + escapeProse(middle, quote.charAt(0)) + join(tail, "text");
    if (proseValue(quote.length === 3 ? result.trim() : result) === value) return result;
  }
  return escapeProse(value, quote);
}
