import { defaultKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { Compartment, type EditorSelection, EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { separateLabels, styleOf } from "../../codegen/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { openAsset } from "../assets/index.ts";
import { toast } from "../ui/index.ts";
import { openNode, reveal, shareCursor, useLineExtensions, useView } from "../workspace/index.ts";
import type { Binding } from "./binding.ts";
import { completion, takeCompletion } from "./completion.ts";
import { hangingIndent } from "./hanging-indent.ts";
import { renpy } from "./language.ts";
import { definitionAt } from "./navigation.ts";
import { overlays, showMarks } from "./overlays.ts";
import { parameterHint } from "./parameter-hint.ts";

const REST_MS = 300;

/**
 * The browser's own caret costs a keystroke far less than a drawn one, but there is only one of it.
 */
function severalCarets(): Extension {
  const drawing = new Compartment();
  const isSeveral = ({ ranges }: EditorSelection): boolean => ranges.length > 1;
  return [
    EditorState.allowMultipleSelections.of(true),
    drawing.of([]),
    EditorState.transactionExtender.of(({ startState, newSelection }) =>
      isSeveral(newSelection) === isSeveral(startState.selection)
        ? null
        : { effects: drawing.reconfigure(isSeveral(newSelection) ? drawSelection() : []) },
    ),
  ];
}

/** The label that local labels at the top of the editor belong to. */
function scopeAbove({ session }: Binding): string {
  return session.live.flow.nodes.get(useView.getState().openId ?? "")?.owner?.split(".")[0] ?? "";
}

export function goToDefinition(
  view: EditorView,
  binding: Binding,
  position = view.state.selection.main.head,
): true {
  const place = definitionAt(binding.session, view.state, position, scopeAbove(binding));
  if (place && "file" in place) reveal(place);
  else if (place) openAsset(place);
  else
    toast(
      "The game does not define this name. Put the caret on a label, a character, a variable, an image or a file.",
    );
  return true;
}

/**
 * Gives each label that was typed its own section. It joins the undo step of the typing, since it
 * shows no change.
 */
function fileNewLabels({ session, typedIn }: Binding): void {
  const { live, undo } = session;
  for (const id of typedIn) {
    const section = live.section(id);
    if (
      !section ||
      section.statements.filter(({ kind }) => kind === "label").length < 2 ||
      undo.canRedo()
    )
      continue;
    const open = live.flow.nodes.get(useView.getState().openId ?? "");
    try {
      undo.lastChange = Date.now();
      session.run((draft) => separateLabels(draft, section), { typing: true });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
    const moved = open?.section === section && live.flow.labels.get(open.owner ?? "");
    if (moved) openNode(moved.id, { show: false });
  }
}

/** Puts an editor for a binding in the page. `close` takes it out again. */
export function openEditor(
  parent: HTMLElement,
  binding: Binding,
): { view: EditorView; close: () => void } {
  const { session, file } = binding;
  const numbers = new Compartment();
  let linesAbove = binding.linesAbove();
  const numbered = () => lineNumbers({ formatNumber: (line) => String(line + linesAbove) });
  const view = new EditorView({
    parent,
    doc: binding.script.text,
    extensions: [
      binding.extension,
      renpy(styleOf(session.live.story, file).unit),
      overlays,
      lintGutter(),
      numbers.of(numbered()),
      severalCarets(),
      [
        highlightActiveLine(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        bracketMatching(),
      ],
      search({ top: true }),
      parameterHint,
      completion(session, () => scopeAbove(binding)),
      EditorState.readOnly.of(!session.canEdit),
      [EditorView.lineWrapping, hangingIndent],
      EditorView.clipboardInputFilter.of((text) => text.toWellFormed()),
      EditorView.contentAttributes.of({ "aria-label": `Script of ${file}`, tabindex: "0" }),
      EditorView.clickAddsSelectionRange.of(({ altKey }) => altKey),
      EditorView.domEventHandlers({
        mousedown(event, clicked) {
          const position = event.ctrlKey || event.metaKey ? clicked.posAtCoords(event) : null;
          return (
            position !== null && event.button === 0 && goToDefinition(clicked, binding, position)
          );
        },
      }),
      keymap.of([
        { key: "F12", run: (pressed) => goToDefinition(pressed, binding) },
        { key: "Tab", run: takeCompletion },
        indentWithTab,
        ...searchKeymap,
        ...lintKeymap.filter(({ key }) => key === "F8"),
        ...defaultKeymap,
      ]),
    ],
  });
  // Errors wait for a pause, so that a line is not marked while it is still being typed.
  let timer: ReturnType<typeof setTimeout> | undefined;
  const catchUp = (): void => {
    showMarks(view, binding);
    if (linesAbove === binding.linesAbove()) return;
    linesAbove = binding.linesAbove();
    view.dispatch({ effects: numbers.reconfigure(numbered()) });
  };
  const after = (delay: number) => (): void => {
    clearTimeout(timer);
    timer = setTimeout(catchUp, delay);
  };
  const stops = [
    binding.follow(view),
    session.live.subscribe(after(REST_MS)),
    useLineExtensions.subscribe(after(0)),
  ];
  catchUp();
  const close = (): void => {
    for (const stop of stops) stop();
    clearTimeout(timer);
    view.destroy();
    shareCursor(session, null);
    if (!session.project.doc.isDestroyed) queueMicrotask(() => fileNewLabels(binding));
  };
  return { view, close };
}
