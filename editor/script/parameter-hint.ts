import { type EditorState, type Extension, Prec, StateEffect, StateField } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import { type EngineParameter, engineParameters } from "../../graph-model/index.ts";
import { type OpenCall, openBrackets } from "./open-call.ts";

const show = StateEffect.define<boolean>();

function engineCallAt({ doc, selection }: EditorState): OpenCall | null {
  const calls = openBrackets(doc, selection.main.head);
  return calls.findLast(({ callee }) => callee && engineParameters(callee)) ?? null;
}

/** The parameter that an argument goes to. */
function parameterFor(
  parameters: readonly EngineParameter[],
  slot: OpenCall["slot"],
): EngineParameter | undefined {
  const [own, gathering] =
    typeof slot === "string"
      ? [parameters.find(({ name }) => name === slot), "**"]
      : [parameters.filter(({ kind }) => kind === "plain")[slot], "*"];
  return own ?? parameters.find(({ kind }) => kind === gathering);
}

function draw({ callee, slot }: OpenCall): HTMLElement {
  const parameters = engineParameters(callee) ?? [];
  const current = parameterFor(parameters, slot);
  const hint = document.createElement("div");
  hint.className = "script-parameters";
  hint.setAttribute("role", "status");
  hint.setAttribute("aria-label", "Parameters");
  hint.append(`${callee}(`);
  for (const [at, parameter] of parameters.entries()) {
    const { name, kind, default: fallback } = parameter;
    const part = document.createElement(parameter === current ? "strong" : "span");
    part.textContent = kind.startsWith("*") ? kind + name : fallback ? `${name}=${fallback}` : name;
    hint.append(at > 0 ? ", " : "", part);
  }
  hint.append(")");
  return hint;
}

const tooltipOf = (call: OpenCall | null): Tooltip | null =>
  call && { pos: call.from, above: true, create: () => ({ dom: draw(call) }) };

/** It opens on typing, not on moving the caret, since it covers the line above. */
const hintedCall = StateField.define<OpenCall | null>({
  create: () => null,
  update(shown, transaction) {
    const asked = transaction.effects.find((effect) => effect.is(show));
    if (asked) return asked.value ? engineCallAt(transaction.state) : null;
    const isTyping = transaction.isUserEvent("input.type");
    if (!isTyping && !(shown && (transaction.docChanged || transaction.selection))) return shown;
    const call = engineCallAt(transaction.state);
    const isSame =
      call?.from === shown?.from && call?.callee === shown?.callee && call?.slot === shown?.slot;
    return isSame ? shown : call;
  },
  provide: (field) => showTooltip.from(field, tooltipOf),
});

/** Gives false, so that the key does its other work too. */
const setShown =
  (isShown: boolean) =>
  (view: EditorView): false => {
    view.dispatch({ effects: show.of(isShown) });
    return false;
  };

/** Shows the parameters of the engine's function whose brackets the caret is in. */
export const parameterHint: Extension = [
  hintedCall,
  EditorView.focusChangeEffect.of((_, hasFocus) => (hasFocus ? null : show.of(false))),
  Prec.highest(
    keymap.of([
      { key: "Ctrl-Space", run: setShown(true) },
      { key: "Escape", run: setShown(false) },
    ]),
  ),
];
