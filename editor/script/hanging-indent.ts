import { RangeSetBuilder } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

const DEEPEST = 24;

/** By depth. A line whose decoration is the same object is not compared again. */
const INDENTS = Array.from({ length: DEEPEST + 1 }, (_, spaces) => {
  const depth = spaces + 2;
  return Decoration.line({
    attributes: { style: `padding-left: calc(6px + ${depth}ch); text-indent: -${depth}ch` },
  });
});

/**
 * A long line wraps under its own indentation, so that the blocks stay readable in a narrow pane.
 */
export const hangingIndent = EditorView.decorations.of(({ viewport, state: { doc } }) => {
  const lines = new RangeSetBuilder<Decoration>();
  let from = doc.lineAt(viewport.from).from;
  for (const text of doc.sliceString(from, viewport.to).split("\n")) {
    const indent = INDENTS[Math.min(text.search(/[^ ]|$/), DEEPEST)];
    if (indent) lines.add(from, from, indent);
    from += text.length + 1;
  }
  return lines.finish();
});
