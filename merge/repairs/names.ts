import { uniqueName } from "../../codegen/index.ts";
import type { ParsedSection, Story } from "../../graph-model/index.ts";
import type { Use } from "../../language/index.ts";
import { type People, printConflict } from "../conflicts/conflicts.ts";
import { gitConflictsIn } from "../conflicts/git-conflicts.ts";
import {
  type Definition,
  definitionsIn,
  definitionsOf,
  holderOf,
  ownPart,
  type Space,
  sureUses,
} from "../definitions.ts";
import { readKey } from "../edit-log/characters.ts";
import type { EditLog } from "../edit-log/edit-log.ts";
import type { Repair, RepairTarget } from "./repair.ts";
import {
  characterAt,
  insertLines,
  lineOf,
  positionOf,
  replaceLines,
  rewriteAt,
} from "./stored-text.ts";

/** Every name that something has had, in anyone's copy, the nearest renames first. */
function aliasesOf(editLog: EditLog, space: Space, name: string): Set<string> {
  const aliases = new Set([name]);
  const renames = editLog.renames.filter((step) => step.space === space);
  for (const alias of aliases) {
    for (const { from, to } of renames) if (from === alias) aliases.add(to);
    for (const { from, to } of renames) if (to === alias) aliases.add(from);
  }
  return aliases;
}

/**
 * Code with one spelling for all the names of a thing, so that lines which differ only by renames
 * compare equal.
 */
export function withoutRenames(editLog: EditLog, code: string): string {
  return code.replace(/[\p{L}\p{M}\p{N}_]+/gu, (word) => {
    const step = editLog.renames.find(
      ({ from, to }) => ownPart(from) === word || ownPart(to) === word,
    );
    return step ? ([...aliasesOf(editLog, step.space, step.from)].sort()[0] ?? word) : word;
  });
}

/**
 * The uses in a section of names that have since been changed, each with the name that it should
 * have.
 */
export function* outdatedUses(
  editLog: EditLog,
  story: Story,
  section: ParsedSection,
): Generator<[use: Use, name: string]> {
  const alone: Story = { ...story, sections: new Map([[section.id, section]]) };
  for (const { space, from, to } of editLog.renames) {
    const isDefined = (name: string): boolean => definitionsOf(story, space, name).length > 0;
    for (const old of [from, to]) {
      if (!section.text.includes(ownPart(old)) || isDefined(old)) continue;
      const current = [...aliasesOf(editLog, space, old)].find(isDefined);
      if (!current || ownPart(current) === ownPart(old)) continue;
      for (const use of sureUses(alone, space, old)) yield [use, ownPart(current)];
    }
  }
}

/** A line that was written with a name which someone else changed meanwhile gets the new name. */
export const followRenames: Repair = ({ live, editLog, section: stored }) => {
  const section = editLog.renames.length > 0 ? holderOf(live.story, stored) : undefined;
  if (!section) return undefined;
  for (const [use, name] of outdatedUses(editLog, live.story, section)) {
    const position = positionOf(live.project, section, use.from);
    if (position) return () => rewriteAt(position, use.to - use.from, name);
  }
  return undefined;
};

/** Who wrote a definition, if they saw no other of that name. */
function claimOf({ live, editLog }: RepairTarget, { section, span, name }: Definition) {
  const head = characterAt(positionOf(live.project, section, span.start))?.key;
  const steps = section.pieces.flatMap(({ id }) => editLog.steps(id, "define"));
  return steps.find((step) => readKey(step.head) === head && step.name === name);
}

function renameDouble(
  { live }: RepairTarget,
  double: Definition,
  author: number,
  people: People,
): void {
  const { story, project } = live;
  const { name, section, span, range } = double;
  const fresh = ownPart(
    uniqueName(name, (taken) => definitionsOf(story, "label", taken).length > 0),
  );
  const others = definitionsOf(story, "label", name).filter((other) => other !== double);
  const authorAt = (at: Definition["section"], offset: number): number | undefined =>
    characterAt(positionOf(project, at, offset))?.item.id.client;
  const isSoleAuthor = others.every(
    (other) => authorAt(other.section, other.span.start) !== author,
  );
  const uses = sureUses(story, "label", name).filter(({ role, from, section: at }) =>
    role === "defines"
      ? at === section && from >= (range?.from ?? 0) && from < span.end
      : isSoleAuthor && authorAt(at, from) === author,
  );
  const edits = uses.map((use) => ({ use, position: positionOf(project, use.section, use.from) }));
  for (const { use, position } of edits.sort((a, b) => b.use.from - a.use.from)) {
    if (!position) continue;
    rewriteAt(position, use.to - use.from, fresh);
    const line = use.role === "defines" ? lineOf(position) : undefined;
    if (line)
      insertLines(position.text, line.from, printConflict("doubled", line.indent, "", people));
  }
}

function dropDouble(
  { live }: RepairTarget,
  standing: Definition,
  double: Definition,
  people: People,
): void {
  const [kept, lost] = [standing, double].map(({ section, span }) => {
    const position = positionOf(live.project, section, span.start);
    const line = position && lineOf(position);
    return line && { text: position.text, line };
  });
  if (!kept || !lost) return;
  const shift =
    lost.text === kept.text && lost.line.from < kept.line.from ? lost.line.to - lost.line.from : 0;
  replaceLines(lost.text, lost.line, "");
  if (kept.line.code !== lost.line.code)
    insertLines(
      kept.text,
      kept.line.from - shift,
      printConflict("rival", kept.line.indent, lost.line.code, people),
    );
}

/**
 * Of two labels that were given one name at once, one is renamed. Of two declarations, one stands.
 */
export const separateDoubledNames: Repair = (target) => {
  const { story } = target.live;
  const section = holderOf(story, target.section);
  const isClaimed = section?.pieces.some(({ id }) => target.editLog.steps(id, "define").length > 0);
  // Both of git's sides may define a name, and only one of them will stay.
  const isUnmerged =
    isClaimed &&
    story.files.some((file) => file.path === section?.file && gitConflictsIn(file).length > 0);
  for (const { space, name } of section && isClaimed && !isUnmerged ? definitionsIn(section) : []) {
    const all = definitionsOf(story, space, name);
    const [first, second] = (all.length > 1 ? all : [])
      .flatMap((definition) => {
        const claim = claimOf(target, definition);
        return claim ? [{ definition, ...claim }] : [];
      })
      .sort((a, b) => a.by - b.by);
    if (!first || !second) continue;
    const people = { writer: second.author, other: first.author };
    if (space === "label") return () => renameDouble(target, second.definition, second.by, people);
    return () => dropDouble(target, first.definition, second.definition, people);
  }
  return undefined;
};
