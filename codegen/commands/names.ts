import {
  ENGINE_IMAGES,
  ENGINE_LABELS,
  ENGINE_NAMES,
  isProjectPath,
  PYTHON_WORDS,
  UserError,
  windowsFault,
} from "../../graph-model/index.ts";
import { RESERVED_WORDS, STATEMENT_WORDS } from "../../importer/index.ts";

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;

const IMAGE_WORD = /[\p{L}\p{N}_][-\p{L}\p{M}\p{N}_]*/gu;

/** Whether a word would end an image's name in a `show` statement, or start another kind of one. */
const endsImageName = (word: string, at: number): boolean =>
  RESERVED_WORDS.has(word) ||
  /^(at|behind|onlayer|zorder|transform)$/.test(word) ||
  (at === 0 && /^(expression|image|screen|layer)$/.test(word));

/** Words that the script's grammar or Python's would not read as a name. */
const KEYWORDS = new Set([...PYTHON_WORDS, ...STATEMENT_WORDS, "r", "u", "ur", "expression", "at"]);

/** Turns what a writer typed, such as "The old mill", into a name that script can use. */
export function toName(typed: string): string {
  const name = typed
    .trim()
    .replace(/['’]/g, "")
    // Python takes no ½ in a name, and the engine no letter beyond the first 65,536.
    .replace(/\P{XID_Continue}(?<!\.)|[\u{10000}-\u{10ffff}]/gu, " ")
    .replace(/[^\p{L}\p{M}\p{N}_.]+/gu, "_")
    .replace(/^_+|_+$/g, "");
  return /^[\p{N}\p{M}]/u.test(name) ? `n${name}` : name;
}

export function uniqueName(base: string, isTaken: (name: string) => boolean): string {
  const stem = base.replace(/_\d+$/, "");
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${stem}_${count}`;
  return name;
}

function labelFault(name: string): string | null {
  const parts = name.split(".");
  if (parts.length > 2 || !parts.every((part) => NAME.test(part)))
    return "A label's name starts with a letter, and holds only letters, digits and underscores.";
  const isReserved =
    parts.some((part) => RESERVED_WORDS.has(part)) ||
    STATEMENT_WORDS.has(name) ||
    ENGINE_LABELS.has(name) ||
    /^(expression|at|behind|onlayer|zorder)$/.test(name);
  return isReserved ? `Ren'Py keeps the word "${name}" for itself. Choose another name.` : null;
}

export const isUsableLabel = (name: string): boolean => labelFault(name) === null;

export function checkLabelName(name: string): void {
  const fault = labelFault(name);
  if (fault) throw new UserError(fault);
}

/** Why a character, variable or transform cannot have a name, or null if it can. */
function nameFault(name: string, isInMainStore: boolean): string | null {
  if (!NAME.test(name) || name.startsWith("_"))
    return "A name starts with a letter, and holds only letters, digits and underscores.";
  // Python takes letters that only look different, such as wide ones, for the same.
  const read = name.normalize("NFKC");
  if (KEYWORDS.has(read) || (isInMainStore && ENGINE_NAMES.has(read)))
    return `Ren'Py keeps the word "${name}" for itself. Choose another name.`;
  return null;
}

export const isUsableName = (name: string): boolean => nameFault(name, true) === null;

/** The engine's own names are in the main store, so that `persistent.alt` takes none of them. */
export function checkPythonName(name: string, isInMainStore = true): void {
  const fault = nameFault(name, isInMainStore);
  if (fault) throw new UserError(fault);
}

export function checkImageName(name: string): void {
  const words = name.split(" ");
  if (!words.every((word) => word.match(IMAGE_WORD)?.[0] === word)) {
    throw new UserError(
      'An image\'s name is words of letters, digits and underscores, such as "bg harbor".',
    );
  }
  const refused = ENGINE_IMAGES.has(name) ? name : words.find(endsImageName);
  if (refused)
    throw new UserError(`Ren'Py keeps the word "${refused}" for itself. Choose another name.`);
}

/** Turns any text, such as a file's name, into a name that script can show. */
export function toImageName(text: string): string {
  const words = text.match(IMAGE_WORD) ?? ["picture"];
  const name = words.map((word, at) => (endsImageName(word, at) ? `${word}_` : word)).join(" ");
  return ENGINE_IMAGES.has(name) ? `${name}_` : name;
}

/** The path of a script from what a writer typed. */
export function scriptPathFrom(typed: string): string {
  const path = `${typed.trim().replace(/\.rpy$/, "")}.rpy`;
  if (!isProjectPath(path) || /[<>:"|?*\\\p{Cc}]/u.test(path) || path.startsWith("tl/")) {
    throw new UserError(`"${typed}" cannot name a script. Use a plain name such as chapter_two.`);
  }
  const fault = windowsFault(path);
  if (fault) throw new UserError(`"${typed}" cannot name a script: ${fault}.`);
  return path;
}
