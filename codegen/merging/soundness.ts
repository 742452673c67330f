import { memoized, type ParsedSection, type Story } from "../../graph-model/index.ts";
import { holderOf } from "./definitions.ts";
import type { Edit } from "./edit.ts";
import type { Trail } from "./trail.ts";

/** What the engine would refuse in a section. Tabs come with a file, not with an edit. */
export const faultsOf = (section: ParsedSection | undefined): ParsedSection["problems"] =>
  section?.problems.filter(({ code }) => code !== "tab") ?? [];

const faultsAt = (story: Story, section: string): number => faultsOf(holderOf(story, section)).length;

/** Whether a section's errors can only come from a merge, since nobody's own edit left any. */
export function isMergeDamage(trail: Trail, { pieces }: ParsedSection): boolean {
  const steps = pieces.flatMap(({ id }) => trail.steps(id, "sound", "damaged", "unfinished"));
  if (steps.some(({ kind }) => kind === "unfinished")) return false;
  return steps.some(({ kind }) => kind === "damaged") || new Set(steps.map(({ by }) => by)).size > 1;
}

/** The sections in which this person has had errors of their own, to which their undo may lead back. */
const drafted = memoized((_: Trail) => new Set<string>());

/** Tells errors that someone typed, which are theirs to finish, from those that the mender may set aside. */
export function recordSoundness({ trail, before, after, sections, isUndo, isMending, added, dropped }: Edit): void {
  for (const section of sections) {
    if (faultsAt(after, section) > 0) continue;
    dropped.push(...trail.steps(section, "unfinished"));
    if (!trail.steps(section, "sound").some(({ by }) => by === trail.project.doc.clientID))
      added.push({ kind: "sound", section });
  }
  // An open bracket or a changed registration can break a section that the edit did not touch.
  const faulty = (story: Story, other: Story): ParsedSection[] =>
    story.files
      .flatMap((file, at) => (file === other.files[at] ? [] : file.sections))
      .filter((section) => faultsOf(section).length > 0 && section !== other.sections.get(section.id));
  const [were, are] = [faulty(before, after), faulty(after, before)];
  const own = were.filter((section) => !isMergeDamage(trail, section));
  for (const { id } of own) drafted(trail).add(id);
  // An edit that is made before a repair arrives may move or copy the damage, which is still not its author's.
  const isDamaged = (section: ParsedSection): boolean => faultsOf(section).length > 0 && isMergeDamage(trail, section);
  const comesOfDamage = (id: string): boolean =>
    were.length > 0 || (!holderOf(before, id) && [...before.sections.values()].some(isDamaged));
  for (const section of are) {
    const isTyped =
      own.length > 0 || (isUndo ? drafted(trail).has(section.id) : !isMending && !comesOfDamage(section.id));
    const kind = isTyped ? "unfinished" : "damaged";
    for (const { id } of section.pieces) {
      const isWorse = !holderOf(before, id) || (id === section.id && faultsAt(after, id) > faultsAt(before, id));
      if (isWorse && trail.steps(id, kind).length === 0) added.push({ kind, section: id });
    }
  }
}
