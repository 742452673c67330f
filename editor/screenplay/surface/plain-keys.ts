import { EditorSelection, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/**
 * Takes a key that the browser has typed at the caret, without scrolling to it. The browser has done
 * that, and the editor would measure the page a second time for it.
 */
export function plainKeys(): Extension {
  let typed: string | null = null;
  return [
    EditorView.domEventObservers({
      beforeinput({ inputType, isComposing, data }) {
        typed = inputType === "insertText" && !isComposing ? data : null;
      },
    }),
    EditorView.inputHandler.of((view, from, to, insert) => {
      const { empty, head } = view.state.selection.main;
      const isPlain = insert === typed && !view.compositionStarted;
      typed = null;
      if (!isPlain || !empty || from !== head || to !== head) return false;
      view.dispatch({
        changes: { from, insert },
        selection: EditorSelection.cursor(from + insert.length, -1),
        userEvent: "input.type",
      });
      return true;
    }),
  ];
}
