import {
  definedLabel,
  type FlowGraph,
  isPythonScriptPath,
  type ParsedSection,
  ProjectDocument,
  Refusal,
  type Statement,
  type StoredSection,
} from "../../graph-model/index.ts";
import { LiveStory, restoreSnapshot, type Snapshot } from "../../importer/index.ts";
import { Draft, runCommand } from "../draft.ts";
import { definitionsOf, holderOf, ownPart, type Space, sureUses } from "../merging/definitions.ts";
import { ScriptText } from "../script-text.ts";
import { uniqueName } from "./names.ts";
import { closeEnd, lastPiece, localLabelFollows, nextOpener, openerOf, safePlace, sectionsOf } from "./placement.ts";
import {
  followLabel,
  heirOf,
  labelsIn,
  type Renames,
  renamedFiles,
  renamedImages,
  renamedLabels,
  renamedNames,
} from "./renamed-since.ts";
import { moveFile, renameImage, renameLabel, renameName } from "./renaming.ts";
import { dropMovedDeclarations, keepUsedDeclarations } from "./restored-declarations.ts";
import { linesIn, reattachTranslations } from "./restored-translations.ts";

/** How a restored section differs from its old text, and what it left undone. */
export interface Restored {
  /** The names in the old text that it has another for. */
  readonly renamed: Renames;
  /** Declarations that were added since, and stay because the rest of the script uses them. */
  readonly kept: readonly string[];
  /** Labels that the story now leads to, and that do not exist. */
  readonly missing: readonly string[];
}

interface Spot {
  readonly file: string;
  readonly after: ParsedSection | undefined;
}

const labelOf = (opener: Statement | undefined): string | undefined =>
  (opener && definedLabel(opener)?.name) ?? undefined;
const runsOn = (flow: FlowGraph, id: string): boolean => Boolean(flow.runsPast.get(id)?.length);
const missingIn = ({ nodes }: FlowGraph): string[] =>
  [...nodes.values()].filter(({ kind }) => kind === "missing").map(({ title }) => title);

function unlessRefused(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return false;
  }
}

/** Where a deleted section goes: where it was, unless that would now come between two that belong together. */
function spotFor(draft: Draft, past: Draft, { id, file }: StoredSection): Spot {
  const siblings = sectionsOf(past, file);
  const old = holderOf(past.story, id);
  const earlier = siblings.slice(0, Math.max(0, siblings.indexOf(old as ParsedSection))).toReversed();
  const near = earlier
    .map((one) => draft.story.sections.get(one.id))
    .find((one) => one?.file === file && one.text.trim());
  if (!near || !old || !openerOf(old) || labelOf(openerOf(old))?.includes(".")) return { file, after: near };
  const cutsFlow = runsOn(draft.flow, near.id) && !runsOn(past.flow, near.id);
  const takesLocals = localLabelFollows(draft, near) && !localLabelFollows(past, old);
  return cutsFlow || takesLocals ? safePlace(draft, { near }) : { file, after: near };
}

/** If the old text ran on into a label that will no longer be next, it gets a jump there. */
function keepWayOut(draft: Draft, past: LiveStory, id: string, { file, after }: Spot, labels: Renames): void {
  const next = after ? nextOpener(draft, after) : sectionsOf(draft, file).map(openerOf).find(Boolean);
  runCommand(past, (old) => {
    const section = old.story.sections.get(id);
    if (!section || !openerOf(section)) return;
    const written = labelOf(nextOpener(old, section));
    const wanted = written && followLabel(labels, written);
    if (wanted !== labelOf(next) && (!wanted || draft.flow.labels.has(wanted))) closeEnd(old, section);
  });
}

/** Gives a free name to each label of the old text whose name another section has now. */
function avoidDoubles(draft: Draft, old: ParsedSection | undefined, heir: string, labels: Renames): Renames {
  const home = holderOf(draft.story, heir);
  const isTaken = (name: string): boolean =>
    definitionsOf(draft.story, "label", name).some(({ section }) => section !== home);
  const free = new Map(labels);
  const own = labelsIn(old).map(({ name }) => name);
  for (const name of own) {
    const present = followLabel(free, name);
    const isOwn = (other: string): boolean => own.some((one) => followLabel(free, one) === other);
    if (isTaken(present))
      free.set(
        name,
        uniqueName(present, (other) => isTaken(other) || isOwn(other)),
      );
  }
  return free;
}

/** Rewrites all at once, since two names may have been swapped. Gives the renames that the section had a use for. */
function rewriteNames(past: LiveStory, id: string, renames: Readonly<Record<Space, Renames>>): Renames {
  const section = holderOf(past.story, id);
  const used: Renames = new Map();
  if (!section || isPythonScriptPath(section.file)) return used;
  const splices = (["label", "name"] as const).flatMap((space) =>
    [...renames[space]].flatMap(([from, to]) => {
      const all = section.text.includes(ownPart(from)) ? sureUses(past.story, space, from) : [];
      const uses = all.filter((use) => use.section === section);
      if (uses.length > 0) used.set(from, to);
      return uses.map((use) => ({ from: use.from, to: use.to, insert: ownPart(to) }));
    }),
  );
  const script = new ScriptText(
    past.project,
    section.pieces.map((piece) => piece.id),
  );
  script.edit(
    splices.sort((a, b) => a.from - b.from),
    null,
  );
  return used;
}

function followAssets(draft: Draft, past: LiveStory, id: string): Renames {
  const used: Renames = new Map();
  const text = (): string => past.project.section(id)?.text.toString() ?? "";
  const follow = (renames: Renames, rename: (old: Draft, from: string, to: string) => unknown): void => {
    for (const [from, to] of renames) {
      const before = text();
      if (!before.includes(from.replace(/^.*\//, "").split(/[ .]/, 1)[0] ?? "")) continue;
      unlessRefused(() => runCommand(past, (old) => rename(old, from, to)));
      if (text() !== before) used.set(from, to);
    }
  };
  follow(renamedImages(past, draft), (old, from, to) => renameImage(old, from, to, { renameFile: true }));
  follow(renamedFiles(past, draft), moveFile);
  return used;
}

/** What the section itself defines gets its old name back, with every use, wherever that name is free. */
function renameBack(draft: Draft, heir: string, renames: Readonly<Record<Space, Renames>>, used: Renames): void {
  // A local label's name holds that of its owner, so it goes first.
  const labels = [...renames.label.keys()].sort((a, b) => Number(b.includes(".")) - Number(a.includes(".")));
  const wanted = [
    ...labels.map((old) => ({ space: "label" as const, old, present: followLabel(renames.label, old) })),
    ...[...renames.name].map(([old, present]) => ({ space: "name" as const, old, present })),
  ];
  for (const { space, old, present } of wanted) {
    if (!definitionsOf(draft.story, space, present).some(({ section }) => section.id === heir)) continue;
    const rename = space === "label" ? renameLabel : renameName;
    if (unlessRefused(() => rename(draft, present, ownPart(old)))) used.delete(old);
  }
}

/**
 * Brings back one section of a version. Its old text is first brought up to date, in a copy of that version, with
 * whatever has been renamed since, so that it fits the rest of the script as that is now.
 */
export function restoreSection(draft: Draft, snapshot: Snapshot, id: string): Restored {
  const past = new LiveStory(new ProjectDocument());
  past.project.doc.transact(() => restoreSnapshot(past.project, snapshot));
  const stored = past.project.section(id);
  if (!stored) throw new Refusal("That version does not have this part of the script.");
  const then = past.story;
  const wereMissing = new Set(missingIn(draft.flow));
  const heir = heirOf(then, draft.story, id);
  const isPresent = Boolean(draft.project.section(heir)?.text.toString().trim());
  const replaced = isPresent ? holderOf(draft.story, heir) : undefined;
  const spot = replaced ? { file: replaced.file, after: replaced } : spotFor(draft, new Draft(past), stored);

  const labels = renamedLabels(then, draft.story);
  const renames = {
    label: avoidDoubles(draft, then.sections.get(id), heir, labels),
    name: renamedNames(then, draft.story, stored.text.toString()),
  };
  keepWayOut(draft, past, id, spot, labels);
  const renamed = new Map([...followAssets(draft, past, id), ...rewriteNames(past, id, renames)]);

  draft.allowErrors();
  const format = snapshot.files[spot.file];
  const isNewFile = !draft.project.files.has(spot.file);
  const { runs } = past.project.savedText(stored.file, [stored]);
  const gap = heir === id ? "" : (/^\n*/.exec(replaced?.text ?? "")?.[0] ?? "");
  draft.setSection(
    heir,
    gap ? [{ insert: gap }, ...runs] : runs,
    replaced ? undefined : { file: spot.file, after: lastPiece(spot.after) },
  );
  if (isNewFile && format) draft.also((project) => project.files.set(spot.file, format));
  draft.settle();
  dropMovedDeclarations(draft, then, heir);
  const kept = replaced?.pieces.length === 1 ? keepUsedDeclarations(draft, replaced) : [];
  const earlierLines = [linesIn(then, id), linesIn(draft.story, heir)];
  renameBack(draft, heir, renames, renamed);
  draft.afterTranslations(() => reattachTranslations(draft, heir, earlierLines));
  return { renamed, kept, missing: missingIn(draft.flow).filter((name) => !wereMissing.has(name)) };
}

/** Brings back a whole version. Its names and translations already fit each other. */
export function restoreProject(draft: Draft, snapshot: Snapshot): void {
  draft.also((project) => restoreSnapshot(project, snapshot));
}
