import type { ParsedSection, Story } from "../../graph-model/index.ts";
import { definitionsIn, definitionsOf, holderOf, ownPart, sureUses } from "../definitions.ts";
import { characterAt, positionOf } from "../repairs/stored-text.ts";
import { type Key, printKey } from "./characters.ts";
import type { Edit } from "./edit.ts";
import { faultsOf } from "./record-errors.ts";

function recordRenames(
  { before, after, added }: Edit,
  old: ParsedSection,
  section: ParsedSection,
): void {
  const was = definitionsIn(old);
  const now = definitionsIn(section);
  for (const [at, { space, name: to }] of was.length === now.length ? now.entries() : []) {
    const from = was[at]?.space === space ? was[at].name : to;
    if (ownPart(from) === ownPart(to) || definitionsOf(before, space, to).length > 0) continue;
    // Unfinished script can hide a use, and what becomes of that is its author's to decide.
    const mayHideUse = (other: ParsedSection): boolean =>
      faultsOf(other).length > 0 && other.text.includes(ownPart(from));
    if ([...after.sections.values()].some(mayHideUse)) continue;
    if (definitionsOf(after, space, from).length + sureUses(after, space, from).length === 0)
      added.push({ kind: "rename", section: section.id, space, from, to });
  }
}

/**
 * Notes the names that an edit defined or changed. `arrived` holds the heads of the lines that it
 * wrote whole.
 */
export function recordNames(edit: Edit, arrived: ReadonlySet<Key>, hasCut: boolean): void {
  const { editLog, before, after, added, dropped } = edit;
  const holders = new Set(edit.sections.flatMap((stored) => holderOf(after, stored) ?? []));
  for (const section of holders) {
    const old = before.sections.get(section.id);
    const known = new Set(old && definitionsIn(old).map(({ name }) => name));
    if (old && hasCut) recordRenames(edit, old, section);
    const isNew = ({ name }: { name: string }): boolean => !known.has(name);
    const candidates = definitionsIn(section).filter(
      (definition) => arrived.size > 0 || isNew(definition),
    );
    for (const definition of candidates) {
      const { space, name, span } = definition;
      const head = characterAt(positionOf(editLog.project, section, span.start))?.key;
      if (head === undefined || !(isNew(definition) || arrived.has(head))) continue;
      // Renaming a doubled name before the repairer has parted the two renames both.
      const isRenamedClaim =
        hasCut &&
        definitionsOf(before, space, name).length === 0 &&
        editLog.steps(section.id, "define").length > 0;
      if (
        edit.isUndo ||
        edit.isRepair ||
        isRenamedClaim ||
        definitionsOf(after, space, name).length === 1
      )
        added.push({ kind: "define", section: section.id, space, name, head: printKey(head) });
    }
  }
  // Whoever writes an old name after seeing it renamed means that name.
  for (const step of edit.isRepair ? [] : editLog.renames) {
    const { space, from } = step;
    const spelled = (story: Story, id: string): number =>
      story.sections.get(id)?.text.split(ownPart(from)).length ?? 1;
    const usesIn = (story: Story, id: string): number => {
      const section = story.sections.get(id);
      const alone = section && { ...story, sections: new Map([[id, section]]) };
      return alone ? sureUses(alone, space, from).length : 0;
    };
    // Typing around a label's name that stood in an unfinished line can make a use of it.
    const mayBeWritten = ({ id }: ParsedSection): boolean =>
      spelled(after, id) > spelled(before, id) ||
      (space === "label" &&
        arrived.size === 0 &&
        spelled(after, id) > 1 &&
        usesIn(after, id) > usesIn(before, id));
    if (![...holders].some(mayBeWritten)) continue;
    const isDefined = definitionsOf(after, space, from).length > 0;
    if (
      isDefined ||
      (!edit.isUndo && sureUses(after, space, from).length > sureUses(before, space, from).length)
    )
      dropped.push(step);
  }
}
