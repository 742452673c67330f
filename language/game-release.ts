import {
  configSource,
  isBefore,
  parseRelease,
  predatesTemplateOf81,
  type Release,
  type Story,
} from "../graph-model/index.ts";

/** What can be told of the Ren'Py that a game is for. With neither field, it is the current one. */
export interface GameRelease {
  /** The very release, and what names it. */
  readonly stated?: { readonly release: Release; readonly source: string };
  /** The release that it was begun on, or an earlier one. It may run on any later one. */
  readonly begunOn?: Release;
}

/** The engine writes its own release into this file of each game that it builds. */
export const VERSION_FILE = "script_version.txt";
/** The last release on Python 2 whose template predates that of 8.1. */
const OLD_TEMPLATE: Release = [7, 5];

/** `versionFile` is the text of `VERSION_FILE`, if the game has one. */
export function gameRelease(story: Story, versionFile?: string): GameRelease {
  const built = parseRelease(versionFile);
  if (built) return { stated: { release: built, source: VERSION_FILE } };
  const begunOn =
    parseRelease(configSource(story, "script_version")) ??
    (predatesTemplateOf81(story) ? OLD_TEMPLATE : undefined);
  return begunOn ? { begunOn } : {};
}

/** Whether the game is known to be for a release before `limit`. */
export const isKnownBefore = ({ stated }: GameRelease, limit: string): boolean =>
  stated !== undefined && isBefore(stated.release, limit);

export const mayBeBefore = (game: GameRelease, limit: string): boolean =>
  isKnownBefore(game, limit) || (game.begunOn !== undefined && isBefore(game.begunOn, limit));
