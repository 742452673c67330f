import {
  groupBy,
  isPythonScriptPath,
  needsNewline,
  type ParsedSection,
  SPECIAL_LABELS,
  UserError,
} from "../../graph-model/index.ts";
import { countNewlines, lex, type Splice } from "../../importer/index.ts";
import type { Use } from "../../language/index.ts";
import { labelUses, nameUses, variablesIn } from "../../language/index.ts";
import type { Draft } from "../draft.ts";
import { stillNamed } from "../risks/risk.ts";
import { ScriptText } from "../script-text.ts";
import { writeLines } from "../slots.ts";
import { checkFreeName, isReadByEngine } from "./declarations.ts";
import { checkLabelName } from "./names.ts";

export interface Renaming {
  readonly changed: number;
  /** Left as they were, since they may mean something else. */
  readonly doubtful: readonly Use[];
}

export const UNCHANGED: Renaming = { changed: 0, doubtful: [] };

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
export function rewriteUses<Found extends Use>(
  draft: Draft,
  old: string,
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
      const { lineStart, lineEnd } = line;
      let text = section.text.slice(lineStart, lineEnd);
      for (const use of inLine.sort((a, b) => b.from - a.from))
        text = text.slice(0, use.from - lineStart) + nameFor(use) + text.slice(use.to - lineStart);
      const slot = { section, from: lineStart, to: lineEnd, indent: "" };
      writeLines(draft, slot, text + (needsNewline(text) ? "\n" : ""));
    }
  }
  draft.settle();
  const doubtful = uses.filter(({ doubt }) => doubt !== null);
  for (const use of doubtful) draft.warnings.push(stillNamed(old, use));
  return { changed: sure.length, doubtful };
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
  if (own !== "start" && SPECIAL_LABELS.has(owner + own))
    throw new UserError(`Ren'Py runs a label named ${own} by itself. Choose another name.`);
  if (draft.flow.labels.has(owner + own))
    throw new UserError(`There is already a label named ${owner + own}.`);
  return rewriteUses(draft, old, labelUses(draft.story, old), () => own);
}

/** Renames a variable, or the name that the script knows a character by. */
export function renameName(draft: Draft, old: string, wanted: string): Renaming {
  const { owner, own } = ownPart(old, wanted);
  if (owner + own === old) return UNCHANGED;
  if (isReadByEngine(old))
    throw new UserError(`Ren'Py itself reads ${old}, so it has to keep its name.`);
  checkFreeName(draft, own, owner);
  const clash = nameUses(draft.story, owner + own).find(({ doubt }) => doubt === null);
  if (clash)
    throw new UserError(
      `The name ${owner + own} is already in use, in ${clash.file} on line ${clash.line}.`,
    );
  const uses = nameUses(draft.story, old);
  const shadowed = owner
    ? undefined
    : uses.find(({ section }) => variablesIn(section).locals.has(own));
  if (shadowed)
    draft.warn(
      `A function or screen in ${shadowed.file} has a variable of its own named ${own}, which could be taken for this one.`,
    );
  const renaming = rewriteUses(draft, old, uses, () => own);
  // The engine gives a name with an underscore first another meaning.
  if (renaming.doubtful.length === 0 && ![old, own].some((name) => /(^|\.)_/.test(name)))
    noteRenamed(draft, uses);
  return renaming;
}

function noteRenamed(draft: Draft, uses: readonly Use[]): void {
  for (const [before, own] of groupBy(uses, (use) => use.section)) {
    const after = draft.story.sections.get(before.id);
    if (after && draft.original.sections.get(before.id) === before)
      draft.renamedIn.set(
        after,
        own.every(({ role }) => role === "reads"),
      );
  }
}
