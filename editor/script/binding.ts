import { Annotation, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import * as Y from "yjs";
import { ScriptText } from "../../codegen/index.ts";
import type { ParsedSection } from "../../graph-model/index.ts";
import { countNewlines, type Splice, spliceBetween } from "../../importer/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { cursorAt, shareCursor } from "../workspace/index.ts";

const fromDocument = Annotation.define<true>();

/** Keeps an editor's text and some stored sections the same, whoever changes either. */
export class Binding {
  script: ScriptText;
  /** The sections that this person has typed in. */
  readonly typedIn = new Set<string>();
  private isWriting = false;
  /**
   * The sections that labels were pasted into. They stay in the editor, whichever it was opened on.
   */
  private readonly pasted = new Set<string>();

  constructor(
    readonly session: ProjectSession,
    readonly file: string,
    /** Which sections to show. It is asked again when sections come, go or move. */
    private readonly ids: () => readonly string[],
  ) {
    this.script = new ScriptText(session.project, ids());
  }

  /** The parses of the text, each with the editor's line, from 1, on which it starts. */
  sections(): { section: ParsedSection; line: number }[] {
    const { story } = this.session.live;
    const shown = new Set(this.script.pieces.map(({ id }) => id));
    const all = story.files.find(({ path }) => path === this.file)?.sections ?? [];
    const sections = all.filter(({ pieces }) => pieces.some(({ id }) => shown.has(id)));
    const above = this.linesAbove();
    return sections.map((section) => ({
      section,
      line: (story.firstLines.get(section.id) ?? 1) - above,
    }));
  }

  /** How many lines of the file come before the editor's first. */
  linesAbove(): number {
    const { story } = this.session.live;
    const id = this.script.pieces[0]?.id ?? "";
    const siblings = (): readonly ParsedSection[] =>
      story.files.find(({ path }) => path === this.file)?.sections ?? [];
    const holder =
      story.sections.get(id) ??
      siblings().find(({ pieces }) => pieces.some((piece) => piece.id === id));
    const start = holder?.pieces.find((piece) => piece.id === id)?.start ?? 0;
    return holder
      ? (story.firstLines.get(holder.id) ?? 1) - 1 + countNewlines(holder.text, 0, start)
      : 0;
  }

  get extension(): Extension {
    return EditorView.updateListener.of(
      ({ transactions, view, selectionSet, focusChanged, docChanged }) => {
        const { project } = this.session;
        for (const { changes } of transactions.filter(
          (one) => one.docChanged && !one.annotation(fromDocument),
        )) {
          const splices: Splice[] = [];
          changes.iterChanges((from, to, _from, _to, text) =>
            splices.push({ from, to, insert: text.toString() }),
          );
          this.write(splices);
        }
        const last = this.script.pieces.at(-1);
        if (docChanged && view.state.doc.length !== (last ? last.start + last.length : 0))
          this.reload(view);
        if (view.hasFocus && (selectionSet || focusChanged || docChanged))
          shareCursor(
            this.session,
            cursorAt(project, this.script.pieces, view.state.selection.main),
          );
      },
    );
  }

  /** Shows the document's changes in the editor, until the returned function is called. */
  follow(view: EditorView): () => void {
    const { project, undo } = this.session;
    const onChange = (events: readonly unknown[], { origin }: Y.Transaction): void => {
      if (this.isWriting) return;
      const typed = events.filter((event) => event instanceof Y.YTextEvent);
      if (typed.length < events.length) this.reload(view);
      else this.show(view, this.script.follow(typed), origin === undo);
    };
    project.sections.observeDeep(onChange);
    return () => project.sections.unobserveDeep(onChange);
  }

  private write(splices: readonly Splice[]): void {
    const { project, origin } = this.session;
    for (const { from } of splices)
      this.typedIn.add(this.script.pieces.findLast(({ start }) => start <= from)?.id ?? "");
    this.isWriting = true;
    try {
      const ids = splices.length === 1 && splices[0] ? this.script.paste(splices[0], origin) : null;
      for (const id of ids ?? []) this.pasted.add(id);
      if (ids) this.script = new ScriptText(project, ids);
      else this.script.edit(splices, origin);
    } finally {
      this.isWriting = false;
    }
  }

  private shownIds(): readonly string[] {
    if (this.pasted.size === 0) return this.ids();
    const shown = new Set([...this.ids(), ...this.pasted]);
    return (this.session.project.scripts().get(this.file) ?? [])
      .map(({ id }) => id)
      .filter((id) => shown.has(id));
  }

  private reload(view: EditorView): void {
    this.script = new ScriptText(this.session.project, this.shownIds());
    const splice = spliceBetween(view.state.doc.toString(), this.script.text);
    this.show(view, splice.from < splice.to || splice.insert ? [splice] : [], false);
  }

  /** After one's own undo, the caret goes to what changed. */
  private show(view: EditorView, splices: readonly Splice[], moveCaret: boolean): void {
    const last = splices.at(-1);
    if (!last) return;
    const changes = view.state.changes(splices);
    const selection = moveCaret ? { anchor: changes.mapPos(last.to, 1) } : undefined;
    view.dispatch({
      changes,
      selection,
      scrollIntoView: moveCaret,
      annotations: fromDocument.of(true),
    });
  }
}
