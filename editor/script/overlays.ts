import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import {
  attempt,
  type Caret,
  caretDecorator,
  type LineMark,
  marksIn,
  useLineExtensions,
  withSyntaxMarks,
} from "../workspace/index.ts";
import type { Binding } from "./binding.ts";

/** Decorations that are set from outside, and follow the text until they are set again. */
function layer() {
  const set = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
      effects.findLast((effect) => effect.is(set))?.value ?? old.map(changes),
    provide: (own) => EditorView.decorations.from(own),
  });
  return { field, of: (ranges: Range<Decoration>[]) => set.of(Decoration.set(ranges, true)) };
}

const teammates = layer();
const playing = layer();

export const overlays = [teammates.field, playing.field];

const caretDecorations = caretDecorator(Decoration, WidgetType);

export function showCarets(view: EditorView, carets: readonly Caret[]): void {
  if (carets.length === 0 && view.state.field(teammates.field).size === 0) return;
  const within = (at: number): number => Math.min(at, view.state.doc.length);
  const ranges = carets.flatMap((caret) =>
    caretDecorations({ ...caret, anchor: within(caret.anchor), head: within(caret.head) }),
  );
  view.dispatch({ effects: teammates.of(ranges) });
}

const SEVERITIES: Readonly<Record<LineMark["tone"], Diagnostic["severity"]>> = {
  error: "error",
  warning: "warning",
  hint: "hint",
  comment: "info",
  playing: "info",
};

/** Shows syntax errors, and the marks of other features, in the text. */
export function showMarks(view: EditorView, binding: Binding): void {
  const { doc } = view.state;
  const all = useLineExtensions.getState().marks;
  const placed = binding.sections().flatMap(({ section, line: first }) =>
    withSyntaxMarks(section, marksIn(all, section.id))
      .filter(({ line }) => first + line >= 1 && first + line <= doc.lines)
      .map((mark) => ({ mark, line: doc.line(first + mark.line) })),
  );
  const diagnostics = placed
    .filter(({ mark }) => mark.tone !== "playing")
    .map(({ mark: { tone, message, actions = [] }, line }): Diagnostic => {
      const fixes = actions.map(({ label, run }) => ({ name: label, apply: () => attempt(run) }));
      return {
        from: line.from + line.text.search(/\S|$/),
        to: line.to,
        severity: SEVERITIES[tone],
        message,
        actions: fixes,
      };
    });
  const lines = placed
    .filter(({ mark }) => mark.tone === "playing")
    .map(({ line }) => Decoration.line({ class: "script-playing" }).range(line.from));
  view.dispatch(setDiagnostics(view.state, diagnostics), { effects: playing.of(lines) });
}
