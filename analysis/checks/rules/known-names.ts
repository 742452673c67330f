// What the rules about variables and characters need to know of a name.
import {
  configSource,
  ENGINE_NAMES,
  groupBy,
  memoized,
  type Story,
} from "../../../graph-model/index.ts";
import { callsAny, deadStatements, storyNames, type Write } from "../../../language/index.ts";
import type { Context } from "../finding.ts";

export const belongsToEngine = (name: string): boolean =>
  name.startsWith("_") || name.startsWith("persistent._") || ENGINE_NAMES.has(name);
export const isCharacter = ({ value }: Write): boolean => value === "character";

/** The words for the kinds of value that can neither be called nor speak. */
export const PLAIN_VALUES: Partial<Record<Write["value"], string>> = {
  number: "a number",
  switch: "True or False",
  list: "a list",
  braces: "a dictionary or a set",
};

/**
 * Whether the game may define names that no script spells out, so that none can be proved missing.
 */
export const hidesNames = ({ story, hasHiddenScripts }: Context): boolean =>
  hasHiddenScripts || storyNames(story).isOpaque;

/** A game that is built for players says which release it is for, and is not in developer mode. */
export function isInDevelopment({ story, assets }: Context): boolean {
  const stated = configSource(story, "developer");
  if (stated === "True" || stated === "False") return stated === "True";
  return (
    configSource(story, "script_version") === undefined && !assets.includes("script_version.txt")
  );
}

/** The writes to each name, but for those in code that never runs. */
export const liveWrites = memoized((story: Story): ReadonlyMap<string, readonly Write[]> => {
  const { writes } = storyNames(story);
  const dead = deadStatements(story);
  if (dead.size === 0) return writes;
  const isLive = ({ reference }: Write): boolean =>
    !reference || !dead.has(reference.snippet.statement);
  return groupBy([...writes.values()].flat().filter(isLive), ({ name }) => name);
});

export const readsByName = memoized((story: Story) =>
  groupBy(storyNames(story).reads, ({ name }) => name),
);

const startedByLiveCode = memoized((story: Story): ReadonlySet<string> => {
  const started = [...liveWrites(story)].filter(([, all]) => all.some(({ changes }) => !changes));
  return new Set(started.map(([name]) => name));
});

/** Whether the game gives a name a first value. `x += 1` does not. */
export const isSetByGame = ({ story }: Context, name: string): boolean =>
  startedByLiveCode(story).has(name);

export const isSet = (context: Context, name: string): boolean =>
  belongsToEngine(name) || isSetByGame(context, name);

/** A string that is just the name may set it, as in `SetVariable`, or guard it, as in `hasattr`. */
export const isNamedByString = ({ story }: Context, name: string): boolean =>
  [name, name.replace(/^persistent\./, "")].some((spelling) =>
    storyNames(story)
      .quoted.get(spelling)
      ?.some(({ snippet }) => !callsAny(snippet, /Character$/)),
  );

/** Since Ren'Py 8.2, a field looks in the namespace `interpolate` first. */
export function isInterpolated({ story }: Context, name: string): boolean {
  const { writes, locals } = storyNames(story);
  return writes.has(`interpolate.${name}`) || (writes.has("interpolate") && locals.has(name));
}
