import {
  addDeclaration,
  build,
  checkSpelling,
  type Draft,
  imageNameOf,
  pythonString,
  rewriteLine,
} from "../../codegen/index.ts";
import {
  type Asset,
  isAudioPath,
  isImagePath,
  isProjectPath,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { extensionOf } from "./attach-takes.ts";
import type { Need } from "./needs.ts";

const sameFormat = (left: string, right: string): boolean =>
  extensionOf(left).replace("jpeg", "jpg") === extensionOf(right).replace("jpeg", "jpg");

const withExtension = (path: string, extension: string): string =>
  path.replace(/(\.\w+)?$/, extension);

/** Where a file goes to fill a need. It throws a UserError if that file cannot. */
export function pathToFill(need: Need, fileName: string, assets: readonly string[]): string {
  const { kind, name, isPath, spellings } = need;
  if (!(kind === "image" ? isImagePath : isAudioPath)(fileName))
    throw new UserError(
      `${name} needs ${kind === "image" ? "a picture" : "a sound"} that Ren'Py can read, and ${fileName} is not one.`,
    );
  const extension = extensionOf(fileName);
  const isSpelled =
    spellings.length > 0 &&
    spellings.every(({ section, from }) => section.text.startsWith(name, from));
  if (isPath && !sameFormat(name, fileName) && !isSpelled)
    throw new UserError(`The script asks for ${name}. Convert ${fileName} to that format.`);
  const asked = sameFormat(name, fileName) ? name : withExtension(name, extension);
  const path = isPath
    ? asked.replaceAll("\\", "/").replace(/^\.?\//, "")
    : `${kind === "image" ? "images" : "audio"}/${name.toLowerCase()}${extension}`;
  if (!isProjectPath(path))
    throw new UserError(`${path} cannot be part of a game. Mend the script.`);
  if (assets.includes(path) && !need.placeholder)
    throw new UserError(`The game already has ${path}. Have the script name that file.`);
  checkSpelling(assets, path);
  return path;
}

/** Adds an uploaded file, and changes the script only if the engine would not find it otherwise. */
export function fillNeed(draft: Draft, need: Need, fileName: string, asset: Asset): void {
  const { kind, name, isPath, spellings, placeholder } = need;
  const path = pathToFill(need, fileName, draft.assetPaths());
  draft.putAsset(path, asset);
  if (isPath) {
    const spelled = withExtension(name, extensionOf(fileName));
    for (const { section, from } of sameFormat(name, fileName) ? [] : spellings)
      draft.replace(section, from, from + name.length, spelled);
    return;
  }
  const value = pythonString(path);
  if (placeholder) {
    rewriteLine(draft, placeholder.section, placeholder.statement.span, `image ${name} = ${value}`);
  } else if (kind === "image" && imageNameOf(path) !== name)
    addDeclaration(draft, build.image(name, value), symbolsOf(draft.story).images.values());
  // The engine names sounds in lower case, and older ones pass over FLAC files.
  else if (kind === "sound" && (name !== name.toLowerCase() || path.endsWith(".flac")))
    addDeclaration(draft, build.define(`audio.${name}`, value), []);
}
