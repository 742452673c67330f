import {
  argumentRole,
  automaticImages,
  isAudioPath,
  isImagePath,
  type ParsedSection,
  type Statement,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import { lineText } from "../../importer/index.ts";
import { mayBuild } from "../built-names.ts";
import { fold } from "../files.ts";
import type { Literal } from "../types.ts";
import { isOwnCode } from "../variables.ts";
import { collectUses, type Mention, mention, SAME_WORDS, statementsIn, type Use } from "./use.ts";

/** Methods of a gallery, whose own name is the game's choice. */
const GALLERY_METHOD = /\.(unlock_image|unlock|image)$/;
const IMAGE_PROPERTY =
  /^(add|image|child|thumb|ground|(\w+_)?(idle|hover|insensitive|background|foreground))$/;
const SOME_WORDS = "This names only part of the image, and the engine finds the rest.";
const A_LAYER = "This layered image may find one of its layers by that name.";
const BUILT = "This text is completed while the game runs, and may then name it.";
const SHARED_TAG = "This names the image's tag, which other images have too.";

const sameSet = (left: readonly string[], right: readonly string[]): boolean =>
  left.toSorted().join(" ") === right.toSorted().join(" ");

/** Where some words stand in a statement's first line, in order and with any space between them. */
export function spanOfWords(
  { text }: ParsedSection,
  { span }: Statement,
  words: readonly string[],
  after: string,
  doubt: string | null,
): Mention[] {
  const line = lineText(text, span);
  const start = line.indexOf(after) + after.length;
  const all = [...line.matchAll(/[^\s,:=@"'`(]+/g)].filter(({ index }) => index >= start);
  const at = all.findIndex((_, first) =>
    words.every((word, offset) => all[first + offset]?.[0] === word),
  );
  const first = all[at];
  const last = all[at + words.length - 1];
  if (!first || !last) return [];
  return [
    mention(span.start + first.index, last.index + last[0].length - first.index, "reads", doubt),
  ];
}

const isCharacters = ({ argument }: Literal, ...slots: (string | number)[]): boolean =>
  argument !== null && slots.includes(argument.slot) && argument.call.name.endsWith("Character");

export const isCharactersTag = (literal: Literal): boolean => isCharacters(literal, "image");

/** A character's shown name is often spelled as its image is, and never means that. */
export const isCharactersName = (literal: Literal): boolean =>
  !literal.tag && isCharacters(literal, 0, "name");

export function isSureImage({
  argument,
  isWhole,
  snippet: { clause, statement },
}: Literal): boolean {
  if (!argument)
    return (
      isWhole && (IMAGE_PROPERTY.test(clause) || (clause === "expression" && "image" in statement))
    );
  return (
    argumentRole(argument.call.name, argument.slot) === "image" ||
    GALLERY_METHOD.test(argument.call.name)
  );
}

/** The strings that may become a name or a path, as `"ann " + mood` or `"gui/[kind].png"` may. */
const builtUses = (story: Story, name: string, mayFit: (literal: Literal) => boolean): Use[] =>
  collectUses(story, [""], ({ literals }) =>
    literals
      .filter((literal) => isOwnCode(literal) && mayFit(literal) && mayBuild(literal, name))
      .map(({ from, body }) => mention(from, body.length, "reads", BUILT)),
  );

/** How a mention names the image, and so which part of a new name takes its place. */
export type ImagePart = "name" | "tag" | "attributes";
export type ImageUse = Use & { readonly part: ImagePart };

class ImageFinder {
  private readonly tag: string;
  private readonly attributes: string[];
  private readonly siblings: string[][];

  constructor(
    private readonly story: Story,
    private readonly name: string,
    allNames: Iterable<string>,
  ) {
    [this.tag = "", ...this.attributes] = name.split(" ");
    const others = [...allNames].filter((other) => other !== name).map((other) => other.split(" "));
    this.siblings = others.filter(([tag]) => tag === this.tag).map((other) => other.slice(1));
  }

  /**
   * Null if the attributes are the image's own, a doubt if they may lead to it, and undefined if
   * they cannot.
   */
  private doubtOf(shown: readonly string[]): string | null | undefined {
    if (sameSet(shown, this.attributes)) return null;
    const isPart = shown.length > 0 && shown.every((word) => this.attributes.includes(word));
    return isPart && !this.siblings.some((other) => sameSet(other, shown)) ? SOME_WORDS : undefined;
  }

  nameInStatement(section: ParsedSection, statement: Statement): Mention[] {
    if (statement.kind === "image" || statement.kind === "layeredimage") {
      const { kind, name, span } = statement;
      if (name.join(" ") === this.name)
        return spanOfWords(section, statement, name, kind, null).map((found) => ({
          ...found,
          role: "defines",
        }));
      const isLayer =
        kind === "layeredimage" && this.name.replaceAll(" ", "_").startsWith(`${name.join("_")}_`);
      return isLayer ? [mention(span.start, span.end - span.start, "reads", A_LAYER)] : [];
    }
    const shown = "image" in statement ? (statement.image?.name ?? []) : [];
    const doubt = shown[0] === this.tag ? this.doubtOf(shown.slice(1)) : undefined;
    return doubt === undefined ? [] : spanOfWords(section, statement, shown, statement.kind, doubt);
  }

  nameInLiteral(literal: Literal): Mention[] {
    const { body, from, tag } = literal;
    if (body !== this.name || isCharactersTag(literal) || isCharactersName(literal)) return [];
    if (tag || !isOwnCode(literal)) return tag === "image" ? [mention(from, body.length)] : [];
    return [mention(from, body.length, "reads", isSureImage(literal) ? null : SAME_WORDS)];
  }

  private get tagDoubt(): string | null {
    return this.siblings.length > 0 ? SHARED_TAG : null;
  }

  tagInStatement(section: ParsedSection, statement: Statement): Mention[] {
    const spec = "image" in statement ? statement.image : null;
    const isBare =
      this.attributes.length > 0 &&
      spec?.name.join(" ") === this.tag &&
      !this.siblings.some((other) => other.length === 0);
    const tagAfter = (word: string): Mention[] =>
      spanOfWords(section, statement, [this.tag], word, this.tagDoubt);
    return [
      ...(isBare ? tagAfter(statement.kind) : []),
      ...(spec?.behind.includes(this.tag) ? tagAfter(" behind") : []),
    ];
  }

  tagInLiteral(literal: Literal): Mention[] {
    const isTag = literal.body === this.tag && isCharactersTag(literal);
    return isTag ? [mention(literal.from, this.tag.length, "reads", this.tagDoubt)] : [];
  }

  attributesInStatement(section: ParsedSection, say: Statement): Mention[] {
    if (
      say.kind !== "say" ||
      symbolsOf(this.story).characters.get(say.who ?? "")?.imageTag !== this.tag
    )
      return [];
    const find = (shown: readonly string[], after: string): Mention[] => {
      const doubt = shown.length > 0 ? this.doubtOf(shown) : undefined;
      return doubt === undefined ? [] : spanOfWords(section, say, shown, after, doubt);
    };
    return [...find(say.attributes, say.who ?? ""), ...find(say.temporaryAttributes, "@")];
  }
}

/** Every use of an image by its name, its tag, or the attributes on a line of dialogue. */
export function imageUses(story: Story, assets: readonly string[], name: string): ImageUse[] {
  const finder = new ImageFinder(
    story,
    name,
    new Set([...symbolsOf(story).images.keys(), ...automaticImages(assets).keys()]),
  );
  const [tag = "", ...attributes] = name.split(" ");
  const byName = collectUses(story, [tag, "layeredimage"], ({ literals }, section) => [
    ...statementsIn(section).flatMap((statement) => finder.nameInStatement(section, statement)),
    ...literals.flatMap((literal) => finder.nameInLiteral(literal)),
  ]);
  const byTag = collectUses(story, [tag], ({ literals }, section) => [
    ...statementsIn(section).flatMap((statement) => finder.tagInStatement(section, statement)),
    ...literals.flatMap((literal) => finder.tagInLiteral(literal)),
  ]);
  const byAttributes = collectUses(story, attributes, (_, section) =>
    statementsIn(section).flatMap((statement) => finder.attributesInStatement(section, statement)),
  );
  const as = (part: ImagePart, uses: Use[]): ImageUse[] => uses.map((use) => ({ ...use, part }));
  const built = builtUses(story, name, ({ value }) => value !== name && !isImagePath(value));
  return [
    ...as("name", [...byName, ...built]),
    ...as("tag", byTag),
    ...as("attributes", byAttributes),
  ];
}

/** Every use of a file by its path, or for a sound, by the name that the engine gives it. */
export function fileUses(story: Story, path: string): Use[] {
  const short = path.replace(/^(images|audio)\//, "");
  const sound = /^audio\/(?:.*\/)?([\p{L}_][\p{L}\p{N}_]*)\.\w+$/u.exec(path)?.[1]?.toLowerCase();
  const inLiteral = (literal: Literal): Mention[] => {
    // A sound's path can follow playback options such as `<from 5>`.
    const written = literal.body.replace(/^<[^>]*>/, "");
    const isPath =
      (written === path || written === short) &&
      (literal.tag ? literal.tag !== "label" : isOwnCode(literal));
    return isPath
      ? [mention(literal.from + literal.body.length - written.length, written.length)]
      : [];
  };
  const spelled = collectUses(story, sound ? [short, sound] : [short], ({ literals, snippets }) => [
    ...literals.flatMap(inLiteral),
    ...snippets
      .filter(
        ({ statement, clause, code }) =>
          statement.kind === "audio" && clause === "play" && code.replace(/^audio\./, "") === sound,
      )
      .map(({ start, code }) => mention(start, code.length)),
  ]);
  const mayFit = (literal: Literal): boolean => {
    const { value } = literal;
    const hasEnding = isImagePath(value) || isAudioPath(value);
    const isOtherKind =
      hasEnding && !fold(path).endsWith(fold(value.slice(value.lastIndexOf("."))));
    return !isOtherKind && inLiteral(literal).length === 0;
  };
  return [...spelled, ...builtUses(story, path, mayFit)];
}
