import { type Story, symbolsOf } from "../../graph-model/index.ts";
import { sectionIndex } from "../../language/index.ts";
import { type AssetFile, fileNamed, type Library } from "./library.ts";

export type Picture = { readonly file: AssetFile } | { readonly color: string } | null;

export function imageNames(story: Story, library: Library): string[] {
  return [...new Set([...symbolsOf(story).images.keys(), ...library.automatic.keys()])].sort();
}

/**
 * The image that `show` most likely means by some words: its attributes may be in any order, or
 * left out.
 */
export function closestName(story: Story, library: Library, name: string): string | undefined {
  if (symbolsOf(story).images.has(name) || library.automatic.has(name)) return name;
  const [tag, ...attributes] = name.split(" ");
  const all = [...symbolsOf(story).images.keys(), ...library.automatic.keys()];
  return all.find(
    (known) =>
      known.startsWith(`${tag} `) && attributes.every((word) => known.split(" ").includes(word)),
  );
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
  const literals = sectionIndex(section).literals.filter(
    ({ snippet }) => snippet.statement === statement,
  );
  for (const { value: text } of literals) {
    if (!text) continue;
    if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return { color: text };
    const named = fileNamed(library, text);
    const found = named
      ? { file: named }
      : hops < MOST_HOPS
        ? pictureOf(story, library, text, hops + 1)
        : null;
    if (found) return found;
  }
  return null;
}
