import { RangeSetBuilder } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** A long line wraps under its own indentation, so that the blocks stay readable in a narrow pane. */
export const hangingIndent = EditorView.decorations.of(({ viewport, state: { doc } }) => {
  const lines = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to; at = doc.lineAt(at).to + 1) {
    const { text, from } = doc.lineAt(at);
    const depth = Math.min(text.search(/[^ ]|$/), 24) + 2;
    lines.add(
      from,
      from,
      Decoration.line({ attributes: { style: `padding-left: calc(6px + ${depth}ch); text-indent: -${depth}ch` } }),
    );
  }
  return lines.finish();
});
