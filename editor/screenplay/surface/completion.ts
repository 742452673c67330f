import { type Extension, Prec, StateEffect, StateField } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { matchesKeys } from "../../ui/index.ts";
import { applyCue, type Cue, offeredCues, takesCue } from "./speaker-cues.ts";
import { caretOf, type Surface } from "./surface.ts";

interface Offers {
  readonly cues: readonly Cue[];
  readonly chosen: number;
}

const LIST_ID = "screenplay-speakers";
const GAP = 4;
const setOffers = StateEffect.define<Offers | null>();

const offersField = StateField.define<Offers | null>({
  create: () => null,
  update(offers, transaction) {
    const set = transaction.effects.findLast((effect) => effect.is(setOffers));
    return set ? set.value : transaction.isUserEvent("select") ? null : offers;
  },
});

export function closeOffers(view: EditorView): void {
  if (view.state.field(offersField)) view.dispatch({ effects: setOffers.of(null) });
}

/** Lists the speakers or expressions that what has been typed at a line's start could become. */
export function offerCues(surface: Surface): void {
  const { view, visit } = surface;
  const point = caretOf(view);
  const mayBeCue = point && takesCue(point.row) && visit?.mayBeCue;
  const cues = mayBeCue ? offeredCues(surface, point.row.text.slice(0, point.offset)) : [];
  const old = view.state.field(offersField);
  if (cues.length === 0) closeOffers(view);
  else if (JSON.stringify(cues) !== JSON.stringify(old?.cues))
    view.dispatch({ effects: setOffers.of({ cues, chosen: 0 }) });
}

function accept(surface: Surface, cue: Cue | undefined): void {
  const point = caretOf(surface.view);
  closeOffers(surface.view);
  if (point && cue) applyCue(surface, point.row, point.offset, cue);
}

function listOf(surface: Surface, { cues, chosen }: Offers): HTMLElement {
  const list = Object.assign(document.createElement("div"), {
    id: LIST_ID,
    className: "screenplay-offers",
    role: "listbox",
    ariaLabel: "Speakers",
  });
  for (const [at, cue] of cues.entries()) {
    const option = Object.assign(document.createElement("div"), {
      id: `${LIST_ID}-${at}`,
      role: "option",
      ariaSelected: String(at === chosen),
      textContent: cue.label,
    });
    option.addEventListener("mousedown", (event) => {
      event.preventDefault();
      accept(surface, cue);
    });
    list.append(option);
  }
  return list;
}

/** Puts the list below the caret's line, or above it where there is no room. */
function place(view: EditorView, list: HTMLElement): void {
  const { scrollDOM } = view;
  view.requestMeasure({
    read() {
      const caret = view.coordsAtPos(view.state.selection.main.head);
      const frame = scrollDOM.getBoundingClientRect();
      const { offsetWidth, offsetHeight } = list;
      if (!caret) return null;
      const fitsBelow = caret.bottom + offsetHeight + GAP < frame.bottom;
      const top = fitsBelow ? caret.bottom + GAP : caret.top - offsetHeight - GAP;
      const left = Math.min(caret.left - 2 * GAP, frame.right - offsetWidth - 4 * GAP);
      return { top: `${top - frame.top + scrollDOM.scrollTop}px`, left: `${left - frame.left}px` };
    },
    write: (style) => void Object.assign(list.style, style),
  });
}

function popup(surface: Surface): Extension {
  let list: HTMLElement | null = null;
  return EditorView.updateListener.of(({ view, state, startState, docChanged }) => {
    const offers = state.field(offersField);
    const isNew = offers !== startState.field(offersField);
    if (isNew) {
      list?.remove();
      list = offers && view.scrollDOM.appendChild(listOf(surface, offers));
    }
    if (list && (isNew || docChanged)) place(view, list);
  });
}

/** Tab takes an offer. Enter stays a new line, since the words may be meant as they are. */
export function completion(surface: Surface): Extension {
  const keys = EditorView.domEventHandlers({
    keydown(event, view) {
      const offers = view.state.field(offersField);
      if (!offers || event.isComposing) return false;
      const { cues, chosen } = offers;
      const is = (name: string): boolean => matchesKeys(event, name);
      const step = Number(is("ArrowDown")) - Number(is("ArrowUp"));
      if (is("Tab")) accept(surface, cues[chosen]);
      else if (is("Escape")) closeOffers(view);
      else if (step !== 0 && cues.length > 1) {
        const next = (chosen + step + cues.length) % cues.length;
        view.dispatch({ effects: setOffers.of({ ...offers, chosen: next }) });
      } else return false;
      return true;
    },
    blur: (_, view) => closeOffers(view),
  });
  return [
    offersField,
    Prec.highest(keys),
    popup(surface),
    EditorView.contentAttributes.from(offersField, (offers) => ({
      "aria-autocomplete": "list",
      ...(offers && {
        "aria-controls": LIST_ID,
        "aria-activedescendant": `${LIST_ID}-${offers.chosen}`,
      }),
    })),
  ];
}
