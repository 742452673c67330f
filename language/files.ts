import {
  baseName,
  configSource,
  foldedPath,
  memoized,
  parseExpression,
  perSection,
  type Story,
  textOf,
  walkExpressions,
} from "../graph-model/index.ts";
import { sectionIndex } from "./section-index.ts";

/**
 * A story with the paths of its other files. What is derived from one is kept for as long as the
 * object is.
 */
export interface GameFiles {
  readonly story: Story;
  readonly assets: readonly string[];
}

export const fold = foldedPath;
export const stemOf = (path: string): string => baseName(path).replace(/(@[^.]*)?\.\w+$/, "");

/** The strings that a section adds to lists of `config`, each with the list's name. */
const addedToConfig = perSection((section): [name: string, value: string][] => {
  if (!section.text.includes("config.")) return [];
  return sectionIndex(section).literals.flatMap(({ value, snippet: { statement, code } }) => {
    const line = statement.kind === "define" ? statement.name + statement.operator : code;
    const name = /^config\.(\w+)\s*(\+=|\.(append|extend|insert)\b)/.exec(line)?.[1];
    return name ? [[name, value] as [string, string]] : [];
  });
});

/** The strings in what a script gives to some `config` variables. */
export function configStrings(story: Story, ...names: string[]): string[] {
  const found: string[] = [];
  const values = names.map((name) => parseExpression(configSource(story, name) ?? "").expression);
  walkExpressions(values, (node) => node.kind === "string" && found.push(textOf(node) ?? ""));
  const added = [...story.sections.values()].flatMap(addedToConfig);
  return [...found, ...added.flatMap(([name, value]) => (names.includes(name) ? [value] : []))];
}

/** What the engine makes of the name in a `voice` statement. */
export const voiceFormat = (story: Story): string =>
  configStrings(story, "voice_filename_format")[0] ?? "{filename}";

export const asFolder = (name: string): string =>
  name.replace(/^\/|\/$/g, "").replace(/(?<=.)$/, "/");

const byFoldedPath = memoized(
  (assets: readonly string[]) => new Map(assets.map((path) => [fold(path), path])),
);
const prefixesOf = memoized(({ story }: GameFiles) =>
  configStrings(story, "search_prefixes").map(asFolder),
);

/**
 * The file that the engine would load for a path, and that path in the file's own case. It ignores
 * case.
 */
export function findFile(
  game: GameFiles,
  written: string,
  folder: string,
): { path: string; spelled: string } | null {
  const plain = written
    .replaceAll("\\", "/")
    .replace(/\/+/g, "/")
    .replace(/^\.?\//, "");
  for (const prefix of ["", folder, "images/", ...prefixesOf(game)]) {
    const path = byFoldedPath(game.assets).get(fold(prefix + plain));
    if (path)
      return { path, spelled: fold(written) === fold(plain) ? path.slice(prefix.length) : written };
  }
  return null;
}
