import type * as Y from "yjs";
import { type ProjectDocument, plainText, type SavedText } from "../../graph-model/index.ts";
import { isSame, patchText, replaceScripts } from "../../importer/index.ts";
import { EditLog, mergeScripts } from "../../merge/index.ts";
import { unseenStretches } from "./characters.ts";
import { type StateVector, unseenImporters } from "./imports.ts";
import { holdSameEdits } from "./shared-base.ts";
import {
  ancestorScripts,
  baseOf,
  isChangedByBoth,
  scriptsOf,
  stateOf,
  storedText,
  type Versions,
  versionsOf,
} from "./versions-apart.ts";

/**
 * After a backup is restored, the edits that it lacks can come back twice: as text from a linked
 * folder or an upload (an "import"), and as Yjs updates from a page. Yjs would keep both. This
 * compares the server's document with the page's before they merge, and afterwards keeps the page's
 * copy, since other pages' edits build on it.
 */
export class DoubledEdits {
  private readonly seen: StateVector;
  private readonly importers: Set<number>;
  private readonly ours: Map<string, SavedText>;
  private readonly theirs: Map<string, SavedText>;
  private readonly sections: Map<string, Versions>;
  private readonly notes: Map<string, Versions>;
  private readonly scripts = new Map<string, Versions>();

  constructor(
    private readonly project: ProjectDocument,
    private readonly page: ProjectDocument,
  ) {
    const known = stateOf(project);
    this.seen = stateOf(page);
    this.importers = unseenImporters(project, this.seen);
    this.ours = scriptsOf(project);
    this.theirs = scriptsOf(page);
    this.sections = versionsOf(project.sections.keys(), known, (id) => [
      storedText(project, id),
      storedText(page, id),
    ]);
    this.notes = versionsOf(project.noteTexts.keys(), known, (id) => [
      project.noteText(id),
      page.noteText(id),
    ]);
    const ancestors = ancestorScripts(project, page, this.sections);
    for (const path of new Set([...this.ours.keys(), ...this.theirs.keys()])) {
      const textIn = (scripts: Map<string, SavedText>): string =>
        plainText(scripts.get(path)?.runs ?? []);
      const ancestor = ancestors.get(path) ?? "";
      this.scripts.set(path, { ancestor, ours: textIn(this.ours), theirs: textIn(this.theirs) });
    }
  }

  /**
   * Whether any edit is in both documents. If none is, the page was only offline while the folder
   * changed, and its edits merge as usual.
   */
  areFound(): boolean {
    if (this.importers.size === 0) return false;
    return [...this.sections.values(), ...this.notes.values(), ...this.scripts.values()]
      .filter(isChangedByBoth)
      .some((one) => holdSameEdits(one.ancestor, baseOf(one), one.ours, one.theirs));
  }

  /** Call it in a transaction, once the page's edits are in the server's document. */
  remove(): void {
    const { project } = this;
    this.forgetImportSteps();
    const contested = new Set(
      [...this.scripts].flatMap(([path, versions]) => (isChangedByBoth(versions) ? path : [])),
    );
    this.takeImportsBack(contested);
    const present = scriptsOf(project);
    const due = [...this.merged()].filter(
      ([path, saved]) => contested.has(path) || !isSame(present.get(path), saved),
    );
    replaceScripts(project, new Map(due));
    for (const [id, versions] of this.notes)
      if (isChangedByBoth(versions)) this.mergeNote(id, versions);
  }

  /** Each script as it should be. Null is one that is gone. */
  private merged(): Map<string, SavedText | null> {
    const bases = new Map<string, SavedText>();
    for (const [path, versions] of this.scripts) {
      const ours = this.ours.get(path);
      const theirs = this.theirs.get(path);
      const base = baseOf(versions);
      // Where a side equals the base, use it as the base, so that its line ends do not count as
      // changes.
      const same = base === versions.theirs ? theirs : base === versions.ours ? ours : undefined;
      const format = (theirs ?? ours)?.format;
      if (format && (base !== "" || (ours && theirs)))
        bases.set(path, same ?? { format, runs: [{ insert: base }] });
    }
    const asInPage = [...this.scripts.keys()].map(
      (path) => [path, this.theirs.get(path) ?? null] as const,
    );
    return new Map([...asInPage, ...mergeScripts(bases, this.theirs, this.ours).changes]);
  }

  /**
   * Removes what the imports wrote, so that the merged text is built on the page's sections and
   * characters. The merge then brings back any label that only an import had.
   */
  private takeImportsBack(contested: ReadonlySet<string>): void {
    const { project, page } = this;
    for (const id of [...project.sections.keys()]) {
      const text = storedText(project, id);
      const theirs = page.section(id);
      const versions = this.sections.get(id);
      if (!text) continue;
      if (!page.sections.has(id)) {
        const isCopy =
          contested.has(project.section(id)?.file ?? "") && this.importedIn(text).length > 0;
        if (isCopy) project.removeSection(id);
        continue;
      }
      if (versions && (isChangedByBoth(versions) || (!theirs && !project.section(id))))
        this.dropImported(text);
      if (!theirs) continue;
      if (versions && isChangedByBoth(versions))
        patchText(text, page.savedText(theirs.file, [theirs]).runs);
      if (contested.has(theirs.file) && !project.section(id))
        project.sections.get(id)?.delete("removed");
    }
  }

  private mergeNote(id: string, versions: Versions): void {
    const text = this.project.noteText(id);
    const base = baseOf(versions);
    const changed = [versions.theirs, versions.ours].filter((side) => side !== base);
    if (!text) return;
    this.dropImported(text);
    patchText(text, [{ insert: changed.length > 0 ? changed.join("\n") : base }]);
  }

  private importedIn(text: Y.Text): [at: number, length: number][] {
    return unseenStretches(text, this.importers, this.seen);
  }

  private dropImported(text: Y.Text): void {
    for (const [at, length] of this.importedIn(text)) text.delete(at, length);
  }

  /**
   * The repairer would take the import and the page for two people who had changed the same lines.
   */
  private forgetImportSteps(): void {
    const editLog = EditLog.of(this.project);
    const steps = editLog.sections.flatMap((section) => editLog.allSteps(section));
    const unseen = steps.filter(
      ({ by, clock }) => this.importers.has(by) && clock >= (this.seen.get(by) ?? 0),
    );
    editLog.write([], unseen);
  }
}
