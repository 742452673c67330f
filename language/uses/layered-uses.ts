import type { ParsedSection, Statement, StatementOf, Story } from "../../graph-model/index.ts";
import { declaredLayers } from "../layered-images.ts";
import type { Literal } from "../types.ts";
import { isOwnCode } from "../variables.ts";
import {
  type ImageUse,
  isCharactersName,
  isCharactersTag,
  isSureImage,
  spanOfWords,
} from "./image-uses.ts";
import { collectUses, type Mention, mention, SAME_WORDS, statementsIn } from "./use.ts";

/**
 * The names of the images that a layered image's attributes stand for, and how those of its `auto`
 * groups begin. Null if it makes those names in a way of its own.
 */
export function layerNames(
  statement: StatementOf<"layeredimage">,
): { exact: Set<string>; prefixes: string[] } | null {
  const { layers, properties } = declaredLayers(statement);
  const exact = new Set(layers.flatMap(({ image, isImplied }) => (isImplied && image) || []));
  if (properties.format_function || (properties.image_format && exact.size > 0)) return null;
  return { exact, prefixes: layers.flatMap((layer) => ("start" in layer ? layer.start : [])) };
}

/** A test for the images that a layered image takes as layers because of their names. */
export function layerFinder(
  statement: StatementOf<"layeredimage">,
): ((image: string) => boolean) | null {
  const names = layerNames(statement);
  if (!names) return null;
  const { exact, prefixes } = names;
  return (other) => exact.has(other) || prefixes.some((prefix) => other.startsWith(prefix));
}

/** Every use of an image that any attributes may follow, by its name or by its tag alone. */
export function tagUses(story: Story, name: string): ImageUse[] {
  const words = name.split(" ");
  const [tag = ""] = words;
  const inStatement = (
    section: ParsedSection,
    statement: Statement,
    wanted: string[],
  ): Mention[] => {
    const { kind } = statement;
    if (kind === "layeredimage")
      return wanted === words && statement.name.join(" ") === name
        ? spanOfWords(section, statement, words, kind, null).map((one) => ({
            ...one,
            role: "defines",
          }))
        : [];
    const spec = "image" in statement ? statement.image : null;
    const isShown = spec && wanted.every((word, at) => spec.name[at] === word);
    const isBehind = wanted.length === 1 && spec?.behind.includes(tag);
    return [
      ...(isShown ? spanOfWords(section, statement, wanted, kind, null) : []),
      ...(wanted.length === 1 && spec?.alias === tag
        ? spanOfWords(section, statement, wanted, " as", null)
        : []),
      ...(isBehind ? spanOfWords(section, statement, wanted, " behind", null) : []),
    ];
  };
  const inLiteral = (literal: Literal, wanted: string): Mention[] => {
    if (!`${literal.body} `.startsWith(`${wanted} `) || !isOwnCode(literal)) return [];
    const callee = literal.argument?.call.name ?? "";
    const isSure =
      literal.tag === "image" ||
      callee === "LayeredImageProxy" ||
      isCharactersTag(literal) ||
      isSureImage(literal);
    if (!isSure && (literal.tag || isCharactersName(literal))) return [];
    return [mention(literal.from, wanted.length, "reads", isSure ? null : SAME_WORDS)];
  };
  const usesOf = (wanted: string[], part: ImageUse["part"]): ImageUse[] =>
    collectUses(story, [tag], ({ literals }, section) => [
      ...statementsIn(section).flatMap((statement) => inStatement(section, statement, wanted)),
      ...literals.flatMap((literal) => inLiteral(literal, wanted.join(" "))),
    ]).map((use) => ({ ...use, part }));
  const whole = usesOf(words, "name");
  const isNew = ({ section, from }: ImageUse): boolean =>
    !whole.some((use) => use.section === section && use.from === from);
  return words.length > 1 ? [...whole, ...usesOf([tag], "tag").filter(isNew)] : whole;
}
