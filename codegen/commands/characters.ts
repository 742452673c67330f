import {
  argumentOf,
  type CharacterInfo,
  findCalls,
  type Story,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";
import { nameUses } from "../../language/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { pythonString } from "../text/quote.ts";
import { textRules, toEngineText, toWriterText } from "../text/writer-text.ts";
import { addDeclaration, checkFreeName, isTaken, rewriteValue } from "./declarations.ts";
import { checkImageName, isUsableName, toName, uniqueName } from "./names.ts";

export interface CharacterTraits {
  /** As a writer types it. */
  readonly shownName?: string;
  readonly color?: string | null;
  readonly imageTag?: string | null;
  readonly nvl?: boolean;
}

const NAMELESS = 'Character(_(""))';

/** Sets, adds or with null removes one keyword argument of the call that `source` is. */
function withOption(source: string, keyword: string, value: string | null): string {
  const given = findCalls(source)[0]?.arguments ?? [];
  const index = given.findIndex((argument) => argument.keyword === keyword);
  const endOf = (at: number): number =>
    (given.at(at)?.start ?? 0) + (given.at(at)?.value.length ?? 0);
  const old = given[index];
  if (old && value !== null) return source.slice(0, old.start) + value + source.slice(endOf(index));
  if (old && index > 0) return source.slice(0, endOf(index - 1)) + source.slice(endOf(index));
  if (old)
    return (
      source.slice(0, source.indexOf("(") + 1) + source.slice(endOf(index)).replace(/^\s*,\s*/, "")
    );
  if (value === null) return source;
  const at = given.length > 0 ? endOf(-1) : source.indexOf("(") + 1;
  return `${source.slice(0, at)}${given.length > 0 ? ", " : ""}${keyword}=${value}${source.slice(at)}`;
}

function withKind(source: string, nvl: boolean): string {
  const second = findCalls(source)[0]?.arguments[1];
  if (second?.keyword !== null || second.value.startsWith("*"))
    return withOption(source, "kind", nvl ? "nvl" : null);
  const end = second.start + second.value.length;
  return source.slice(0, second.start) + (nvl ? "nvl" : "adv") + source.slice(end);
}

function withTraits(
  draft: Draft,
  original: string,
  { shownName: typed, color, imageTag, nvl }: CharacterTraits,
): string {
  const shownName =
    typed && toEngineText(typed.trim(), { ...textRules(draft.story, original), percent: false });
  let source = original;
  // A dynamic name is Python to evaluate, which the typed one is not.
  if (shownName !== undefined)
    source = withOption(source.replace(/^DynamicCharacter/, "Character"), "dynamic", null);
  if (imageTag) checkImageName(`${imageTag} sprite`);
  const [call] = findCalls(source);
  const name = call && argumentOf(call, 0, "name");
  if (shownName !== undefined && name) {
    const literal = name.value.startsWith("_(")
      ? `_(${pythonString(shownName)})`
      : pythonString(shownName);
    source = source.slice(0, name.start) + literal + source.slice(name.start + name.value.length);
  } else if (shownName !== undefined) source = withOption(source, "name", pythonString(shownName));
  const colorKey = /\bwho_color\s*=/.test(source) ? "who_color" : "color";
  if (color !== undefined)
    source = withOption(source, colorKey, color ? pythonString(color) : null);
  if (imageTag !== undefined)
    source = withOption(source, "image", imageTag ? pythonString(imageTag) : null);
  return nvl === undefined
    ? source
    : withKind(source.replace(/^(NVL|ADV)Character/, "Character"), nvl);
}

/** The Python that makes a character with only a name. */
export const characterSource = (draft: Draft, shownName: string): string =>
  withTraits(draft, NAMELESS, { shownName });

/** A name for the script to know a character by, made from the one that players see. */
export function freeCharacterName(
  draft: Draft,
  shownName: string,
  claimed?: ReadonlyMap<string, unknown>,
): string {
  const base = toName(shownName.replaceAll(".", " ")).toLowerCase() || "speaker";
  // A name that is read and never seen to be set may come from where Forkline cannot look.
  const isRead = (name: string): boolean =>
    nameUses(draft.story, name).some(({ doubt, text }) => !doubt && !text.startsWith(name));
  return uniqueName(
    isUsableName(`${base}_2`) ? base : "speaker",
    (name) =>
      !isUsableName(name) || Boolean(claimed?.has(name)) || isTaken(draft, name) || isRead(name),
  );
}

/** Defines a character, and gives the name that the script knows it by. */
export function addCharacter(
  draft: Draft,
  traits: CharacterTraits & { shownName: string },
  name = freeCharacterName(draft, traits.shownName),
): string {
  checkFreeName(draft, name);
  addDeclaration(
    draft,
    build.define(name, withTraits(draft, NAMELESS, traits)),
    symbolsOf(draft.story).characters.values(),
  );
  return name;
}

/** How many of a character's lines change the expression, which takes an image tag. */
function linesWithExpression({ story }: Draft, name: string): number {
  let count = 0;
  for (const { statements } of story.sections.values())
    walk(statements, (say) => {
      if (say.kind === "say" && say.who === name)
        count += Number(say.attributes.length + say.temporaryAttributes.length > 0);
    });
  return count;
}

export function setCharacter(
  draft: Draft,
  character: CharacterInfo,
  traits: CharacterTraits,
): void {
  const { name, imageTag } = character;
  const isRetagged = traits.imageTag !== undefined && traits.imageTag !== imageTag;
  if (isRetagged && imageTag && linesWithExpression(draft, name) > 0)
    draft.warn(
      `Lines of ${name} name expressions of the image ${imageTag}. The game stops at any that the new tag does not have.`,
    );
  rewriteValue(draft, character, (source) => withTraits(draft, source, traits));
}

/** A character's shown name as a writer types it, or null if only running the game can tell. */
export function shownNameOf(story: Story, name: string): string | null {
  const shownName = symbolsOf(story).characters.get(name)?.shownName ?? null;
  return shownName && toWriterText(shownName, { ...textRules(story), percent: false });
}
