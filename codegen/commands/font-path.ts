import { UserError } from "../../graph-model/index.ts";
import { fontCharacters } from "../../importer/index.ts";

/** Where a font goes. A bracket in its name, as variable fonts have, would be read as markup. */
export function fontPathFor(fileName: string, bytes: Uint8Array): string {
  if (!fontCharacters(bytes))
    throw new UserError(`${fileName} is not a font that Ren'Py reads. Choose a .ttf or .otf file.`);
  return `fonts/${fileName.normalize().replace(/[^\p{L}\p{N}. _-]+/gu, "_")}`;
}
