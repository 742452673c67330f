import { groupBy, memoized } from "../../../graph-model/index.ts";
import type { Context } from "../finding.ts";
import { namesIn } from "./section-names.ts";

const union = (sets: readonly ReadonlySet<string>[]): Set<string> => {
  const all = new Set<string>();
  for (const set of sets) for (const word of set) all.add(word);
  return all;
};

/** What all the scripts together set, read and spell out. */
export const projectNames = memoized(({ sections, hasHiddenScripts }: Context) => {
  const all = sections.map(namesIn);
  const literals = all.flatMap((found) => found.literals);
  const writes = all.flatMap((found) => found.writes);
  return {
    writes: groupBy(writes, ({ name }) => name),
    /** The names that something gives a first value. `x += 1` does not. */
    started: new Set(writes.filter(({ changes }) => !changes).map(({ name }) => name)),
    reads: all.flatMap((found) => found.reads),
    locals: union(all.map((found) => found.locals)),
    mentions: union(all.map((found) => found.mentions)),
    literals,
    /** Python and screens can name a label, an image or a variable by a string. */
    quoted: groupBy(literals, ({ value }) => value),
    opaque: hasHiddenScripts || all.some((found) => found.opaque),
  };
});

const HOLE = /\[[^\]]*\]|\{[^}]*\}|%(?:\(\w+\))?[-\d.]*[sdif]/;

/** Whether a name could be made from the pieces of text that a script joins while it runs. */
export const couldBeBuilt = memoized((context: Context): ((name: string) => boolean) => {
  const pieces = new Set(
    projectNames(context).literals.flatMap(({ value, partial }) =>
      partial || HOLE.test(value) ? [value.toLowerCase()] : [],
    ),
  );
  const patterns = [...pieces]
    .map((value) =>
      value
        .replace(/\.\w{3,4}$/, "")
        .split(HOLE)
        .filter(Boolean),
    )
    .filter((parts) => parts.some((part) => /[\p{L}\p{N}].*[\p{L}\p{N}_ /]/u.test(part)));
  return (name) => {
    const lower = name.toLowerCase();
    return patterns.some((parts) => {
      const [first = ""] = parts;
      const isAnchored = lower.startsWith(first) || lower.includes(`/${first}`) || /^[_ /-]/.test(first);
      return isAnchored && parts.every((part) => lower.includes(part));
    });
  };
});

export const usesAny = (context: Context, ...names: string[]): boolean =>
  names.some((name) => projectNames(context).mentions.has(name) || projectNames(context).writes.has(`config.${name}`));
