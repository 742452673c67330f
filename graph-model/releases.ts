/** A release of Ren'Py, such as `[8, 3, 4]`. */
export type Release = readonly number[];

/** Reads `8.3.4` or `(8, 3, 4)`. */
export const parseRelease = (text: string | undefined): Release | undefined =>
  text?.match(/\d+/g)?.slice(0, 3).map(Number);

/** The very release that a game is for, and what names it. */
export interface StatedRelease {
  readonly release: Release;
  readonly source: "--renpy" | "its forkline comment" | typeof VERSION_FILE;
}

/** The engine writes its own release into this file of each game that it builds. */
export const VERSION_FILE = "script_version.txt";

/** Whether text is a release as a person would type it: `8.3` or `8.3.4`. */
export const isReleaseName = (text: string): boolean => /^([6-9]|[1-9]\d)(\.\d+){1,2}$/.test(text);

/** What a command's flag, or else the text of `VERSION_FILE`, says. */
export function statedRelease(versionFile?: string, flag?: string): StatedRelease | undefined {
  const release = parseRelease(flag ?? versionFile);
  return release && { release, source: flag ? "--renpy" : VERSION_FILE };
}

/**
 * 7.5 to 7.8 are 8.0 to 8.3 on Python 2, and count as those, but for being older than "8" itself.
 */
export function isBefore(release: Release, limit: string): boolean {
  const [major = 0, minor = 0, patch = 0] = release;
  const own = major === 7 && minor >= 5 && limit !== "8" ? [8, minor - 5, patch] : release;
  const differences = limit.split(".").map((part, at) => (own[at] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

/** The games in which something keeps the engine from loading. With no field, it is all of them. */
export interface RefusedWhen {
  /** Only releases before this one refuse it. */
  readonly before?: string;
  /** Earlier releases took it. */
  readonly from?: string;
  /** It is sound in a game that registers a screen statement or a warper of this name. */
  readonly unlessRegistered?: string;
  /** Only a game that sets `config.check_conflicting_properties` refuses it. */
  readonly isConflict?: true;
}

/** A reason for the engine not to load a script. `line` is in the section, from 0. */
export interface Refusal extends RefusedWhen {
  readonly line: number;
  readonly message: string;
  /** A word that is not known there, and the words that are. */
  readonly unknown?: { readonly word: string; readonly known: readonly string[] };
}
