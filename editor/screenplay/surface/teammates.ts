import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { ParsedSection } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { caretDecorator, caretsIn, type TeammateCursor } from "../../workspace/index.ts";
import type { Page } from "../model/page.ts";
import { offsetInRow } from "../model/row-text.ts";
import { isLoose, isObjectRow } from "../model/rows.ts";

const caretDecorations = caretDecorator(Decoration, WidgetType);

export const setTeammates = StateEffect.define<DecorationSet>();

export const teammatesField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.findLast((effect) => effect.is(setTeammates))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function positionOf(page: Page, section: ParsedSection, offset: number): number {
  const index = page.rows.findLastIndex(
    (row) =>
      row.section === section && row.from <= offset && row.kind !== "menuEnd" && !isLoose(row),
  );
  const row = page.rows[index];
  if (!row) return page.startOf(page.rows.findIndex((one) => one.section === section));
  return page.startOf(index) + (isObjectRow(row) ? 0 : offsetInRow(row, offset));
}

/** Where teammates' carets and selections are in a page. */
export function teammatesOn(
  { project }: ProjectSession,
  page: Page,
  cursors: readonly TeammateCursor[],
): DecorationSet {
  const sections = new Set(cursors.length > 0 ? page.rows.map(({ section }) => section) : []);
  const ranges = [...sections].flatMap((section) =>
    caretsIn(project, section.pieces, cursors).flatMap((caret) =>
      caretDecorations({
        ...caret,
        anchor: positionOf(page, section, caret.anchor),
        head: positionOf(page, section, caret.head),
      }),
    ),
  );
  return Decoration.set(ranges, true);
}
