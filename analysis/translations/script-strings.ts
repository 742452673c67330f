import {
  childrenOf,
  type Expression,
  expressionsIn,
  isTranslationPath,
  parsePython,
  perSection,
  proseValue,
  type Story,
  stringValue,
  textOf,
  tokenize,
  withoutContext,
} from "../../graph-model/index.ts";
import { fixedPieces, sectionIndex } from "../../language/index.ts";

/** A shorter piece, such as a space or a full stop, says nothing about the string it is part of. */
const SHORTEST_PIECE = 4;

/** Strings that Python joins, as their pieces. Null is a piece that only playing can tell. */
function joinedStrings(node: Expression): (string | null)[][] {
  if (node.kind === "string") return node.parts.length > 1 ? [[textOf(node)]] : [];
  const inner = childrenOf(node).flatMap(joinedStrings);
  const isSum = node.kind === "operation" && node.operators.every((sign) => sign === "+");
  return isSum ? [node.items.map(textOf), ...inner] : inner;
}

const stringsWrittenIn = perSection((section) => {
  const whole = new Set<string>();
  const partial: (string | null)[][] = [];
  if (isTranslationPath(section.file)) return { whole, partial };
  const add = (value: string): unknown => whole.add(value).add(withoutContext(value));
  for (const { type, text } of tokenize(section.text)) {
    if (type !== "string") continue;
    add(stringValue(text) ?? "");
    add(proseValue(text.slice(1, -1)));
  }
  const { literals } = sectionIndex(section);
  // The engine translates a string before it fills in its [fields], but after Python's formats.
  for (const { value, isPartial } of literals) {
    const pieces = isPartial && !value.includes("[") ? fixedPieces(value) : [];
    if (pieces.length > 1 && pieces.join("").length >= SHORTEST_PIECE) partial.push(pieces);
  }
  for (const { code } of new Set(literals.map(({ snippet }) => snippet)))
    for (const pieces of expressionsIn(parsePython(code)).flatMap(joinedStrings)) {
      if (!pieces.includes(null)) add(pieces.join(""));
      else if (pieces.join("").length >= SHORTEST_PIECE) partial.push(pieces);
    }
  return { whole, partial };
});

const fits = (text: string, pieces: readonly (string | null)[]): boolean =>
  text.startsWith(pieces[0] ?? "") &&
  text.endsWith(pieces.at(-1) ?? "") &&
  pieces.every((piece) => text.includes(piece ?? ""));

/** Whether a script spells a string out, or joins pieces that could make it. */
export const mayShowString = (story: Story, text: string): boolean =>
  [...story.sections.values()].some((section) => {
    const { whole, partial } = stringsWrittenIn(section);
    return whole.has(text) || partial.some((pieces) => fits(text, pieces));
  });
