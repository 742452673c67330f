import { type Story, symbolsOf } from "../../graph-model/index.ts";
import { drawnLayers, type Layer, layersOf, sectionIndex } from "../../language/index.ts";
import { type AssetFile, fileNamed, type Library } from "./library.ts";

export type Picture =
  | { readonly file: AssetFile }
  | { readonly color: string }
  /** From back to front. */
  | { readonly layers: readonly AssetFile[] }
  | null;

export function imageNames(story: Story, library: Library): string[] {
  return [...new Set([...symbolsOf(story).images.keys(), ...library.automatic.keys()])].sort();
}

/** The layered image that some words show, and the attributes that they give it. */
export function layeredImageOf(
  story: Story,
  library: Library,
  name: string,
): { name: string; layers: Layer[]; attributes: string[] } | undefined {
  const words = name.split(" ");
  for (let length = words.length; length > 0; length--) {
    const own = words.slice(0, length).join(" ");
    const statement = symbolsOf(story).images.get(own)?.statement;
    if (statement?.kind !== "layeredimage") continue;
    const layers = layersOf(statement, imageNames(story, library));
    return { name: own, layers, attributes: words.slice(length) };
  }
  return undefined;
}

/**
 * The image that `show` most likely means by some words: its attributes may be in any order, or
 * left out.
 */
export function closestName(story: Story, library: Library, name: string): string | undefined {
  if (symbolsOf(story).images.has(name) || library.automatic.has(name)) return name;
  const [tag, ...attributes] = name.split(" ");
  const all = [...symbolsOf(story).images.keys(), ...library.automatic.keys()];
  const fits = (known: string): boolean =>
    known.startsWith(`${tag} `) && attributes.every((word) => known.split(" ").includes(word));
  return all.find(fits) ?? layeredImageOf(story, library, name)?.name;
}

const MOST_HOPS = 4;

/**
 * Something to show for an image without running the game: the first file or colour that its
 * definition names.
 */
export function pictureOf(story: Story, library: Library, wanted: string, hops = 0): Picture {
  const name = closestName(story, library, wanted) ?? wanted;
  const declared = symbolsOf(story).images.get(name);
  const file = declared ? undefined : library.files.get(library.automatic.get(name) ?? "");
  if (file) return { file };
  if (!declared) return name === "black" ? { color: "#000" } : null;
  const { section, statement } = declared;
  const pictureNamed = (text: string): Picture => {
    const named = fileNamed(library, text);
    if (named) return { file: named };
    return hops < MOST_HOPS ? pictureOf(story, library, text, hops + 1) : null;
  };
  if (statement.kind === "layeredimage") {
    const { layers = [], attributes = [] } =
      layeredImageOf(story, library, wanted) ?? layeredImageOf(story, library, name) ?? {};
    const files = drawnLayers(layers, attributes).flatMap(({ image }) => {
      const picture = image ? pictureNamed(image) : null;
      return picture && "file" in picture ? picture.file : [];
    });
    return files.length > 0 ? { layers: files } : null;
  }
  const literals = sectionIndex(section).literals.filter(
    ({ snippet }) => snippet.statement === statement,
  );
  for (const { value: text } of literals) {
    if (!text) continue;
    if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return { color: text };
    const found = pictureNamed(text);
    if (found) return found;
  }
  return null;
}
