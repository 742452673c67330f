import type { Story } from "../../graph-model/index.ts";
import { withAttribute } from "../../language/index.ts";
import type { Library } from "./library.ts";
import { imageNames, layeredImageOf } from "./pictures.ts";

export interface Expression {
  readonly label: string;
  /** The group of a layered image that it belongs to. */
  readonly group: string | null;
  /** What follows the tag once it is chosen. */
  readonly attributes: readonly string[];
}

/**
 * The looks that an image tag can take. One of a layered image changes only its own group, so it
 * keeps the rest of the `current` attributes.
 */
export function expressionsOf(
  story: Story,
  library: Library,
  tag: string,
  current: readonly string[] = [],
): Expression[] {
  return imageNames(story, library).flatMap((name): Expression[] => {
    const [first, ...words] = name.split(" ");
    if (first !== tag) return [];
    const layers = layeredImageOf(story, library, name)?.layers;
    if (!layers)
      return words.length > 0 ? [{ label: words.join(" "), group: null, attributes: words }] : [];
    const groups = new Map(layers.map(({ attribute, group }) => [attribute, group]));
    const kept = current.filter((word) => groups.has(word));
    return [...groups].flatMap(([label, group]) =>
      label ? { label, group, attributes: [...words, ...withAttribute(layers, kept, label)] } : [],
    );
  });
}
