import { memoized } from "./collections.ts";
import { isBefore, parseRelease, type Release, type StatedRelease } from "./releases.ts";
import { configSource, perFile, perSection, type Story } from "./story.ts";

/** What can be told of the Ren'Py that a game is for. With neither field, it is the current one. */
export interface GameRelease {
  readonly stated?: StatedRelease;
  /** What it was begun on. It may run on any later release. */
  readonly begunOn?: {
    readonly release: Release;
    readonly source: "config.script_version" | "its template";
  };
}

const COMMENT =
  /^[ \t]*#[ \t]*forkline:[ \t]*renpy[ \t]+((?:[6-9]|[1-9]\d)(?:\.\d+){1,2})[ \t]*(?:#|$)/m;
const commentIn = perSection(({ text }) =>
  text.includes("forkline:") ? COMMENT.exec(text)?.[1] : undefined,
);
const commentOf = perFile(({ sections }) => sections.map(commentIn).findLast(Boolean));

const callsTemplate = perSection(({ text }) => /^\s*(\$ *)?(gui\.init|theme\.\w+)\(/m.test(text));
const usesTemplate = perFile(({ sections }) => sections.some(callsTemplate));

/** The last release on Python 2 whose template lacks the setting that 7.6 and 8.1 added to it. */
const OLD_TEMPLATE: Release = [7, 5];

export const gameRelease = memoized((story: Story): GameRelease => {
  const { stated, files } = story;
  const commented = parseRelease(files.map(commentOf).findLast(Boolean));
  if (commented && stated?.source !== "--renpy")
    return { stated: { release: commented, source: "its forkline comment" } };
  if (stated) return { stated };
  const release = parseRelease(configSource(story, "script_version"));
  if (release) return { begunOn: { release, source: "config.script_version" } };
  const isOld =
    configSource(story, "check_conflicting_properties") === undefined && files.some(usesTemplate);
  return isOld ? { begunOn: { release: OLD_TEMPLATE, source: "its template" } } : {};
});

/** Whether the game is known to be for a release before `limit`. */
export const isKnownBefore = ({ stated }: GameRelease, limit: string): boolean =>
  stated !== undefined && isBefore(stated.release, limit);

export const mayBeBefore = (game: GameRelease, limit: string): boolean =>
  isKnownBefore(game, limit) ||
  (game.begunOn !== undefined && isBefore(game.begunOn.release, limit));
