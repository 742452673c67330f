import { baseName, configSource, memoized, type Story, stringValue, tokenize } from "../../../graph-model/index.ts";
import type { Context } from "../finding.ts";

export const fold = (path: string): string => path.normalize().toLowerCase();
export const stemOf = (path: string): string => baseName(path).replace(/(@[^.]*)?\.\w+$/, "");

/** The strings in what a script gives to some `config` variables. */
export function configStrings(story: Story, ...names: string[]): string[] {
  const tokens = names.flatMap((name) => tokenize(configSource(story, name) ?? ""));
  return tokens.flatMap(({ type, text }) => (type === "string" ? (stringValue(text) ?? []) : []));
}

export const asFolder = (name: string): string => name.replace(/^\/|\/$/g, "").replace(/(?<=.)$/, "/");

const byFoldedPath = memoized((assets: readonly string[]) => new Map(assets.map((path) => [fold(path), path])));
const prefixesOf = memoized(({ story }: Context) => configStrings(story, "search_prefixes").map(asFolder));

/** The file that the engine would load for a path, and that path in the file's own case. It ignores case. */
export function findFile(context: Context, written: string, folder: string): { path: string; spelled: string } | null {
  const plain = written
    .replaceAll("\\", "/")
    .replace(/\/+/g, "/")
    .replace(/^\.?\//, "");
  for (const prefix of ["", folder, "images/", ...prefixesOf(context)]) {
    const path = byFoldedPath(context.assets).get(fold(prefix + plain));
    if (path) return { path, spelled: fold(written) === fold(plain) ? path.slice(prefix.length) : written };
  }
  return null;
}
