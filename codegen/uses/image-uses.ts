import { argumentRole, automaticImages, type Story, symbolsOf } from "../../graph-model/index.ts";
import type { CodeLine } from "./code-lines.ts";
import {
  collectUses,
  type Literal,
  literalsOf,
  type Mention,
  matchesIn,
  mention,
  SAME_WORDS,
  tagTargetsIn,
  type Use,
} from "./use.ts";

/** Methods of a gallery, whose own name is the game's choice. */
const GALLERY_METHOD = /\.(unlock_image|unlock|image)$/;
const IMAGE_PROPERTY =
  /^(add|image|expression|contains|child|thumb|ground|(\w+_)?(idle|hover|insensitive|background|foreground))$/;
const SOME_WORDS = "This names only part of the image, and the engine finds the rest.";
const A_LAYER = "This layered image may find one of its layers by that name.";
const SHARED_TAG = "This names the image's tag, which other images have too.";

const sameSet = (left: readonly string[], right: readonly string[]): boolean =>
  left.toSorted().join(" ") === right.toSorted().join(" ");

/** Where some words stand in a line, in order and with any space between them. */
function spanOfWords(
  text: string,
  words: readonly string[],
  after: number,
  role: Mention["role"],
  doubt: string | null,
): Mention[] {
  const all = [...text.matchAll(/[^\s,:=@"'`(]+/g)].filter(({ index }) => index >= after);
  const at = all.findIndex((_, first) => words.every((word, offset) => all[first + offset]?.[0] === word));
  const [first, last] = [all[at], all[at + words.length - 1]];
  return first && last ? [{ from: first.index, to: last.index + last[0].length, role, doubt }] : [];
}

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

  /** Null if the attributes are the image's own, a doubt if they may lead to it, and undefined if they cannot. */
  private doubtOf(shown: readonly string[]): string | null | undefined {
    if (sameSet(shown, this.attributes)) return null;
    const isPart = shown.length > 0 && shown.every((word) => this.attributes.includes(word));
    return isPart && !this.siblings.some((other) => sameSet(other, shown)) ? SOME_WORDS : undefined;
  }

  byName(line: CodeLine): Mention[] {
    const { statement, text } = line;
    const found = literalsOf(line).flatMap((literal) => this.inLiteral(literal, line));
    if ((statement?.kind === "image" || statement?.kind === "layeredimage") && statement.name.join(" ") === this.name)
      found.push(
        ...spanOfWords(text, statement.name, text.indexOf(statement.kind) + statement.kind.length, "defines", null),
      );
    if (statement?.kind === "layeredimage" && this.name.replaceAll(" ", "_").startsWith(`${statement.name.join("_")}_`))
      found.push(mention(0, text.length, "reads", A_LAYER));
    const shown = statement && "image" in statement ? (statement.image?.name ?? []) : [];
    const doubt = shown[0] === this.tag ? this.doubtOf(shown.slice(1)) : undefined;
    return doubt === undefined ? found : [...found, ...spanOfWords(text, shown, 1, "reads", doubt)];
  }

  private inLiteral(literal: Literal, { dialect, statement }: CodeLine): Mention[] {
    const { body, from, call, after, isProse } = literal;
    if (isProse || body !== this.name) {
      const tags = tagTargetsIn(literal, "image").filter(({ text }) => text === this.name);
      return tags.map((tag) => mention(tag.from, tag.text.length));
    }
    if (call?.slot === "image" && /Character$/.test(call.name)) return [];
    const isWhole =
      after === "" ? dialect === "atl" || dialect === "properties" : after === "=" && statement?.kind === "image";
    const isArgument =
      call !== null && (argumentRole(call.name, call.slot) === "image" || GALLERY_METHOD.test(call.name));
    const isSure = isWhole || (call ? isArgument : dialect !== "python" && IMAGE_PROPERTY.test(after));
    return [mention(from, body.length, "reads", isSure ? null : SAME_WORDS)];
  }

  byTag(line: CodeLine): Mention[] {
    const { statement, text } = line;
    const doubt = this.siblings.length > 0 ? SHARED_TAG : null;
    const spec = statement && "image" in statement ? statement.image : null;
    const isBare =
      this.attributes.length > 0 &&
      spec?.name.join(" ") === this.tag &&
      !this.siblings.some((other) => other.length === 0);
    const linked = literalsOf(line).filter(
      ({ body, call }) => body === this.tag && call?.slot === "image" && /Character$/.test(call.name),
    );
    return [
      ...(isBare ? spanOfWords(text, [this.tag], 1, "reads", doubt) : []),
      ...(spec?.behind.includes(this.tag)
        ? spanOfWords(text, [this.tag], text.indexOf(" behind"), "reads", doubt)
        : []),
      ...linked.map(({ from, body }) => mention(from, body.length, "reads", doubt)),
    ];
  }

  byAttributes({ statement, text }: CodeLine): Mention[] {
    if (statement?.kind !== "say" || symbolsOf(this.story).characters.get(statement.who ?? "")?.imageTag !== this.tag)
      return [];
    const starts = [statement.who?.length ?? 0, text.indexOf("@")];
    return [statement.attributes, statement.temporaryAttributes].flatMap((shown, index) => {
      const doubt = shown.length > 0 ? this.doubtOf(shown) : undefined;
      return doubt === undefined ? [] : spanOfWords(text, shown, starts[index] ?? 0, "reads", doubt);
    });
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
  const as = (part: ImagePart, uses: Use[]): ImageUse[] => uses.map((use) => ({ ...use, part }));
  return [
    ...as(
      "name",
      collectUses(story, [tag, "layeredimage"], (line) => finder.byName(line)),
    ),
    ...as(
      "tag",
      collectUses(story, [tag], (line) => finder.byTag(line)),
    ),
    ...as(
      "attributes",
      collectUses(story, attributes, (line) => finder.byAttributes(line)),
    ),
  ];
}

/** Every use of a file by its path, or for a sound, by the name that the engine gives it. */
export function fileUses(story: Story, path: string): Use[] {
  const short = path.replace(/^(images|audio)\//, "");
  const sound = /^audio\/(?:.*\/)?([\p{L}_][\p{L}\p{N}_]*)\.\w+$/u.exec(path)?.[1]?.toLowerCase();
  return collectUses(story, sound ? [short, sound] : [short], (line) => {
    const quoted = literalsOf(line)
      .flatMap((literal) => [
        ...(literal.isProse ? [] : matchesIn(literal, "^(?:<[^>]*>)?(.+)")),
        ...tagTargetsIn(literal, "image", "file"),
      ])
      .filter(({ text }) => text === path || text === short);
    const isPlayed =
      sound && line.statement?.kind === "audio" && line.statement.file?.replace(/^audio\./, "") === sound;
    const [, before = "", name = ""] = (isPlayed && /^(\S+\s+\S+\s+)(\S+)/.exec(line.text)) || [];
    const played = name ? [mention(before.length, name.length)] : [];
    return [...quoted.map(({ from, text }) => mention(from, text.length)), ...played];
  });
}
