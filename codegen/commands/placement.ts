import type * as Y from "yjs";
import {
  type Block,
  childBlocks,
  definedLabel,
  type FlowNode,
  isDeclaration,
  isPythonScriptPath,
  isTranslationPath,
  opensLabel,
  type ParsedSection,
  type Statement,
  UserError,
  walk,
} from "../../graph-model/index.ts";
import { splitSections } from "../../importer/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { insertAt, slotAfter, slotInside } from "../slots.ts";

export const sectionsOf = (draft: Draft, file: string): readonly ParsedSection[] =>
  draft.story.files.find(({ path }) => path === file)?.sections ?? [];

export const lastPiece = (section: ParsedSection | undefined): string | null =>
  section?.pieces.at(-1)?.id ?? null;

export function openerOf({ statements }: ParsedSection): Statement | undefined {
  return statements.find(opensLabel);
}

/** A declaration holds for the whole game, even if it is written inside a label. */
export function declarationsIn(block: Block): Statement[] {
  return block.flatMap((statement) =>
    isDeclaration(statement) ? statement : childBlocks(statement).flatMap(declarationsIn),
  );
}

export function usesLocalLabels(block: Block): boolean {
  let uses = false;
  walk(block, (statement) => {
    const named = "target" in statement ? statement.target : null;
    uses ||= [definedLabel(statement), named].some(
      (name) =>
        name && ("written" in name ? name.written[0] === "." : /["']\./.test(name.expression)),
    );
  });
  return uses;
}

export function nextOpener(draft: Draft, section: ParsedSection): Statement | undefined {
  const siblings = sectionsOf(draft, section.file);
  for (const next of siblings.slice(siblings.indexOf(section) + 1)) {
    const opener = openerOf(next);
    if (opener) return opener;
  }
  return undefined;
}

/** A label with a name like `.part` belongs to whichever label is above it. */
export function localLabelFollows(draft: Draft, section: ParsedSection): boolean {
  const opener = nextOpener(draft, section);
  return Boolean(opener && definedLabel(opener)?.written.startsWith("."));
}

/**
 * Turns a fall-through at a section's end into a jump or a return, so that sections can be moved
 * apart.
 */
export function makeExitExplicit(
  draft: Draft,
  section: ParsedSection,
  by: "jump" | "return" = "jump",
): void {
  if (!draft.flow.runsPast.get(section.id)?.length) return;
  const siblings = sectionsOf(draft, section.file);
  const home = siblings
    .slice(0, siblings.indexOf(section) + 1)
    .findLast(({ statements }) => !statements.every(isDeclaration));
  const last = home?.statements.findLast((statement) => !isDeclaration(statement));
  if (!home || !last) return;
  const opener = nextOpener(draft, section);
  const target = by === "jump" && opener && definedLabel(opener);
  const inner = last.kind === "label" ? last.block.at(-1) : last;
  const slot = inner
    ? slotAfter(home, inner)
    : last.kind === "label"
      ? slotInside(draft, home, last)
      : null;
  if (slot) insertAt(draft, slot, [target ? build.jump(target.name) : build.return()]);
  draft.settle();
}

export function mainScript(draft: Draft): string {
  const paths = draft.story.files
    .map(({ path }) => path)
    .filter((path) => path.endsWith(".rpy") && !isTranslationPath(path));
  const home = draft.flow.labels.get("start")?.section.file;
  return home && paths.includes(home)
    ? home
    : (paths.find((path) => path === "script.rpy") ?? paths[0] ?? "script.rpy");
}

export interface Where {
  /** The section that the new one should follow, if that is safe. */
  readonly near?: ParsedSection | undefined;
  readonly file?: string | undefined;
}

/**
 * The first place at or below `near` where a label changes nothing: no flow passes, and no local
 * label follows.
 */
export function safePlace(
  draft: Draft,
  { near, file: wanted }: Where,
): { file: string; after: ParsedSection | undefined } {
  const given = wanted ?? near?.file;
  const file = given && !isPythonScriptPath(given) ? given : mainScript(draft);
  const siblings = sectionsOf(draft, file);
  const start = siblings.findIndex(({ id }) => id === near?.id);
  const isSafe = (section: ParsedSection): boolean =>
    !draft.flow.runsPast.get(section.id)?.length && !localLabelFollows(draft, section);
  const found = start < 0 ? undefined : siblings.slice(start).find(isSafe);
  const last = siblings.at(-1);
  if (!found && last) makeExitExplicit(draft, last);
  return { file, after: found ?? sectionsOf(draft, file).at(-1) };
}

/** Adds script as new sections, set off by a blank line, and gives their ids. */
export function addSections(draft: Draft, text: string, where: Where): string[] {
  const { file, after } = safePlace(draft, where);
  const blankAbove = !after || /\n[ \t]*\n$/.test(after.text);
  const follows = after !== sectionsOf(draft, file).at(-1);
  const pieces = splitSections(file, text + (follows && blankAbove ? "\n" : ""));
  let previous = lastPiece(after);
  const ids = pieces.map((piece, index) => {
    previous = draft.addSection(file, previous, index === 0 && !blankAbove ? `\n${piece}` : piece);
    return previous;
  });
  draft.settle();
  return ids;
}

/** Gives each top-level label that was typed into another's section a section of its own. */
export function separateLabels(draft: Draft, section: ParsedSection): void {
  // Sections that an error has joined are apart already.
  if (
    isPythonScriptPath(section.file) ||
    (section.pieces.length > 1 && section.problems.length > 0)
  )
    return;
  const [first = "", ...rest] = splitSections(section.file, section.text);
  const padding = first.trim() === "" ? (rest.shift() ?? "") : "";
  if (rest.length === 0) return;
  const nodes = [...draft.flow.nodes.values()].filter(
    (node) => node.section === section && node.statement && node.kind !== "screen",
  );
  draft.replace(section, first.length + padding.length, section.text.length, "");
  let previous = lastPiece(section);
  const ids = rest.map((text) => {
    previous = draft.addSection(section.file, previous, text);
    return previous;
  });
  draft.settle();
  transferMapData(draft, nodes, [section.id, ...ids]);
}

/**
 * Moves positions, colours and tags from old nodes to the nodes of some sections that replace them,
 * in order.
 */
export function transferMapData(
  draft: Draft,
  before: readonly FlowNode[],
  sections: readonly string[],
  added?: string,
): void {
  const after = [...draft.flow.nodes.values()].filter(
    (node) =>
      sections.includes(node.section.id) &&
      node.statement &&
      node.kind !== "screen" &&
      node.id !== added,
  );
  if (after.length !== before.length) return;
  draft.also((project) => {
    for (const map of [project.positions, project.marks] as Y.Map<unknown>[]) {
      const values = before.map(({ id }) => map.get(id));
      for (const [index, { id }] of after.entries()) {
        if (id === before[index]?.id) continue;
        if (values[index] === undefined) map.delete(id);
        else map.set(id, values[index]);
      }
    }
  });
}

/** The section that holds a top-level label and nothing of another. */
export function ownSection(draft: Draft, name: string): ParsedSection {
  const shared = draft.flow.labels.get(name)?.section;
  if (shared) separateLabels(draft, shared);
  const section = draft.flow.labels.get(name)?.section;
  const openers =
    section?.statements.filter(opensLabel).map((statement) => definedLabel(statement)?.name) ?? [];
  if (section && openers.length === 1 && openers[0] === name) return section;
  if (!section) throw new UserError(`There is no label named ${name}.`);
  throw new UserError(
    openers.includes(name)
      ? `There is a syntax error beside ${name}. Mend it in the Script tab first.`
      : `${name} is written inside another label. Do this to that label instead.`,
  );
}
