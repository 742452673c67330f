import {
  Draft,
  lastPiece,
  localLabelFollows,
  makeExitExplicit,
  moveFile,
  nextOpener,
  openerOf,
  renameImage,
  renameLabel,
  renameName,
  runCommand,
  ScriptText,
  safePlace,
  sectionsOf,
  uniqueName,
} from "../../codegen/index.ts";
import {
  definedLabel,
  type FlowGraph,
  isPythonScriptPath,
  type ParsedSection,
  ProjectDocument,
  type Statement,
  type StoredSection,
  UserError,
} from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { definitionsOf, holderOf, ownPart, type Space, sureUses } from "../definitions.ts";
import {
  followLabel,
  labelsIn,
  type Renames,
  renamedFiles,
  renamedImages,
  renamedLabels,
  renamedNames,
  successorOf,
} from "./renamed-since.ts";
import { dropMovedDeclarations, keepUsedDeclarations } from "./restored-declarations.ts";
import { linesIn, reattachTranslations } from "./restored-translations.ts";
import { restoreSnapshot, type Snapshot } from "./snapshot.ts";

/** How a restored section differs from its old text, and what it left undone. */
export interface Restored {
  /** The names in the old text that it has another for. */
  readonly renamed: Renames;
  /** Declarations that were added since, and stay because the rest of the script uses them. */
  readonly kept: readonly string[];
  /** Labels that the story now leads to, and that do not exist. */
  readonly missing: readonly string[];
}

interface Destination {
  readonly file: string;
  readonly after: ParsedSection | undefined;
}

const labelOf = (opener: Statement | undefined): string | undefined =>
  (opener && definedLabel(opener)?.name) ?? undefined;
const fallsThrough = (flow: FlowGraph, id: string): boolean =>
  Boolean(flow.runsPast.get(id)?.length);
const missingIn = ({ nodes }: FlowGraph): string[] =>
  [...nodes.values()].filter(({ kind }) => kind === "missing").map(({ title }) => title);

function unlessRefused(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return false;
  }
}

/**
 * Where a deleted section goes: where it was, unless that would now come between two that belong
 * together.
 */
function destinationFor(draft: Draft, past: Draft, { id, file }: StoredSection): Destination {
  const siblings = sectionsOf(past, file);
  const old = holderOf(past.story, id);
  const earlier = siblings
    .slice(0, Math.max(0, siblings.indexOf(old as ParsedSection)))
    .toReversed();
  const near = earlier
    .map((one) => draft.story.sections.get(one.id))
    .find((one) => one?.file === file && one.text.trim());
  if (!near || !old || !openerOf(old) || labelOf(openerOf(old))?.includes("."))
    return { file, after: near };
  const cutsFlow = fallsThrough(draft.flow, near.id) && !fallsThrough(past.flow, near.id);
  const takesLocals = localLabelFollows(draft, near) && !localLabelFollows(past, old);
  return cutsFlow || takesLocals ? safePlace(draft, { near }) : { file, after: near };
}

/** If the old text ran on into a label that will no longer be next, it gets a jump there. */
function keepFallThrough(
  draft: Draft,
  past: LiveStory,
  id: string,
  { file, after }: Destination,
  labels: Renames,
): void {
  const next = after
    ? nextOpener(draft, after)
    : sectionsOf(draft, file).map(openerOf).find(Boolean);
  runCommand(past, (old) => {
    const section = old.story.sections.get(id);
    if (!section || !openerOf(section)) return;
    const written = labelOf(nextOpener(old, section));
    const wanted = written && followLabel(labels, written);
    if (wanted !== labelOf(next) && (!wanted || draft.flow.labels.has(wanted)))
      makeExitExplicit(old, section);
  });
}

/** Gives a free name to each label of the old text whose name another section has now. */
function avoidDuplicateLabels(
  draft: Draft,
  old: ParsedSection | undefined,
  successor: string,
  labels: Renames,
): Renames {
  const home = holderOf(draft.story, successor);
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

/**
 * Rewrites all at once, since two names may have been swapped. Gives the renames that the section
 * had a use for.
 */
function rewriteNames(
  past: LiveStory,
  id: string,
  renames: Readonly<Record<Space, Renames>>,
): Renames {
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
  const follow = (
    renames: Renames,
    rename: (old: Draft, from: string, to: string) => unknown,
  ): void => {
    for (const [from, to] of renames) {
      const before = text();
      if (!before.includes(from.replace(/^.*\//, "").split(/[ .]/, 1)[0] ?? "")) continue;
      unlessRefused(() => runCommand(past, (old) => rename(old, from, to)));
      if (text() !== before) used.set(from, to);
    }
  };
  follow(renamedImages(past, draft), (old, from, to) =>
    renameImage(old, from, to, { renameFile: true }),
  );
  follow(renamedFiles(past, draft), moveFile);
  return used;
}

/**
 * What the section itself defines gets its old name back, with every use, wherever that name is
 * free.
 */
function renameBack(
  draft: Draft,
  successor: string,
  renames: Readonly<Record<Space, Renames>>,
  used: Renames,
): void {
  // A local label's name holds that of its owner, so it goes first.
  const labels = [...renames.label.keys()].sort(
    (a, b) => Number(b.includes(".")) - Number(a.includes(".")),
  );
  const wanted = [
    ...labels.map((old) => ({
      space: "label" as const,
      old,
      present: followLabel(renames.label, old),
    })),
    ...[...renames.name].map(([old, present]) => ({ space: "name" as const, old, present })),
  ];
  for (const { space, old, present } of wanted) {
    if (!definitionsOf(draft.story, space, present).some(({ section }) => section.id === successor))
      continue;
    const rename = space === "label" ? renameLabel : renameName;
    if (unlessRefused(() => rename(draft, present, ownPart(old)))) used.delete(old);
  }
}

/**
 * Brings back one section of a version. Its old text is first brought up to date, in a copy of that
 * version, with whatever has been renamed since, so that it fits the rest of the script as that is
 * now.
 */
export function restoreSection(draft: Draft, snapshot: Snapshot, id: string): Restored {
  const past = new LiveStory(new ProjectDocument());
  past.project.doc.transact(() => restoreSnapshot(past.project, snapshot));
  const stored = past.project.section(id);
  if (!stored) throw new UserError("That version does not have this part of the script.");
  const then = past.story;
  const wereMissing = new Set(missingIn(draft.flow));
  const successor = successorOf(then, draft.story, id);
  const isPresent = Boolean(draft.project.section(successor)?.text.toString().trim());
  const replaced = isPresent ? holderOf(draft.story, successor) : undefined;
  const destination = replaced
    ? { file: replaced.file, after: replaced }
    : destinationFor(draft, new Draft(past), stored);

  const labels = renamedLabels(then, draft.story);
  const renames = {
    label: avoidDuplicateLabels(draft, then.sections.get(id), successor, labels),
    name: renamedNames(then, draft.story, stored.text.toString()),
  };
  keepFallThrough(draft, past, id, destination, labels);
  const renamed = new Map([...followAssets(draft, past, id), ...rewriteNames(past, id, renames)]);

  draft.allowErrors();
  const format = snapshot.files[destination.file];
  const isNewFile = !draft.project.files.has(destination.file);
  const { runs } = past.project.savedText(stored.file, [stored]);
  const gap = successor === id ? "" : (/^\n*/.exec(replaced?.text ?? "")?.[0] ?? "");
  draft.setSection(
    successor,
    gap ? [{ insert: gap }, ...runs] : runs,
    replaced ? undefined : { file: destination.file, after: lastPiece(destination.after) },
  );
  if (isNewFile && format) draft.also((project) => project.files.set(destination.file, format));
  draft.settle();
  dropMovedDeclarations(draft, then, successor);
  const kept = replaced?.pieces.length === 1 ? keepUsedDeclarations(draft, replaced) : [];
  const earlierLines = [linesIn(then, id), linesIn(draft.story, successor)];
  renameBack(draft, successor, renames, renamed);
  draft.afterTranslations(() => reattachTranslations(draft, successor, earlierLines));
  return { renamed, kept, missing: missingIn(draft.flow).filter((name) => !wereMissing.has(name)) };
}

/** Brings back a whole version. Its names and translations already fit each other. */
export function restoreProject(draft: Draft, snapshot: Snapshot): void {
  draft.also((project) => restoreSnapshot(project, snapshot));
}
