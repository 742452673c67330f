import type { ParsedSection, Story } from "../../graph-model/index.ts";
import type { Key } from "./characters.ts";
import { definitionsIn, definitionsOf, faultsOf, holderOf, ownPart, sureUses } from "./definitions.ts";
import { characterAt, spotOf } from "./pen.ts";
import type { NewStep, Step, Trail } from "./trail.ts";

/** One local transaction, and the changes to the trail that it calls for. */
export interface Edit {
  readonly trail: Trail;
  readonly before: Story;
  readonly after: Story;
  /** The stored sections that it touched. */
  readonly sections: readonly string[];
  readonly isUndo: boolean;
  readonly isMending: boolean;
  readonly added: NewStep[];
  readonly dropped: Step[];
}

const isFaulty = (section: ParsedSection): boolean => faultsOf(section).length > 0;
const faultsAt = (story: Story, section: string): number => faultsOf(holderOf(story, section)).length;

/** Tells errors that someone typed, which are theirs to finish, from those that only a merge can have made. */
export function recordSoundness({ trail, before, after, sections, isUndo, isMending, added, dropped }: Edit): void {
  const isTyped = !isUndo && !isMending;
  for (const section of sections) {
    const isSound = faultsAt(after, section) === 0;
    const hasVouched = trail.steps(section, "sound").some(({ by }) => by === trail.project.doc.clientID);
    if (isSound) dropped.push(...trail.steps(section, "unfinished"));
    if (!hasVouched && (isSound || (!isTyped && faultsAt(before, section) === 0)))
      added.push({ kind: "sound", section });
  }
  if (!isTyped) return;
  // An open bracket or a changed registration can break a section that the edit did not touch.
  const faulty = (story: Story, other: Story): ParsedSection[] =>
    story.files.flatMap((file, at) => (file === other.files[at] ? [] : file.sections.filter(isFaulty)));
  const [were, are] = [faulty(before, after), faulty(after, before)];
  const count = (all: readonly ParsedSection[]): number => all.flatMap(faultsOf).length;
  // An edit made before the mender's repair arrives may move the damage, and that is still not its author's.
  if (count(are) <= count(were) && were.every((section) => isMergeDamage(trail, section))) return;
  for (const { id } of are) {
    if (faultsAt(after, id) > faultsAt(before, id) && trail.steps(id, "unfinished").length === 0)
      added.push({ kind: "unfinished", section: id });
  }
}

/** Whether errors in a section can only come from a merge: two people each left it sound, and nobody left it otherwise. */
export function isMergeDamage(trail: Trail, { pieces }: ParsedSection): boolean {
  const steps = pieces.flatMap(({ id }) => trail.steps(id, "sound", "unfinished"));
  return steps.every(({ kind }) => kind === "sound") && new Set(steps.map(({ by }) => by)).size > 1;
}

function recordRenames({ before, after, added }: Edit, old: ParsedSection, section: ParsedSection): void {
  const [was, now] = [definitionsIn(old), definitionsIn(section)];
  for (const [at, { space, name: to }] of was.length === now.length ? now.entries() : []) {
    const from = was[at]?.space === space ? was[at].name : to;
    if (ownPart(from) === ownPart(to) || definitionsOf(before, space, to).length > 0) continue;
    if (definitionsOf(after, space, from).length + sureUses(after, space, from).length === 0)
      added.push({ kind: "rename", section: section.id, space, from, to });
  }
}

/** Notes the names that an edit defined or changed. `arrived` holds the heads of the lines that it wrote whole. */
export function recordNames(edit: Edit, arrived: ReadonlySet<Key>, hasCut: boolean): void {
  const { trail, before, after, added, dropped } = edit;
  const holders = new Set(edit.sections.flatMap((stored) => holderOf(after, stored) ?? []));
  for (const section of holders) {
    const old = before.sections.get(section.id);
    const known = new Set(old && definitionsIn(old).map(({ name }) => name));
    if (old && hasCut) recordRenames(edit, old, section);
    const isNew = ({ name }: { name: string }): boolean => !known.has(name);
    const candidates = definitionsIn(section).filter((definition) => arrived.size > 0 || isNew(definition));
    for (const definition of candidates) {
      const { space, name, span } = definition;
      const head = characterAt(spotOf(trail.project, section, span.start))?.key;
      if (!head || !(isNew(definition) || arrived.has(head))) continue;
      if (edit.isUndo || edit.isMending || definitionsOf(after, space, name).length === 1)
        added.push({ kind: "define", section: section.id, space, name, head });
    }
  }
  // Whoever writes an old name after seeing it renamed means that name.
  for (const step of edit.isMending ? [] : trail.renames) {
    const { space, from } = step;
    const spelled = (story: Story, id: string): number => story.sections.get(id)?.text.split(ownPart(from)).length ?? 1;
    if (![...holders].some(({ id }) => spelled(after, id) > spelled(before, id))) continue;
    const isDefined = definitionsOf(after, space, from).length > 0;
    if (isDefined || (!edit.isUndo && sureUses(after, space, from).length > sureUses(before, space, from).length))
      dropped.push(step);
  }
}
