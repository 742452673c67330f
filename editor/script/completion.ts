import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionSource,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
} from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { ProjectSession } from "../session/index.ts";
import { type CaretPlace, NAMES } from "./completion-names.ts";
import { type Slot, slotsAt } from "./completion-slots.ts";
import { scopeAt } from "./navigation.ts";

function optionsOf({ kinds = [], words = [], typed }: Slot, place: CaretPlace): Completion[] {
  const start = typed.toLowerCase();
  const names = kinds.flatMap((kind) => NAMES[kind](place));
  const options = [
    ...names.filter(({ label }) => label.toLowerCase().includes(start)),
    ...[...words].filter((word) => word.startsWith(start)).map((label) => ({ label })),
  ];
  return [...new Map(options.toReversed().map((option) => [option.label, option])).values()];
}

/** Highlights the first of the list, if it is open and nothing is. */
function highlightFirst(view: EditorView): void {
  if (currentCompletions(view.state).length > 0 && selectedCompletionIndex(view.state) === null)
    view.dispatch({ effects: setSelectedCompletion(0) });
}

/** Takes what is highlighted, or else the first of the list. */
export function takeCompletion(view: EditorView): boolean {
  highlightFirst(view);
  return acceptCompletion(view);
}

/**
 * A list that opens by itself highlights nothing, so Enter stays a new line. Enter takes only what
 * was picked with the arrow keys, or asked for with Ctrl+Space.
 */
export function completion(session: ProjectSession, scopeAbove: () => string): Extension {
  let wasAsked = false;
  const autocomplete: CompletionSource = ({ state, pos, explicit }) => {
    wasAsked = explicit;
    const scope = scopeAt(state, pos, scopeAbove());
    const [firstWord = ""] = state.doc.lineAt(pos).text.trim().split(" ");
    for (const slot of slotsAt(state.doc, pos)) {
      const { typed, isNarrow } = slot;
      if (!explicit && !typed && !isNarrow) continue;
      const options = optionsOf(slot, { session, scope, firstWord, typed });
      // A word that is already whole needs no list.
      if (!explicit && options.some(({ label }) => label === typed)) return null;
      if (options.length > 0) return { from: pos - typed.length, options };
    }
    return null;
  };
  return [
    autocompletion({ icons: false, selectOnOpen: false, interactionDelay: 0 }),
    EditorView.updateListener.of(({ view }) => wasAsked && highlightFirst(view)),
    // With no source at the caret, a keystroke in dialogue starts no query.
    EditorState.languageData.of(({ doc }, position) =>
      slotsAt(doc, position).length > 0 ? [{ autocomplete }] : [],
    ),
  ];
}
