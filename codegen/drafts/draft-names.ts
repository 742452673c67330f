import { SPECIAL_LABELS, type Story, symbolsOf } from "../../graph-model/index.ts";
import {
  type DraftSpeaker,
  isNarratorName,
  type Role,
  type StoryDraft,
  speakerKey,
  speakersInDraft,
} from "../../importer/index.ts";
import { freeCharacterName, shownNameOf } from "../commands/characters.ts";
import { isUsableLabel, toName, uniqueName } from "../commands/names.ts";
import type { Draft } from "../draft.ts";

/** What the writer says of one speaker. Two that get the same name are one character. */
export interface Casting {
  readonly role: Role;
  readonly name: string;
}

/** By `speakerKey`. A speaker that is left out is what it seems to be. */
export type Cast = ReadonlyMap<string, Casting>;

/** The project's characters by the key of either of their names. */
export function charactersByKey(story: Story): Map<string, string> {
  const names = [...symbolsOf(story).characters.keys()];
  const known = new Map(names.map((name) => [speakerKey(name), name]));
  for (const name of names.toReversed()) {
    const shownName = shownNameOf(story, name);
    if (shownName) known.set(speakerKey(shownName), name);
  }
  return known;
}

/** Whoever the project already knows is a character, whatever the name looks like. */
export const likelyCasting = (
  { key, name, likely }: DraftSpeaker,
  known: ReadonlyMap<string, string>,
): Casting => ({
  role: known.has(key) ? "character" : likely,
  name,
});

/** The script's names for what a draft names. */
export interface DraftNames {
  readonly roles: ReadonlyMap<string, Role>;
  /** By `speakerKey`. Null is the narrator. */
  readonly speakers: ReadonlyMap<string, string | null>;
  /** The shown name of each character that has yet to be defined. */
  readonly newCharacters: ReadonlyMap<string, string>;
  readonly variables: ReadonlyMap<string, string>;
  /** By the scene's id. */
  readonly labels: ReadonlyMap<string, string>;
}

const LONGEST_NAME = 40;

/** A title as a name for a label or a file. */
export function nameFromTitle(title: string, fallback: string): string {
  const name = toName(title.replaceAll(".", " ").toLowerCase());
  const cut =
    name.length > LONGEST_NAME ? name.slice(0, LONGEST_NAME).replace(/_[^_]*$/, "") : name;
  return cut || fallback;
}

export const isFreeLabel = ({ flow }: Draft, name: string): boolean =>
  !flow.labels.has(name) && isUsableLabel(name) && !SPECIAL_LABELS.has(name);

function labelsFor(
  draft: Draft,
  { scenes }: StoryDraft,
  reserved: readonly string[],
): Map<string, string> {
  const claimed = new Set(reserved);
  // Where many scenes have one title, the search for a free number goes on from the last.
  const lastOf = new Map<string, string>();
  const isTaken = (name: string): boolean => claimed.has(name) || !isFreeLabel(draft, name);
  return new Map(
    scenes.map(({ id, title }) => {
      const base = nameFromTitle(title, "untitled");
      // `scene_1` again is `scene_1_2`, since `scene_2` would be another scene's.
      const name = isTaken(base) ? uniqueName(lastOf.get(base) ?? `${base}_2`, isTaken) : base;
      claimed.add(name);
      if (name !== base) lastOf.set(base, name);
      return [id, name];
    }),
  );
}

/** `reserved` are labels that the caller is about to add. */
export function namesFor(
  draft: Draft,
  source: StoryDraft,
  cast: Cast,
  reserved: readonly string[] = [],
): DraftNames {
  const known = charactersByKey(draft.story);
  const roles = new Map<string, Role>();
  const speakers = new Map<string, string | null>();
  const claimed = new Map<string, string>();
  for (const speaker of speakersInDraft(source)) {
    const { role, name: typed } = cast.get(speaker.key) ?? likelyCasting(speaker, known);
    const shownName = typed.trim() || speaker.name;
    const key = speakerKey(shownName);
    roles.set(speaker.key, role);
    if (role !== "character") continue;
    if (!known.has(key) && !isNarratorName(shownName)) {
      const name = freeCharacterName(draft, shownName, claimed);
      claimed.set(name, shownName);
      known.set(key, name);
    }
    const who = known.get(key) ?? null;
    speakers.set(speaker.key, who === "narrator" ? null : who);
  }
  const newCharacters = new Map(claimed);
  const variables = new Map<string, string>();
  for (const variable of source.variables.keys()) {
    const name = freeCharacterName(
      draft,
      variable.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, "_"),
      claimed,
    );
    claimed.set(name, variable);
    variables.set(variable, name);
  }
  return { roles, speakers, newCharacters, variables, labels: labelsFor(draft, source, reserved) };
}
