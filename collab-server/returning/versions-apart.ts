import * as Y from "yjs";
import {
  compareText,
  needsNewline,
  type ProjectDocument,
  type SavedText,
} from "../../graph-model/index.ts";
import { ancestorOf } from "./characters.ts";
import type { StateVector } from "./imports.ts";
import { sharedBase } from "./shared-base.ts";

/** One text as the server and a page each have it, and as it was before either changed it. */
export interface Versions {
  readonly ancestor: string;
  readonly ours: string;
  readonly theirs: string;
}

export const isChangedByBoth = ({ ancestor, ours, theirs }: Versions): boolean =>
  ours !== ancestor && theirs !== ancestor;

export const baseOf = (versions: Versions): string =>
  isChangedByBoth(versions)
    ? sharedBase(versions.ancestor, versions.ours, versions.theirs)
    : versions.ancestor;

export const stateOf = ({ doc }: ProjectDocument): StateVector =>
  Y.decodeStateVector(Y.encodeStateVector(doc));

export const scriptsOf = (project: ProjectDocument): Map<string, SavedText> =>
  new Map(
    [...project.scripts()].map(([path, sections]) => [path, project.savedText(path, sections)]),
  );

/** That of a removed section too. */
export function storedText({ sections }: ProjectDocument, id: string): Y.Text | undefined {
  const entry = sections.get(id);
  const text = entry instanceof Y.Map ? entry.get("text") : undefined;
  return text instanceof Y.Text ? text : undefined;
}

/** The versions of each text that both documents have. `known` is the state vector of the first. */
export function versionsOf(
  ids: Iterable<string>,
  known: StateVector,
  textsOf: (id: string) => [ours: Y.Text | undefined, theirs: Y.Text | undefined],
): Map<string, Versions> {
  const versions = new Map<string, Versions>();
  for (const id of ids) {
    const [ours, theirs] = textsOf(id);
    if (ours && theirs)
      versions.set(id, {
        ancestor: ancestorOf(ours, theirs, known),
        ours: ours.toString(),
        theirs: theirs.toString(),
      });
  }
  return versions;
}

/**
 * Whether a document has seen what another last did to a section's place, or to its being removed.
 */
function hasSeen(
  state: StateVector,
  project: ProjectDocument,
  id: string,
  key: "place" | "removed",
): boolean {
  const item = project.sections.get(id)?._map.get(key);
  return !item || item.lastId.clock < (state.get(item.id.client) ?? 0);
}

/**
 * Each script as it was before the two documents diverged. A section's position comes from the side
 * that has not moved it since.
 */
export function ancestorScripts(
  project: ProjectDocument,
  page: ProjectDocument,
  sections: ReadonlyMap<string, Versions>,
): Map<string, string> {
  const known = stateOf(project);
  const seen = stateOf(page);
  const placed = [...sections].flatMap(([id, { ancestor }]) => {
    const ours = project.section(id);
    const theirs = page.section(id);
    // If the other side's removal is old, this side has brought the section back.
    const isBack = !ours
      ? hasSeen(seen, project, id, "removed")
      : !theirs && hasSeen(known, page, id, "removed");
    const section = (hasSeen(seen, project, id, "place") ? ours : theirs) ?? ours ?? theirs;
    return section && !isBack ? { ...section, ancestor } : [];
  });
  const scripts = new Map<string, string>();
  for (const { file, ancestor } of placed.sort(
    (a, b) => compareText(a.order, b.order) || compareText(a.id, b.id),
  )) {
    const above = scripts.get(file) ?? "";
    scripts.set(file, above + (needsNewline(above) ? "\n" : "") + ancestor);
  }
  return scripts;
}
