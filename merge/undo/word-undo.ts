import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";
import { lineSplices } from "../../importer/index.ts";
import {
  type Character,
  charactersOf,
  idOf,
  itemAt,
  type Key,
  keyOf,
  packKeys,
  sameKeys,
  textOf,
} from "../edit-log/characters.ts";
import { EditLog } from "../edit-log/edit-log.ts";
import { type EditedLine, editedLines } from "../edit-log/edited-lines.ts";
import { sectionsTouched } from "../edit-log/recorder.ts";
import { anchorsOf, type LinePlace, placesOf } from "../wording/line-anchors.ts";
import {
  canRevertByCharacter,
  changedBy,
  keysOf,
  type LineEdit,
  withoutEdits,
} from "./line-edit.ts";
import { restoreLineStarts } from "./line-starts.ts";
import { sharedSectionOf } from "./shared-sections.ts";
import { undoFilter } from "./undo-filter.ts";

export type UndoStep = Y.UndoManager["undoStack"][number];

/** Is told of a line that stays as a teammate has reworded it, or of one that heads a section. */
export type OnKept = (line: string, what: "line" | "section") => void;

/** What one undo step did to a line, and where that is now, if it still exists. */
interface EditsOfLine {
  readonly edits: LineEdit[];
  readonly place: LinePlace | undefined;
}

const charactersIn = ({ text, from, to }: LinePlace): Character[] =>
  charactersOf(text, (item, index) => index <= to && index + item.length >= from).filter(
    ({ index, deleted }) => index >= from && (index < to || (deleted && index === to)),
  );

function without(set: UndoStep["insertions"], keys: ReadonlySet<Key>): UndoStep["insertions"] {
  const rest = Y.createDeleteSet();
  const holes = packKeys([...keys].sort((a, b) => a - b));
  for (const [client, ranges] of set.clients) {
    const pieces = ranges.flatMap(({ clock, len }) => {
      const inside = holes.filter(
        ([owner, start, size]) => owner === client && start < clock + len && start + size > clock,
      );
      const starts = [clock, ...inside.map(([, start, size]) => start + size)];
      return starts.map((start, at) => ({
        clock: start,
        len: (inside[at]?.[1] ?? clock + len) - start,
      }));
    });
    const kept = pieces.filter(({ len }) => len > 0);
    if (kept.length > 0) rest.clients.set(client, kept);
  }
  return rest;
}

/**
 * One person's undo and redo. Yjs takes an edit back by character, which garbles a word that a
 * teammate has changed or moved since. There this takes it back by word, or not at all if
 * the teammate changed the same words.
 */
export class WordUndoManager extends Y.UndoManager {
  private readonly lineEdits = new WeakMap<UndoStep, LineEdit[]>();
  /** The step that is being undone or redone, for as long as its transaction lasts. */
  protected reverting: UndoStep | undefined;

  constructor(
    private readonly project: ProjectDocument,
    origin: object,
    private readonly options: { captureTimeout?: number; onKept?: OnKept } = {},
  ) {
    super(project.doc, {
      ...options,
      trackedOrigins: new Set([origin]),
      deleteFilter: undoFilter(project),
    });
    project.doc.on("afterTransaction", (transaction) => {
      const step = (this.undoing ? this.redoStack : this.undoStack).at(-1);
      if (!step || !this.trackedOrigins.has(transaction.origin)) return;
      for (const section of sectionsTouched(project, transaction)) {
        const text = project.section(section)?.text;
        for (const line of text ? editedLines(transaction, text) : []) this.note(step, line);
      }
    });
  }

  override undo(): UndoStep | null {
    return this.revertLast("undo");
  }

  override redo(): UndoStep | null {
    return this.revertLast("redo");
  }

  private note(step: UndoStep, { before, after, edges, hasNewBreaks }: EditedLine): void {
    const edits = this.lineEdits.get(step) ?? [];
    const keysBefore = keysOf(before);
    let edit = edits.findLast((earlier) => sameKeys(keysOf(earlier.after), keysBefore));
    if (!edit && hasNewBreaks) return;
    if (!edit) {
      edit = { before, after, anchors: [], written: new Set(), erased: new Set() };
      this.lineEdits.set(step, [...edits, edit]);
    }
    edit.after = after;
    edit.anchors = anchorsOf(keysOf(after), textOf(after), edges);
    for (const { key, isThere } of before) if (!isThere) edit.erased.add(key);
    for (const { key, wasThere } of after) if (!wasThere) edit.written.add(key);
  }

  /** The key that a character has now, if an undo has brought it back. */
  private current(key: Key): Key {
    const id = idOf(key);
    const item = itemAt(this.project, id);
    return item?.redone ? this.current(keyOf(item.redone) + id.clock - item.id.clock) : key;
  }

  private placeOf({ anchors }: LineEdit): LinePlace | undefined {
    const keys = anchors.map((key) => this.current(key));
    return placesOf(EditLog.of(this.project), keys)[0];
  }

  /** A step's edits, line by line, in the lines where a teammate has changed or moved its words. */
  private disturbedLines(step: UndoStep): LineEdit[][] {
    const lines = new Map<string, EditsOfLine>();
    for (const edit of this.lineEdits.get(step) ?? []) {
      const place = this.placeOf(edit);
      const name = `${place?.section} ${place?.from}`;
      lines.set(name, { place, edits: [...(lines.get(name)?.edits ?? []), edit] });
    }
    const isAsLeft = ({ edits, place }: EditsOfLine): boolean =>
      place !== undefined &&
      canRevertByCharacter(edits, charactersIn(place), (key) => this.current(key));
    return [...lines.values()].filter((line) => !isAsLeft(line)).map(({ edits }) => edits);
  }

  /** Says whether anything changed, or somebody was told why not. */
  private revertByWord(edits: readonly LineEdit[]): boolean {
    const place = this.placeOf(edits.at(-1) as LineEdit);
    if (!place) return false;
    const now = place.text.toString().slice(place.from, place.to);
    const wanted = withoutEdits(edits, now);
    if (wanted === null) this.options.onKept?.(now, "line");
    for (const { from, to, insert } of lineSplices(now, wanted ?? now).reverse()) {
      place.text.delete(place.from + from, to - from);
      place.text.insert(place.from + from, insert, {});
    }
    return wanted !== now;
  }

  /** Like Yjs, it goes on to the next step when nothing is left of one. */
  private revertLast(way: "undo" | "redo"): UndoStep | null {
    const stack = way === "undo" ? this.undoStack : this.redoStack;
    for (let step = stack.pop(); step; step = stack.pop()) if (this.revert(step, way)) return step;
    return null;
  }

  /** Takes back a step that is no longer on its stack, and says whether that did anything. */
  protected revert(step: UndoStep, way: "undo" | "redo"): boolean {
    const shared = sharedSectionOf(this.project, step);
    if (shared !== undefined) {
      this.options.onKept?.(shared, "section");
      this.emit("stack-cleared", [{ undoStackCleared: false, redoStackCleared: false }]);
      return true;
    }
    const disturbed = this.disturbedLines(step);
    const byWord = changedBy(disturbed.flat());
    step.insertions = without(step.insertions, byWord);
    step.deletions = without(step.deletions, byWord);
    const stack = `${way}Stack` as const;
    const others = this[stack];
    this.reverting = step;
    try {
      return this.doc.transact((transaction) => {
        restoreLineStarts(transaction, step);
        this[stack] = [step];
        const isDone = super[way]() !== null;
        this[stack] = others;
        // Yjs reads this when the transaction ends, to know which stack the change belongs on.
        this[`${way}ing`] = true;
        return disturbed.filter((edits) => this.revertByWord(edits)).length > 0 || isDone;
      }, this);
    } finally {
      this[`${way}ing`] = false;
      this.reverting = undefined;
      this.emit("stack-cleared", [{ undoStackCleared: false, redoStackCleared: false }]);
    }
  }
}
