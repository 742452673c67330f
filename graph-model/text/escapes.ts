/** A backslash with what it escapes. The groups are the digits of a `\u`, or else the character. */
export const BACKSLASH_ESCAPE = /\\(?:u([\da-fA-F]{1,4})|(.))/gs;
const MEANINGS: Readonly<Record<string, string>> = { "{": "{{", "[": "[[", "%": "%%", n: "\n" };

export function unescapeProse(source: string): string {
  if (!source.includes("\\")) return source;
  return source.replace(BACKSLASH_ESCAPE, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (MEANINGS[character] ?? character),
  );
}

/** What the engine reads from the inside of a string that is not raw. */
export const proseValue = (source: string): string =>
  unescapeProse(source.replace(/[ \n]{2,}|\n/g, " "));

/** A piece of a string's source that the engine reads as a whole. */
export interface SourceUnit {
  readonly text: string;
  readonly value: string;
}

const UNIT = new RegExp(`\\\\?[ \\n]+|${BACKSLASH_ESCAPE.source}|.`, "gsu");

/** Splits the inside of a string into runs of white space, escapes and single characters. */
export function sourceUnits(source: string): SourceUnit[] {
  const texts = source.match(UNIT) ?? [];
  return texts.map((text) => ({
    text,
    value: text.length > 1 || text === "\n" ? proseValue(text) : text,
  }));
}
