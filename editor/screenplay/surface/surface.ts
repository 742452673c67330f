import { StateEffect, StateField } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { type CharacterInfo, stringValue } from "../../../graph-model/index.ts";
import { nameOf } from "../../characters/index.ts";
import { Page, type Passage, type Point } from "../model/page.ts";
import type { Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";

export type Cast = ReadonlyMap<string, CharacterInfo>;

/** The caret's stay in one row. */
export interface Visit {
  readonly key: number;
  /** The line's value when the caret came. Markup that it had then keeps its meaning. */
  readonly earlier: string;
  /** Whether the line was begun in this stay. Then it goes if it is left without words. */
  isNew: boolean;
  /** Whether something was typed at its very start, which may be a speaker's name. */
  mayBeCue?: boolean;
  /** Set just after a name has become the speaker. The space that follows is typed from habit. */
  skipsSpace?: boolean;
}

/** The editable screenplay, as its keys, its clipboard and its toolbar see it. */
export interface Surface {
  readonly view: EditorView;
  readonly model: ScreenplayModel;
  readonly cast: Cast;
  readonly visit: Visit | null;
  /** Brings the editor up to date with the model now. It does so by itself a moment later. */
  sync(): void;
  openMenu(row: Row): void;
}

export const setPage = StateEffect.define<Page>();

/** The rows that the editor's text was made from. */
export const pageField = StateField.define<Page>({
  create: () => new Page([]),
  update: (page, { effects }) => effects.findLast((effect) => effect.is(setPage))?.value ?? page,
});

export const pageOf = ({ state }: Pick<EditorView, "state">): Page => state.field(pageField);

export const caretOf = (view: Pick<EditorView, "state">): Point | undefined =>
  pageOf(view).pointAt(view.state.selection.main.head);

export function selectionOf(view: EditorView): Passage | undefined {
  const { from, to } = view.state.selection.main;
  return pageOf(view).passage(from, to);
}

/** What is drawn for a row's first line, if that is in view. */
export const elementOf = (view: EditorView, row: Row): HTMLElement | null =>
  view.contentDOM.querySelector(`[data-row="${row.key}"]`);

/** What a picker for a row opens beside. */
export function anchorOf(view: EditorView, row: Row): Element {
  const line = elementOf(view, row);
  return line?.querySelector(".line-words, .line-sentence") ?? line ?? view.dom;
}

/** Null for the narrator. */
export function shownName(cast: Cast, who: string | null): string | null {
  const character = cast.get(who ?? "");
  if (character) return nameOf(character);
  return who === null || who === "narrator" ? null : (stringValue(who) ?? who);
}
