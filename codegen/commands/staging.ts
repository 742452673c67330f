import {
  type ImageSpec,
  memoized,
  perSection,
  type StatementOf,
  type Story,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";

type Staged = StatementOf<"scene"> | StatementOf<"show">;

const stagedIn = perSection((section) => {
  const found: { kind: Staged["kind"]; image: ImageSpec }[] = [];
  walk(section.statements, (statement) => {
    if ((statement.kind === "scene" || statement.kind === "show") && statement.image)
      found.push({ kind: statement.kind, image: statement.image });
  });
  return found;
});

const stagedOf = memoized((story: Story) => [...story.sections.values()].flatMap(stagedIn));

const scenesOf = memoized(
  (story: Story) =>
    new Set(
      stagedOf(story).flatMap(({ kind, image }) => (kind === "scene" ? image.name.join(" ") : [])),
    ),
);

export const isBackground = (story: Story, name: string): boolean =>
  scenesOf(story).has(name) || /^(bg|cg|background)(?![a-z])/.test(name);

/** The tags that `as` gives to sprites, by which they are hidden. */
export const spriteAliases = (story: Story): string[] =>
  stagedOf(story).flatMap(({ kind, image }) => (kind === "show" && image.alias) || []);

const ownAlias = (kind: Staged["kind"], tag = ""): string =>
  `${tag.replaceAll("-", "_")}_${kind === "scene" ? "scene" : "sprite"}`;

/** Whether a sprite's tag is a background's, or a background's is a sprite's. */
function sharesTag(story: Story, kind: Staged["kind"], words: readonly string[]): boolean {
  const [tag] = words;
  const name = words.join(" ");
  const others = stagedOf(story).filter(
    ({ image }) => (image.alias ?? image.name[0]) === tag && image.name.join(" ") !== name,
  );
  if (kind === "show")
    return !isBackground(story, name) && others.some((other) => other.kind === "scene");
  return (
    others.some(({ image }) => !isBackground(story, image.name.join(" "))) ||
    [...symbolsOf(story).characters.values()].some(({ imageTag }) => imageTag === tag)
  );
}

/**
 * A `scene` or `show` with its picture under a tag of its own, where that is needed. The engine
 * shows one picture for each first word, so `harbor master` would take the place of `harbor day`.
 */
export function withOwnTag<Shown extends Staged>(
  story: Story,
  statement: Shown,
  before?: ImageSpec | null,
): Shown {
  const { kind, image } = statement;
  const isAuthors = image?.alias && image.alias !== ownAlias(kind, before?.name[0]);
  if (!image || isAuthors) return statement;
  const alias = sharesTag(story, kind, image.name) ? ownAlias(kind, image.name[0]) : null;
  return { ...statement, image: { ...image, alias } };
}
