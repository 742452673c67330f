import {
  automaticImages,
  engineEntry,
  groupBy,
  isProjectPath,
  isPythonScriptPath,
  isScriptPath,
  needsNewline,
  type ParsedSection,
  SPECIAL_LABELS,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { countNewlines, lex, type Splice } from "../../importer/index.ts";
import type { Use } from "../../language/index.ts";
import { fileUses, imageUses, labelUses, nameUses } from "../../language/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { ScriptText } from "../script-text.ts";
import { writeLines } from "../slots.ts";
import { pythonString } from "../text/quote.ts";
import { addDeclaration, checkFreeName } from "./declarations.ts";
import { checkImageName, checkLabelName } from "./names.ts";

export interface Renaming {
  readonly changed: number;
  /** Left as they were, since they may mean something else. */
  readonly doubtful: readonly Use[];
}

const UNCHANGED: Renaming = { changed: 0, doubtful: [] };

/**
 * A `_ren.py` file is read as script with more indentation, so a place in it is known by how far
 * its line's end is.
 */
function rewritePythonFile(
  draft: Draft,
  { text, pieces }: ParsedSection,
  splices: readonly Splice[],
): void {
  draft.also((project) => {
    const script = new ScriptText(
      project,
      pieces.map(({ id }) => id),
    );
    const lines = [...script.text.matchAll(/[^\n]*\n?/g)];
    const changes = [...groupBy(splices, ({ from }) => countNewlines(text, 0, from))].map(
      ([line, inLine]) => {
        const { 0: old = "", index = 0 } = lines[line] ?? {};
        const shift = old.replace(/\n$/, "").length - `${text}\n`.indexOf("\n", inLine[0]?.from);
        const insert = inLine.reduceRight(
          (next, one) => next.slice(0, one.from + shift) + one.insert + next.slice(one.to + shift),
          old,
        );
        return { from: index, to: index + old.length, insert };
      },
    );
    script.edit(
      changes.sort((a, b) => a.from - b.from),
      null,
    );
  });
}

/**
 * Replaces each sure use along with its whole line, so that two renames at once never blend into
 * one word.
 */
function rewriteUses<Found extends Use>(
  draft: Draft,
  uses: readonly Found[],
  nameFor: (use: Found) => string,
): Renaming {
  const sure = uses.filter(
    (use) => use.doubt === null && nameFor(use) !== use.section.text.slice(use.from, use.to),
  );
  for (const [section, inSection] of groupBy(sure, (use) => use.section)) {
    if (isPythonScriptPath(section.file)) {
      rewritePythonFile(
        draft,
        section,
        inSection.map((use) => ({ ...use, insert: nameFor(use) })),
      );
      continue;
    }
    const { lines } = lex(section.text);
    for (const [line, inLine] of groupBy(inSection, ({ from }) =>
      lines.findLast(({ start }) => start <= from),
    )) {
      if (!line) continue;
      let text = section.text.slice(0, line.lineEnd);
      for (const use of inLine.sort((a, b) => b.from - a.from))
        text = text.slice(0, use.from) + nameFor(use) + text.slice(use.to);
      const slot = { section, from: line.lineStart, to: line.lineEnd, indent: "" };
      writeLines(draft, slot, text.slice(line.lineStart) + (needsNewline(text) ? "\n" : ""));
    }
  }
  draft.settle();
  return { changed: sure.length, doubtful: uses.filter(({ doubt }) => doubt !== null) };
}

/** The last part of a new name, which may be given with or without what it belongs to. */
function ownPart(old: string, wanted: string): { owner: string; own: string } {
  const owner = old.slice(0, old.lastIndexOf(".") + 1);
  const own =
    owner && wanted.startsWith(owner)
      ? wanted.slice(owner.length)
      : owner
        ? wanted.replace(/^\./, "")
        : wanted;
  if (own.includes("."))
    throw new UserError(
      owner
        ? `The new name has to stay within ${owner.slice(0, -1)}.`
        : "This name cannot hold a dot.",
    );
  return { owner, own };
}

/** Renames a label, and with it the local labels that belong to it. */
export function renameLabel(draft: Draft, old: string, wanted: string): Renaming {
  const { owner, own } = ownPart(old, wanted);
  if (!draft.flow.labels.has(old)) throw new UserError(`There is no label named ${old}.`);
  if (owner + own === old) return UNCHANGED;
  if (old === "start")
    throw new UserError("The game begins at start, so that label has to keep its name.");
  if (SPECIAL_LABELS.has(old))
    throw new UserError(`Ren'Py itself runs ${old}, so that label has to keep its name.`);
  checkLabelName(owner + own);
  if (draft.flow.labels.has(owner + own))
    throw new UserError(`There is already a label named ${owner + own}.`);
  return rewriteUses(draft, labelUses(draft.story, old), () => own);
}

/** Renames a variable, or the name that the script knows a character by. */
export function renameName(draft: Draft, old: string, wanted: string): Renaming {
  const { owner, own } = ownPart(old, wanted);
  if (owner + own === old) return UNCHANGED;
  if (old.startsWith("_") || engineEntry(old.split(".")[0] ?? old)?.usedByEngine)
    throw new UserError(`Ren'Py itself reads ${old}, so it has to keep its name.`);
  checkFreeName(draft, own, owner);
  const clash = nameUses(draft.story, owner + own).find(({ doubt }) => doubt === null);
  if (clash)
    throw new UserError(
      `The name ${owner + own} is already in use, in ${clash.file} on line ${clash.line}.`,
    );
  return rewriteUses(draft, nameUses(draft.story, old), () => own);
}

export interface ImageRenaming {
  /** Every file of the game, those in archives included. */
  readonly paths?: readonly string[];
  /**
   * For an image that is named after its file: whether to move that, as against writing an `image`
   * statement.
   */
  readonly renameFile?: boolean;
}

export function renameImage(
  draft: Draft,
  old: string,
  typed: string,
  options: ImageRenaming = {},
): Renaming {
  const { paths = draft.project.assetPaths(), renameFile = false } = options;
  const name = typed.trim().replace(/\s+/g, " ");
  if (name === old) return UNCHANGED;
  checkImageName(name);
  const declared = symbolsOf(draft.story).images;
  const automatic = automaticImages(paths);
  const definition = declared.get(old);
  const path = automatic.get(old);
  if (!definition && !path) throw new UserError(`There is no image named ${old}.`);
  if (definition?.statement.kind === "layeredimage")
    throw new UserError(
      "A layered image finds its layers by its name. Rename it and them in the Script tab.",
    );
  if (declared.has(name) || automatic.has(name))
    throw new UserError(`There is already an image named ${name}.`);
  const [tag = "", ...attributes] = name.split(" ");
  const keepsTag = old.split(" ")[0] === tag;
  const uses = imageUses(draft.story, paths, old).filter(({ part }) => part !== "tag" || !keepsTag);
  const isLinked = keepsTag || uses.every(({ part, doubt }) => part !== "tag" || doubt === null);
  const checked = uses.map((use) =>
    use.part === "attributes" && !(isLinked && attributes.length > 0)
      ? { ...use, doubt: "The speaker's image tag would no longer lead to this image." }
      : use,
  );
  const renaming = rewriteUses(
    draft,
    checked,
    ({ part }) => ({ name, tag, attributes: attributes.join(" ") })[part],
  );
  if (!path || definition) return renaming;
  // The engine lowers the case of a file's name, so only a statement can give an image capitals.
  if (renameFile && name === name.toLowerCase() && draft.project.assets.has(path))
    relocate(
      draft,
      path,
      path.replace(/[^/]*?((@[^.]*)?\.\w+)$/, (_, ending) => name + ending),
    );
  else
    addDeclaration(
      draft,
      build.image(name, pythonString(path)),
      symbolsOf(draft.story).images.values(),
    );
  return renaming;
}

function relocate(draft: Draft, old: string, path: string): Renaming {
  const { assets } = draft.project;
  const asset = assets.get(old);
  if (!asset) throw new UserError(`The project has no file ${old}.`);
  if (assets.has(path)) throw new UserError(`There is already a file ${path}.`);
  if (!isProjectPath(path) || isScriptPath(path) || /[<>:"'|?*\\\p{Cc}]/u.test(path))
    throw new UserError(`"${path}" cannot name a file. Use a path such as audio/rain.ogg.`);
  draft.also((project) => {
    project.assets.delete(old);
    project.assets.set(path, asset);
  });
  const isQuoted = ({ section, from }: Use): boolean =>
    /["'=>]/.test(section.text.charAt(from - 1));
  return rewriteUses(draft, fileUses(draft.story, old), (use) =>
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
  const [name] = [...automaticImages(paths)].find(([, file]) => file === old) ?? [];
  const renaming = relocate(draft, old, path);
  const { images } = symbolsOf(draft.story);
  if (
    name &&
    !images.has(name) &&
    !automaticImages([path]).has(name) &&
    imageUses(draft.story, paths, name).length > 0
  )
    addDeclaration(draft, build.image(name, pythonString(path)), images.values());
  return renaming;
}
