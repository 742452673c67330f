import "./carets.css";
import type { Range } from "@codemirror/state";
import type * as View from "@codemirror/view";
import type { Caret } from "./carets.ts";

/**
 * Gives a function that draws a teammate's caret and selection in an editor. It takes the classes,
 * since the build gives the screenplay a copy of CodeMirror's view of its own.
 */
export function caretDecorator(
  Decoration: typeof View.Decoration,
  WidgetType: typeof View.WidgetType,
): (caret: Caret) => Range<View.Decoration>[] {
  class CaretWidget extends WidgetType {
    constructor(private readonly caret: Caret) {
      super();
    }

    override eq({ caret }: CaretWidget): boolean {
      return caret.name === this.caret.name && caret.color === this.caret.color;
    }

    toDOM(): HTMLElement {
      const element = document.createElement("span");
      element.className = "teammate-caret";
      element.dataset.name = this.caret.name;
      element.style.setProperty("--teammate", this.caret.color);
      return element;
    }
  }
  return (caret) => {
    const { anchor, head, color } = caret;
    const widget = Decoration.widget({ widget: new CaretWidget(caret), side: 1 }).range(head);
    if (anchor === head) return [widget];
    const selection = Decoration.mark({
      class: "teammate-selection",
      attributes: { style: `--teammate: ${color}` },
    });
    return [widget, selection.range(Math.min(anchor, head), Math.max(anchor, head))];
  };
}
