import { memoized, type ParsedSection, type Story } from "../../graph-model/index.ts";
import { holderOf } from "../definitions.ts";
import type { Edit } from "./edit.ts";
import type { EditLog } from "./edit-log.ts";

/** What the engine would refuse in a section. Tabs come with a file, not with an edit. */
export const faultsOf = (section: ParsedSection | undefined): ParsedSection["problems"] =>
  section?.problems.filter(({ code }) => code !== "tab") ?? [];

const faultsAt = (story: Story, section: string): number =>
  faultsOf(holderOf(story, section)).length;

/** Whether a section's errors can only come from a merge, since nobody's own edit left any. */
export function isMergeDamage(editLog: EditLog, { pieces }: ParsedSection): boolean {
  const steps = pieces.flatMap(({ id }) => editLog.steps(id, "sound", "damaged", "unfinished"));
  if (steps.some(({ kind }) => kind === "unfinished")) return false;
  return (
    steps.some(({ kind }) => kind === "damaged") || new Set(steps.map(({ by }) => by)).size > 1
  );
}

/**
 * The sections in which this person has had errors of their own, to which their undo may lead back.
 */
const sectionsWithOwnErrors = memoized((_: EditLog) => new Set<string>());

/**
 * Tells errors that someone typed, which are theirs to finish, from those that the repairer may set
 * aside.
 */
export function recordErrors({
  editLog,
  before,
  after,
  sections,
  isUndo,
  isRepair,
  added,
  dropped,
}: Edit): void {
  for (const section of sections) {
    if (faultsAt(after, section) > 0) continue;
    dropped.push(...editLog.steps(section, "unfinished"));
    if (!editLog.steps(section, "sound").some(({ by }) => by === editLog.project.doc.clientID))
      added.push({ kind: "sound", section });
  }
  // An open bracket or a changed registration can break a section that the edit did not touch.
  const faulty = (story: Story, other: Story): ParsedSection[] =>
    story.files
      .flatMap((file, at) => (file === other.files[at] ? [] : file.sections))
      .filter(
        (section) => faultsOf(section).length > 0 && section !== other.sections.get(section.id),
      );
  const were = faulty(before, after);
  const are = faulty(after, before);
  const own = were.filter((section) => !isMergeDamage(editLog, section));
  for (const { id } of own) sectionsWithOwnErrors(editLog).add(id);
  // An edit that is made before a repair arrives may move or copy the damage, which is still not
  // its author's.
  const isDamaged = (section: ParsedSection): boolean =>
    faultsOf(section).length > 0 && isMergeDamage(editLog, section);
  const comesOfDamage = (id: string): boolean =>
    were.length > 0 || (!holderOf(before, id) && [...before.sections.values()].some(isDamaged));
  for (const section of are) {
    const isTyped =
      own.length > 0 ||
      (isUndo
        ? sectionsWithOwnErrors(editLog).has(section.id)
        : !isRepair && !comesOfDamage(section.id));
    const kind = isTyped ? "unfinished" : "damaged";
    for (const { id } of section.pieces) {
      const was = holderOf(before, id);
      // An error can be typed while an open bracket above holds the section, and show only later.
      const hasMore = was?.id !== id || faultsAt(after, id) > faultsAt(before, id);
      const isWorse = !was || (id === section.id && hasMore);
      if (isWorse && editLog.steps(id, kind).length === 0) added.push({ kind, section: id });
    }
  }
}
