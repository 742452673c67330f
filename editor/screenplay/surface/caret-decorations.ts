import type { Range } from "@codemirror/state";
import { Decoration, WidgetType } from "@codemirror/view";
import { type Caret, caretElement } from "../../workspace/index.ts";

class CaretWidget extends WidgetType {
  constructor(private readonly caret: Caret) {
    super();
  }

  override eq({ caret }: CaretWidget): boolean {
    return caret.name === this.caret.name && caret.color === this.caret.color;
  }

  toDOM(): HTMLElement {
    return caretElement(this.caret);
  }
}

/** A teammate's caret and selection, at positions in an editor's text. */
export function caretDecorations(caret: Caret): Range<Decoration>[] {
  const { anchor, head, color } = caret;
  const widget = Decoration.widget({ widget: new CaretWidget(caret), side: 1 }).range(head);
  if (anchor === head) return [widget];
  const selection = Decoration.mark({
    class: "teammate-selection",
    attributes: { style: `--teammate: ${color}` },
  });
  return [widget, selection.range(Math.min(anchor, head), Math.max(anchor, head))];
}
