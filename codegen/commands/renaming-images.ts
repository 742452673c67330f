import {
  automaticImages,
  type Declared,
  isAudioPath,
  isImagePath,
  isProjectPath,
  isScriptPath,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { fileUses, imageUses, layerFinder, tagUses, type Use } from "../../language/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { pythonString } from "../text/quote.ts";
import { addDeclaration } from "./declarations.ts";
import { checkSpelling, imageNameOf } from "./file-names.ts";
import { checkImageName } from "./names.ts";
import { type Renaming, rewriteUses, UNCHANGED } from "./renaming.ts";

export interface ImageRenaming {
  /** Every file of the game, those in archives included. */
  readonly paths?: readonly string[];
  /**
   * For an image that is named after its file: whether to move that, as against writing an `image`
   * statement.
   */
  readonly renameFile?: boolean;
}

const tagOf = (name: string): string => name.split(" ")[0] ?? "";

const allImages = (draft: Draft, paths: readonly string[]): string[] => [
  ...new Set([...symbolsOf(draft.story).images.keys(), ...automaticImages(paths).keys()]),
];

const together = (all: readonly Renaming[]): Renaming => ({
  changed: all.reduce((sum, { changed }) => sum + changed, 0),
  doubtful: all.flatMap(({ doubtful }) => doubtful),
});

export function renameImage(
  draft: Draft,
  old: string,
  typed: string,
  { paths = draft.project.assetPaths(), renameFile = false }: ImageRenaming = {},
): Renaming {
  const name = typed.trim().replace(/\s+/g, " ");
  if (name === old) return UNCHANGED;
  const all = allImages(draft, paths);
  if (!all.includes(old)) throw new UserError(`There is no image named ${old}.`);
  const others = all.filter((other) => other !== old);
  const hasOthers = (tag: string): boolean => others.some((other) => tagOf(other) === tag);
  const [oldTag = "", tag = ""] = [old, name].map(tagOf);
  const definition = symbolsOf(draft.story).images.get(old);
  const renaming =
    definition?.statement.kind === "layeredimage"
      ? renameLayered(draft, definition, name, paths, hasOthers(oldTag))
      : renameOne(draft, old, name, { paths, renameFile });
  if (tag === oldTag) return renaming;
  if (hasOthers(oldTag))
    draft.warn(`It would no longer take the place of the other images that begin with ${oldTag}.`);
  if (hasOthers(tag))
    draft.warn(
      `Other images begin with ${tag}. Showing one of them would hide this one, and so would this one hide them.`,
    );
  // The engine finds the picture beside a character's words by the character's tag.
  const sides = hasOthers(oldTag)
    ? []
    : others.filter((one) => `${one} `.startsWith(`side ${oldTag} `));
  const renameSide = (side: string): Renaming =>
    renameOne(draft, side, `side ${tag}${side.slice(`side ${oldTag}`.length)}`, {
      paths,
      renameFile,
    });
  return together([renaming, ...sides.map(renameSide)]);
}

function checkFreeImage(draft: Draft, name: string, paths: readonly string[]): void {
  checkImageName(name);
  if (allImages(draft, paths).includes(name))
    throw new UserError(`There is already an image named ${name}.`);
}

/** The engine lowers the case of a file's name, so only a statement can give an image capitals. */
const canMove = (draft: Draft, path: string, name: string): boolean =>
  name === name.toLowerCase() && draft.project.assets.has(path);

function renameOne(
  draft: Draft,
  old: string,
  name: string,
  { paths, renameFile }: Required<ImageRenaming>,
): Renaming {
  checkFreeImage(draft, name, paths);
  const isDeclared = symbolsOf(draft.story).images.has(old);
  const [tag = "", ...attributes] = name.split(" ");
  const keepsTag = tagOf(old) === tag;
  const uses = imageUses(draft.story, paths, old).filter(({ part }) => part !== "tag" || !keepsTag);
  const isLinked = keepsTag || uses.every(({ part, doubt }) => part !== "tag" || doubt === null);
  const checked = uses.map((use) =>
    use.part === "attributes" && !(isLinked && attributes.length > 0)
      ? { ...use, doubt: "The speaker's image tag would no longer lead to this image." }
      : use,
  );
  const parts = { name, tag, attributes: attributes.join(" ") };
  const renaming = rewriteUses(draft, old, checked, ({ part }) => parts[part]);
  const path = automaticImages(paths).get(old);
  if (!path || isDeclared) return renaming;
  const moved = path.replace(/[^/]*?((@[^./]*)?\.\w+)$/, (_, ending) => name + ending);
  if (renameFile && canMove(draft, path, name)) relocate(draft, path, moved);
  else
    addDeclaration(
      draft,
      build.image(name, pythonString(path)),
      symbolsOf(draft.story).images.values(),
    );
  return renaming;
}

/** A layered image finds its layers by names that begin with its own, so they are renamed too. */
function renameLayered(
  draft: Draft,
  { name: old, statement }: Declared,
  name: string,
  paths: readonly string[],
  sharesTag: boolean,
): Renaming {
  checkFreeImage(draft, name, paths);
  const refuse = (reason: string): UserError =>
    new UserError(`${reason} Rename it and its layers in the Script tab.`);
  const isLayer = statement.kind === "layeredimage" ? layerFinder(statement) : null;
  if (!isLayer) throw refuse("This layered image has its own way to find its layers by name.");
  const [oldPrefix = "", prefix = ""] = [old, name].map((words) => words.replaceAll(" ", "_"));
  const automatic = automaticImages(paths);
  const layers = allImages(draft, paths).filter(isLayer);
  const hasSameRest = old.slice(tagOf(old).length) === name.slice(tagOf(name).length);
  if (!hasSameRest || sharesTag) {
    // A line that changes only its attributes does not say which of the tag's images it means.
    if (tagOf(old) !== tagOf(name) || tagUses(draft.story, old).some(({ doubt }) => doubt))
      draft.warn(`Lines that name ${tagOf(old)} without all of "${old}" stay as they are.`);
  }
  const uses = tagUses(draft.story, old).filter(
    ({ part }) => part === "name" || (hasSameRest && !sharesTag),
  );
  const own = rewriteUses(draft, old, uses, ({ part }) => (part === "name" ? name : tagOf(name)));
  const renamed = layers.map((layer) => {
    const next = prefix + layer.slice(oldPrefix.length);
    const path = symbolsOf(draft.story).images.has(layer) ? undefined : automatic.get(layer);
    // An `image` statement would come too late for a group that gathers its layers by itself.
    if (path && !draft.project.assets.has(path))
      throw refuse(`Its layer ${path} is in an archive.`);
    if (path && !canMove(draft, path, next))
      throw new UserError(
        "Its layers are named after their files, so its name has to be in lower case.",
      );
    return renameOne(draft, layer, next, { paths, renameFile: true });
  });
  return together([own, ...renamed]);
}

const endingOf = (path: string): string =>
  path.slice(path.lastIndexOf(".")).toLowerCase().replace("jpeg", "jpg");

function relocate(draft: Draft, old: string, path: string): Renaming {
  if (draft.project.assets.has(path)) throw new UserError(`There is already a file ${path}.`);
  if (!isProjectPath(path) || isScriptPath(path) || /[<>:"'|?*\\[\]\p{Cc}]/u.test(path))
    throw new UserError(`"${path}" cannot name a file. Use a path such as audio/rain.ogg.`);
  const paths = [...draft.project.assetPaths(), ...draft.project.files.keys()];
  checkSpelling(
    paths.filter((other) => other !== old),
    path,
  );
  if ((isAudioPath(old) || isImagePath(old)) && endingOf(old) !== endingOf(path))
    throw new UserError(`A new name does not convert a file. Keep its ending, ${endingOf(old)}.`);
  draft.moveAsset(old, path);
  const isQuoted = ({ section, from }: Use): boolean =>
    /["'=>]/.test(section.text.charAt(from - 1));
  return rewriteUses(draft, old, fileUses(draft.story, old), (use) =>
    isQuoted(use) ? path : pythonString(path),
  );
}

/**
 * Moves a file, and points the script at its new path. An image that was named after it keeps its
 * name.
 */
export function moveFile(draft: Draft, old: string, path: string): Renaming {
  if (old === path) return UNCHANGED;
  const paths = draft.project.assetPaths();
  const automatic = automaticImages(paths);
  const [name] = [...automatic].find(([, file]) => file === old) ?? [];
  const renaming = relocate(draft, old, path);
  const { images } = symbolsOf(draft.story);
  const newName = imageNameOf(path);
  if (newName !== undefined && newName !== name && automatic.has(newName))
    draft.warn(`${automatic.get(newName)} is the image ${newName} too, and only one can be shown.`);
  if (
    name &&
    name !== newName &&
    !images.has(name) &&
    imageUses(draft.story, paths, name).length > 0
  )
    addDeclaration(draft, build.image(name, pythonString(path)), images.values());
  return renaming;
}
