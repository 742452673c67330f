import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";
import { ON_DISK } from "../projects/history.ts";
import type { ChangedParts } from "../rooms/changed-parts.ts";
import { FROM_LOG } from "../rooms/journal.ts";
import { parseLayout } from "./layout-file.ts";
import { LAYOUT, LAYOUT_DUE, type LinkedFiles } from "./linked-files.ts";

/**
 * The parts of a section's text that decide which nodes it has, and so which keys the file holds.
 */
const SHAPE = /^[ \t]*(?:(?:init )?(?:label|menu|screen)\b.*|(?:if|while|jump|call|return)\b)/gm;

/**
 * Whether a node's place was replaced by someone who knew it. Two pages may each give a new node
 * its first.
 */
function isMoved(
  { positions }: ProjectDocument,
  node: string,
  transaction: Y.Transaction,
): boolean {
  const item = positions._map.get(node);
  const replaced = item?.deleted ? item.id : item?.origin;
  return Boolean(replaced && Y.isDeleted(transaction.deleteSet, replaced));
}

/**
 * Tracks whether the layout file needs writing, which only a person's edit can cause. Pages also
 * place new nodes and renumber menus by themselves. Writing those after a checkout would leave
 * git's working tree dirty, and block the next checkout.
 */
export class LayoutChanges {
  private readonly labels = new Map<string, string | null>();
  private isDiskLast = true;
  /**
   * The positions that nodes had when the disk changed. A page may reuse one by itself several
   * checkouts later, which is no person's edit.
   */
  private readonly placesToHandOn = new Set<string>();
  private isDueHere = false;
  private isDueElsewhere = false;

  constructor(
    private readonly project: ProjectDocument,
    private readonly files: LinkedFiles,
  ) {}

  /** Call it once the files have been loaded. */
  load(): void {
    this.isDueElsewhere = this.files.records.has(LAYOUT_DUE);
    this.noteLabels(this.project.sections.keys());
    this.expectDiskChange();
  }

  expectDiskChange(): void {
    this.isDiskLast = true;
    for (const node of this.project.positions.keys()) this.placesToHandOn.add(this.placeOf(node));
  }

  note({ sections, structure, has }: ChangedParts, transaction: Y.Transaction): void {
    const { project, files } = this;
    const { origin } = transaction;
    const isRenamed = this.noteLabels(sections);
    const placed = [...(transaction.changed.get(project.positions as never) ?? [])].map(String);
    if (origin?.author === ON_DISK) {
      for (const node of placed) this.placesToHandOn.add(this.placeOf(node));
      return;
    }
    const isRepair = typeof origin === "symbol" && origin !== FROM_LOG;
    const isEdit = (structure || sections.size > 0) && !isRepair;
    const isHandedOn = (node: string): boolean =>
      !project.positions.has(node) || this.placesToHandOn.has(this.placeOf(node));
    const isRenumbering = this.isDiskLast && placed.length > 0 && placed.every(isHandedOn);
    const isArranged =
      [project.notes, project.noteTexts, project.groups].some(has) ||
      (!isRenumbering &&
        (has(project.marks) || placed.some((node) => isMoved(project, node, transaction))));
    if (isEdit || isArranged) this.isDiskLast = false;
    const followsEdit = !this.isDiskLast && (structure || isRenamed || placed.length > 0);
    // Editing the script does not create a layout file. Arranging the map does.
    if (!isArranged && !(followsEdit && files.bases.has(LAYOUT))) return;
    if (origin === FROM_LOG) this.isDueElsewhere = true;
    else {
      if (!this.isDueHere) files.setRecord(LAYOUT_DUE, Uint8Array.of(1));
      this.isDueHere = true;
    }
  }

  /** Runs a write of the folder, and tells it whether to include the layout. */
  async whileWriting(write: (isDue: boolean) => Promise<void>): Promise<void> {
    const base = this.files.bases.get(LAYOUT)?.data;
    // A file that cannot be read is left for its owner to mend, and stays due until then.
    const isDue = (this.isDueHere || this.isDueElsewhere) && (!base || parseLayout(base) !== null);
    if (!isDue) return write(false);
    this.isDueHere = this.isDueElsewhere = false;
    await write(true).catch((error: unknown) => {
      this.isDueHere = true;
      throw error;
    });
    if (!this.isDueHere) this.files.setRecord(LAYOUT_DUE, null);
  }

  discard(): void {
    this.isDueHere = this.isDueElsewhere = false;
    this.files.setRecord(LAYOUT_DUE, null);
  }

  private placeOf(node: string): string {
    const place = this.project.positions.get(node);
    return `${place?.x},${place?.y}`;
  }

  /** Returns whether any of the sections has other labels or forks than it had. */
  private noteLabels(sections: Iterable<string>): boolean {
    let isRenamed = false;
    for (const id of sections) {
      const label = this.project.section(id)?.text.toString().match(SHAPE)?.join() ?? null;
      isRenamed ||= this.labels.get(id) !== label;
      this.labels.set(id, label);
    }
    return isRenamed;
  }
}
