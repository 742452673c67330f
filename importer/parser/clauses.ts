import type { Argument, ImageSpec, Parameter } from "../../graph-model/index.ts";
import { type Cursor, SyntaxFault } from "./cursor.ts";

function readList<Item>(cursor: Cursor, readItem: () => Item): Item[] | null {
  if (!cursor.symbol("(")) return null;
  const items: Item[] = [];
  while (!cursor.symbol(")")) {
    items.push(readItem());
    if (!cursor.symbol(",") && cursor.text[cursor.at] !== ")") cursor.fail("a comma or )");
  }
  return items;
}

export function readArguments(
  cursor: Cursor,
  onValue?: (value: string) => void,
): Argument[] | null {
  return readList(cursor, (): Argument => {
    const stars = cursor.symbol("**") ? "**" : cursor.symbol("*") ? "*" : "";
    const keyword = cursor.attempt(() => {
      const name = cursor.word();
      return name !== null && cursor.match(/=(?!=)/y) ? name : null;
    });
    const value = cursor.until(",)") || cursor.fail("an argument");
    onValue?.(value);
    return { keyword, stars, value };
  });
}

export function readParameters(cursor: Cursor): Parameter[] | null {
  return readList(cursor, (): Parameter => {
    const marker = (["**", "*", "/"] as const).find((symbol) => cursor.symbol(symbol)) ?? "";
    const name =
      cursor.name() ?? (marker === "*" || marker === "/" ? "" : cursor.fail("a parameter's name"));
    const fallback = cursor.symbol("=")
      ? cursor.until(",)").trim() || cursor.fail("a default value")
      : null;
    return { marker, name, fallback };
  });
}

function readCommaList(cursor: Cursor, read: () => string | null, what: string): string[] {
  const items = [read() ?? cursor.fail(what)];
  while (cursor.symbol(",")) {
    const item = read();
    if (item === null) break;
    items.push(item);
  }
  return items;
}

export const readTransforms = (cursor: Cursor): string[] =>
  readCommaList(cursor, () => cursor.expression(), 'a position or transform after "at"');

export function readImageWords(cursor: Cursor): string[] {
  const words: string[] = [];
  for (let word = cursor.imageWord(); word !== null; word = cursor.imageWord()) words.push(word);
  return words;
}

export function readImageSpec(cursor: Cursor): ImageSpec {
  const expression = cursor.oneOf(["expression", "image"])
    ? cursor.needExpression("expression")
    : null;
  const name = expression === null ? readImageWords(cursor) : [];
  if (expression === null) {
    if (name.length === 0) cursor.fail("an image's name");
    const parameter = cursor.expression({ inImage: true });
    if (parameter !== null) name.push(parameter);
  }
  const spec: { -readonly [Key in keyof ImageSpec]: ImageSpec[Key] } = {
    name,
    expression,
    alias: null,
    at: [],
    layer: null,
    zorder: null,
    behind: [],
  };
  const seen = new Set<string>();
  for (;;) {
    const clause = cursor.oneOf(["at", "as", "onlayer", "zorder", "behind"]);
    if (clause === null) return spec;
    if (seen.has(clause)) throw new SyntaxFault(`"${clause}" can be given only once.`);
    seen.add(clause);
    if (clause === "at") spec.at = readTransforms(cursor);
    else if (clause === "zorder") spec.zorder = cursor.needExpression(clause);
    else if (clause === "behind")
      spec.behind = readCommaList(cursor, () => cursor.imageWord(), 'a tag after "behind"');
    else
      spec[clause === "as" ? "alias" : "layer"] =
        cursor.imageWord() ?? cursor.fail(`a name after "${clause}"`);
  }
}

export const readTransition = (cursor: Cursor): string | null =>
  cursor.keyword("with") ? cursor.needExpression("with") : null;

/** Reads keyword clauses up to the end of the line. A flag takes no value. */
export function readOptions(
  cursor: Cursor,
  valued: readonly string[],
  flags: readonly string[],
): [string, string | null][] {
  const options: [string, string | null][] = [];
  while (!cursor.done) {
    const known = [...valued, ...flags];
    const word = cursor.oneOf(known) ?? cursor.fail(`${known.join(", ")} or the end of the line`);
    options.push([word, flags.includes(word) ? null : cursor.needExpression(word)]);
  }
  return options;
}
