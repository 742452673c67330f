import { engineNames, isProjectPath, PYTHON_WORDS, UserError } from "../../graph-model/index.ts";
import { RESERVED_WORDS, STATEMENT_WORDS } from "../../importer/index.ts";

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;

const IMAGE_WORDS = /^(at|behind|onlayer|zorder|transform)$/;

const UNUSABLE = new Set([
  ...PYTHON_WORDS,
  ...engineNames(({ reserved }) => reserved),
  ...STATEMENT_WORDS,
  "r",
  "u",
  "ur",
  "expression",
  "at",
]);

/** Turns what a writer typed, such as "The old mill", into a name that script can use. */
export function toName(typed: string): string {
  const name = typed
    .trim()
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{M}\p{N}_.]+/gu, "_")
    .replace(/^_+|_+$/g, "");
  return /^\p{N}/u.test(name) ? `n${name}` : name;
}

export function uniqueName(base: string, isTaken: (name: string) => boolean): string {
  const stem = base.replace(/_\d+$/, "");
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${stem}_${count}`;
  return name;
}

export function checkLabelName(name: string): void {
  const parts = name.split(".");
  if (parts.length > 2 || !parts.every((part) => NAME.test(part))) {
    throw new UserError(
      "A label's name starts with a letter, and holds only letters, digits and underscores.",
    );
  }
  if (
    parts.some((part) => RESERVED_WORDS.has(part)) ||
    STATEMENT_WORDS.has(name) ||
    /^(expression|at|behind|onlayer|zorder)$/.test(name)
  ) {
    throw new UserError(`Ren'Py keeps the word "${name}" for itself. Choose another name.`);
  }
}

export const isUsableName = (name: string): boolean =>
  NAME.test(name) && !name.startsWith("_") && !UNUSABLE.has(name);

export function checkPythonName(name: string): void {
  if (!NAME.test(name) || name.startsWith("_")) {
    throw new UserError(
      "A name starts with a letter, and holds only letters, digits and underscores.",
    );
  }
  if (UNUSABLE.has(name))
    throw new UserError(`Ren'Py keeps the word "${name}" for itself. Choose another name.`);
}

export function checkImageName(name: string): void {
  const words = name.split(" ");
  if (!words.every((word) => /^[\p{L}\p{N}_][-\p{L}\p{M}\p{N}_]*$/u.test(word))) {
    throw new UserError(
      'An image\'s name is words of letters, digits and underscores, such as "bg harbor".',
    );
  }
  const kept = words.find((word) => RESERVED_WORDS.has(word) || IMAGE_WORDS.test(word));
  const refused =
    kept ?? words.slice(0, 1).find((tag) => /^(expression|image|screen|layer)$/.test(tag));
  if (refused)
    throw new UserError(`Ren'Py keeps the word "${refused}" for itself. Choose another name.`);
}

/** The path of a script from what a writer typed. */
export function scriptPathFrom(typed: string): string {
  const path = `${typed.trim().replace(/\.rpy$/, "")}.rpy`;
  if (!isProjectPath(path) || /[<>:"|?*\\\p{Cc}]/u.test(path) || path.startsWith("tl/")) {
    throw new UserError(`"${typed}" cannot name a script. Use a plain name such as chapter_two.`);
  }
  return path;
}
