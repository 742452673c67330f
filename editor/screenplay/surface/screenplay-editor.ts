import {
  Annotation,
  EditorState,
  type Extension,
  type Transaction,
  type TransactionSpec,
} from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { symbolsOf } from "../../../graph-model/index.ts";
import {
  setCaretLine,
  shareCursor,
  type TeammateCursor,
  useLineExtensions,
  useScreenplayAdditions,
} from "../../workspace/index.ts";
import type { Page } from "../model/page.ts";
import type { Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { finishCode, removeEmpty } from "../model/typing.ts";
import { clipboard } from "./clipboard.ts";
import { closeOffers, completion } from "./completion.ts";
import { rowDecorations } from "./decorations.ts";
import { browserInput, takeInput } from "./input.ts";
import { editingKeys } from "./keys.ts";
import { motionKeys } from "./motion.ts";
import { OwnCaret } from "./own-caret.ts";
import { plainKeys } from "./plain-keys.ts";
import { rowMarks } from "./row-marks.ts";
import { RowWidgets } from "./row-widgets.ts";
import { spoken } from "./spoken.ts";
import {
  type Cast,
  caretOf,
  pageField,
  pageOf,
  type Surface,
  setPage,
  type Visit,
} from "./surface.ts";
import { setTeammates, teammatesField, teammatesOn } from "./teammates.ts";
import { redrawChanges, trackedChanges } from "./tracked-changes.ts";

/** Marks a transaction that shows the model. It is true if the caret is still where it was tied. */
const fromModel = Annotation.define<boolean>();

/** The room that is kept above and below the caret, in pixels. */
const SCROLL_MARGINS = { top: 24, bottom: 56 };

/**
 * Binds a CodeMirror editor to a screenplay. The model is the truth: a change to the editor's text
 * becomes a command, and the editor then shows what the script has become.
 */
export class ScreenplayEditor implements Surface {
  readonly view: EditorView;
  readonly widgets = new RowWidgets();
  visit: Visit | null = null;
  /** Picks the rows to dim. */
  isAside: (row: Row) => boolean = () => false;
  private cursors: readonly TeammateCursor[] = [];
  private readonly caret: OwnCaret;
  private readonly stops: (() => void)[];
  private isDue = false;
  private isUndoing = false;
  private isClosed = false;

  constructor(
    readonly model: ScreenplayModel,
    parent: Element,
  ) {
    this.caret = new OwnCaret(model);
    this.view = new EditorView({
      parent,
      extensions: this.extensions(),
      dispatchTransactions: (transactions) => this.dispatch(transactions),
    });
    this.view.scrollDOM.style.scrollPaddingBlock = `${SCROLL_MARGINS.top}px ${SCROLL_MARGINS.bottom}px`;
    this.stops = [
      model.subscribe(() => this.schedule()),
      useLineExtensions.subscribe(() => this.redraw()),
      useScreenplayAdditions.subscribe(() => this.redraw()),
    ];
  }

  get cast(): Cast {
    return symbolsOf(this.model.session.live.story).characters;
  }

  close(): void {
    this.isClosed = true;
    for (const stop of this.stops) stop();
    this.leave(this.visit);
    this.view.destroy();
    shareCursor(this.model.session, null);
    setCaretLine(null);
  }

  openMenu(row: Row): void {
    if (row.kind !== "menuEnd") this.widgets.setMenu(row.key);
  }

  showTeammates(cursors: readonly TeammateCursor[]): void {
    this.cursors = cursors;
    this.redraw();
  }

  /** Draws the rows again, for a change in something that they show and the model does not hold. */
  redraw(): void {
    queueMicrotask(() => {
      if (this.isClosed) return;
      this.sync();
      this.view.dispatch({ effects: [this.teammates(pageOf(this.view)), redrawChanges.of(null)] });
    });
  }

  /**
   * Puts the caret at the start of a row, without taking the keyboard. The row is scrolled to the
   * middle, unless another is given to be at the `top`.
   */
  goTo(row: Row | undefined, top?: Row): void {
    this.sync(false);
    const page = pageOf(this.view);
    const anchor = row && page.positionOf(row.key, 0);
    if (anchor === undefined) return;
    const shown = (top && page.positionOf(top.key, 0)) ?? anchor;
    const effects = EditorView.scrollIntoView(shown, { y: top ? "start" : "center" });
    this.view.dispatch({ selection: { anchor }, effects });
  }

  sync(keepsCaret = true): void {
    const { view, model } = this;
    if (this.isClosed) return;
    const wasUndone = this.isUndoing;
    this.isDue = this.isUndoing = false;
    if (wasUndone) {
      // What was being typed may be the very thing that has been taken back.
      model.typeCode(null);
      model.dropBlank();
    }
    const before = pageOf(view);
    if (model.page === before && !model.request) return;
    const found = model.request || wasUndone ? null : this.caret.find();
    if (!found && !model.request && !wasUndone && keepsCaret && view.hasFocus)
      this.caret.regain(before);
    const { page, request } = model;
    model.request = null;
    const changes = view.state.changes(before.changesTo(page));
    const spec: TransactionSpec = { changes, effects: [setPage.of(page), this.teammates(page)] };
    const offset = request?.caret ?? caretOf(view)?.offset ?? 0;
    let anchor = request ? page.positionOf(request.key, offset) : undefined;
    if (wasUndone && !request) anchor = before.endOfChangeIn(page);
    if (anchor !== undefined) Object.assign(spec, { selection: { anchor }, scrollIntoView: true });
    else if (found && !view.composing) spec.selection = { anchor: found.anchor, head: found.head };
    view.dispatch(spec, { annotations: fromModel.of(found?.isExact === true) });
    if (request) view.focus();
    if (request || wasUndone) closeOffers(view);
  }

  private schedule(): void {
    const { undo } = this.model.session;
    this.isUndoing ||= undo.undoing || undo.redoing;
    if (!this.isDue) queueMicrotask(() => this.isDue && this.sync());
    this.isDue = true;
  }

  private teammates(page: Page) {
    return setTeammates.of(teammatesOn(this.model.session, page, this.cursors));
  }

  private dispatch(transactions: readonly Transaction[]): void {
    const { view, model } = this;
    const input = transactions.find(
      (one) => one.docChanged && one.annotation(fromModel) === undefined,
    );
    if (!input) {
      view.update(transactions);
      return;
    }
    takeInput(this, input, (typed) => {
      const { page } = model;
      const shown = input.state.update({
        changes: typed.changesTo(page),
        effects: [setPage.of(page), this.teammates(page)],
        annotations: fromModel.of(false),
      });
      view.update([input, shown]);
    });
  }

  /** A line that was begun and left without words goes, and typed code becomes what it reads as. */
  private leave(visit: Visit | null): void {
    const { model } = this;
    const row = model.row(visit?.key);
    if (!row || !model.session.canEdit || model.session.project.doc.isDestroyed) return;
    if (model.typedCode?.row.key === row.key) finishCode(model);
    else if (visit?.isNew && row.kind === "dialogue" && row.text === "") {
      const blank = model.rows.find((one) => one.kind === "blank" && one.beside?.key === row.key);
      if (!blank) removeEmpty(model, row, true);
    }
  }

  private afterUpdate(update: ViewUpdate): void {
    const { view, transactions, selectionSet, docChanged, focusChanged } = update;
    const isPageNew = pageOf(update) !== update.startState.field(pageField);
    const isTied =
      transactions.length > 0 && transactions.every((one) => one.annotation(fromModel));
    if ((selectionSet || docChanged || isPageNew) && !isTied)
      this.caret.remember(pageOf(view), view.state.selection.main);
    if (view.hasFocus && (selectionSet || docChanged || focusChanged)) this.caret.share();
    // What is typed after the caret has been moved is another undo step, however soon it comes.
    if (!view.composing && transactions.some((one) => one.isUserEvent("select")))
      this.model.session.undo.stopCapturing();
    const row = caretOf(view)?.row;
    if (!row) return;
    setCaretLine({ section: row.section.id, line: row.line });
    const left = this.visit;
    if (row.key === left?.key) return;
    this.visit = { key: row.key, earlier: "prose" in row ? row.prose.value : "", isNew: false };
    const before = caretOf({ state: update.startState })?.row;
    queueMicrotask(() => {
      if (this.isClosed) return;
      this.leave(left);
      const words = spoken(row, before, this.cast, rowMarks(this.model)(row));
      if (view.hasFocus) view.dispatch({ effects: EditorView.announce.of(words) });
    });
  }

  private extensions(): Extension {
    const { model } = this;
    const { canEdit } = model.session;
    return [
      pageField,
      teammatesField,
      EditorState.lineSeparator.of("\n"),
      EditorState.readOnly.of(!canEdit),
      EditorView.editable.of(canEdit),
      EditorView.lineWrapping,
      EditorView.perLineTextDirection.of(true),
      EditorView.scrollMargins.of(() => SCROLL_MARGINS),
      EditorView.contentAttributes.of({
        "aria-label": "Screenplay",
        tabindex: "0",
        spellcheck: "true",
        autocorrect: "on",
        autocapitalize: "sentences",
      }),
      rowDecorations(model, this.widgets, (row) => this.isAside(row)),
      trackedChanges(model),
      completion(this),
      editingKeys(this),
      motionKeys,
      browserInput(this),
      plainKeys(),
      clipboard(this),
      EditorView.domEventHandlers({
        // Switching to another window leaves the caret here.
        blur: (_, view) => void (document.activeElement !== view.contentDOM && finishCode(model)),
      }),
      EditorView.updateListener.of((update) => this.afterUpdate(update)),
    ];
  }
}
