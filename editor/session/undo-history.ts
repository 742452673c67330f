import type * as Y from "yjs";
import { type ProjectDocument, symbolsOf, UserError } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { type OnKept, sectionsTouched, type UndoStep, WordUndoManager } from "../../merge/index.ts";

/** One thing that a person did. Yjs makes a new step of it on each undo and redo. */
interface Action {
  /** The sections, and the keys of the map's and the files' entries, that it changed. */
  readonly touched: Set<string>;
  onRevert?: (isUndone: boolean) => void;
}

const USE_HISTORY = "Use Undo in the top bar to go back step by step.";

function touchedBy(project: ProjectDocument, transaction: Y.Transaction): string[] {
  const maps: unknown[] = [
    project.positions,
    project.marks,
    project.groups,
    project.notes,
    project.assets,
    project.files,
  ];
  const keys = [...transaction.changed].flatMap(([type, changed]) =>
    maps.includes(type) ? [...changed] : [],
  );
  return [...sectionsTouched(project, transaction), ...keys.flatMap((key) => key ?? [])];
}

function definedNames({ flow, story }: LiveStory): string {
  const { characters, variables } = symbolsOf(story);
  return JSON.stringify(
    [flow.labels, characters, variables].map((names) => [...names.keys()].sort()),
  );
}

/** One person's undo and redo. Both do nothing while they may not edit. */
export class UndoHistory extends WordUndoManager {
  private readonly actions = new WeakMap<UndoStep, Action>();

  constructor(
    private readonly live: LiveStory,
    origin: object,
    private readonly canEdit: () => boolean,
    onKept: OnKept = () => {},
  ) {
    const { project } = live;
    super(project, origin, { onKept });
    this.on("stack-item-added", ({ stackItem }) => {
      const undone = this.actionOf(this.reverting);
      this.actions.set(stackItem, undone ?? { touched: new Set() });
      undone?.onRevert?.(this.undoing);
    });
    project.doc.on("afterTransaction", (transaction) => {
      const action = transaction.origin === origin && this.actionOf(this.undoStack.at(-1));
      if (action) for (const key of touchedBy(project, transaction)) action.touched.add(key);
    });
  }

  override undo(): UndoStep | null {
    return this.canEdit() ? super.undo() : null;
  }

  override redo(): UndoStep | null {
    return this.canEdit() ? super.redo() : null;
  }

  /** Tells a listener each time that the action which was just done is undone or redone. */
  followLast(onRevert: (isUndone: boolean) => void): void {
    const action = this.actionOf(this.undoStack.at(-1));
    if (action) action.onRevert = onRevert;
  }

  /** Has the next typing join the step before it, however long the pause. */
  keepCapturing(): void {
    if (this.lastChange > 0) this.lastChange = Date.now();
  }

  /**
   * Returns a function that takes back the action that was just done, and no other, even after
   * later edits. It throws a UserError if those build on the action.
   */
  undoOfLast(): () => void {
    const action = this.actionOf(this.undoStack.at(-1));
    const names = definedNames(this.live);
    return () => {
      if (!this.canEdit())
        throw new UserError("That cannot be undone, since you can no longer edit this project.");
      const index = this.undoStack.findIndex((step) => this.actionOf(step) === action);
      if (!action || index < 0) throw new UserError("That has already been undone.");
      const later = this.undoStack
        .slice(index + 1)
        .flatMap((step) => [...(this.actionOf(step)?.touched ?? [])]);
      if (later.some((key) => action.touched.has(key)))
        throw new UserError(
          `That cannot be undone by itself, since you have edited the same part since. ${USE_HISTORY}`,
        );
      if (later.length > 0 && definedNames(this.live) !== names)
        throw new UserError(
          `That cannot be undone by itself, since names have been added or changed. ${USE_HISTORY}`,
        );
      const [step] = this.undoStack.splice(index, 1);
      if (!step || !this.revert(step, "undo"))
        throw new UserError("Nothing is left to undo, since a teammate has replaced it.");
    };
  }

  private actionOf(step: UndoStep | undefined): Action | undefined {
    return step && this.actions.get(step);
  }
}
