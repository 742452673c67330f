import { type Draft, setCharacter } from "../../../codegen/index.ts";
import { symbolsOf } from "../../../graph-model/index.ts";
import { expressionsOf, libraryOf } from "../../assets/index.ts";
import { nameOf } from "../../characters/index.ts";
import type { ProjectSession } from "../../session/index.ts";

/**
 * The image tag of a speaker's expressions. A character who was made by typing has none, and then
 * it is that of the pictures named after her, as `mara glad` is.
 */
export function expressionTag(session: ProjectSession, who: string | null): string | undefined {
  const { story } = session.live;
  const character = symbolsOf(story).characters.get(who ?? "");
  if (!character) return undefined;
  return (
    character.imageTag ??
    [character.name, nameOf(character).toLowerCase()].find(
      (tag) => expressionsOf(story, libraryOf(session), tag).length > 0,
    )
  );
}

/** The engine stops at a line with an expression if its speaker has no image tag. */
export function ensureImageTag(draft: Draft, who: string | null, imageTag: string): void {
  draft.settle();
  const character = symbolsOf(draft.story).characters.get(who ?? "");
  if (character && !character.imageTag) setCharacter(draft, character, { imageTag });
}
