import { groupBy, loadedFiles, memoized, type Story } from "../graph-model/index.ts";
import { fits, patternOf } from "./built-names.ts";
import { sectionIndex } from "./section-index.ts";
import { isOwnCode, variablesIn } from "./variables.ts";

const union = (sets: readonly ReadonlySet<string>[]): Set<string> => {
  const all = new Set<string>();
  for (const set of sets) for (const word of set) all.add(word);
  return all;
};

/**
 * What the loaded scripts together set, read and spell out. It joins the sections' indexes, and
 * parses nothing.
 */
export const storyNames = memoized((story: Story) => {
  const sections = loadedFiles(story).flatMap((file) => file.sections);
  const indexes = sections.map(sectionIndex);
  const all = sections.map(variablesIn);
  const literals = indexes.flatMap((index) => index.literals).filter(isOwnCode);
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
    /** Whether Python makes names that the text does not spell out. */
    isOpaque: indexes.some((index) => index.isOpaque),
  };
});

/** Whether a name could be made from the pieces of text that a script joins while it runs. */
export const couldBeBuilt = memoized((story: Story): ((name: string) => boolean) => {
  const all = storyNames(story)
    .literals.map(patternOf)
    .filter((parts) => parts !== null);
  const patterns = [...new Map(all.map((parts) => [parts.join("\n"), parts])).values()];
  return (name) => {
    const lower = name.toLowerCase();
    return patterns.some((parts) => fits(parts, lower));
  };
});

/** Whether the scripts mention one of some names, or define it as a setting of `config`. */
export const usesAny = (story: Story, ...names: string[]): boolean =>
  names.some(
    (name) =>
      storyNames(story).mentions.has(name) || storyNames(story).writes.has(`config.${name}`),
  );
