import { type Extension, Prec, type Range } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { engineOffsets } from "../../../codegen/index.ts";
import { readMarkup } from "../../../graph-model/index.ts";
import { countNewlines } from "../../../importer/index.ts";
import type { LineMark } from "../../workspace/index.ts";
import { isCodeRow, isObjectRow, type ProseRow, type Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { tagPairs } from "../passages/tags.ts";
import { rowMarks } from "./row-marks.ts";
import { type DrawnRow, Placeholder, RowWidget, type RowWidgets } from "./row-widgets.ts";
import { pageOf } from "./surface.ts";

type Decorations = Range<Decoration>[];

const WORDS = Decoration.mark({ class: "line-words", inclusive: true });
const MARKUP = Decoration.mark({ class: "prose-markup", attributes: { spellcheck: "false" } });
const STYLES = new Map(
  ["b", "i", "u", "s"].map((tagName) => [tagName, Decoration.mark({ tagName })]),
);

/** The syntax error in a code block, if it has one. */
export function errorIn({ kind, section, line, from, to }: Row): string | undefined {
  if (kind !== "code" || section.problems.length === 0) return undefined;
  const last = line + countNewlines(section.text, from, to - 1);
  return section.problems.find(
    (one) => one.code === "syntax" && line <= one.line && one.line <= last,
  )?.message;
}

/** What a row's controls show. */
function lookOf(row: Row, isTypedIn: boolean): unknown[] {
  switch (row.kind) {
    case "blank":
      return [row.who];
    case "dialogue":
      return [row.statement.who, row.statement.attributes, "@", row.statement.temporaryAttributes];
    case "choice":
      return [row.choice.condition, row.choice.block === null];
    case "menu":
      return [
        row.signature,
        !row.statement.prompt,
        row.statement.choices.some(({ block }) => !block),
      ];
    case "branch":
      return [
        row.signature,
        row.statement.kind === "if" && row.statement.branches.at(-1)?.condition,
      ];
    case "code":
    case "note":
      return [isTypedIn, errorIn(row)];
    default:
      return [row.signature];
  }
}

function hintFor(row: Row): string {
  if (row.kind === "choice")
    return row.choice.block ? "What the player can choose" : "A question above the choices";
  return isCodeRow(row) ? "Write here" : "Write here. “Name:” picks a speaker, “/” inserts";
}

const mayHaveMarkup = (text: string): boolean => /[[{%]/.test(text);

const isPlainLine = (row: Row): boolean =>
  "prose" in row && row.text !== "" && !row.text.includes("\n") && !mayHaveMarkup(row.text);

/** Whether a row is drawn as it was, but for its words. */
function isDrawnAlike(old: Row | undefined, row: Row | undefined): boolean {
  if (old === row) return true;
  if (!old || old.key !== row?.key || old.kind !== row.kind || old.depth !== row.depth)
    return false;
  if (old.section.problems.length + row.section.problems.length > 0) return false;
  const isSame = old.signature === row.signature && old.text === row.text;
  if (isSame && "prose" in row) return true;
  const looks = [old, row].map((one) => JSON.stringify(lookOf(one, false)));
  return looks[0] === looks[1] && (isSame || (isPlainLine(old) && isPlainLine(row)));
}

/** Tints what the engine will read as a tag or a value, and shows the plain styles. */
function markupIn({ text, prose }: ProseRow, start: number): Decorations {
  if (!mayHaveMarkup(text)) return [];
  const offsets = engineOffsets(text, prose.value);
  const tinted = readMarkup(prose.value)
    .filter(({ kind }) => kind === "tag" || kind === "field")
    .map(({ from, to }) => ({ from: offsets.indexOf(from), to: offsets.indexOf(to) }))
    .filter(({ from, to }) => 0 <= from && from < to);
  const styled = tagPairs(text).flatMap(({ open, close }) => {
    const style = open.to < close.from ? STYLES.get(open.name) : undefined;
    return style?.range(start + open.to, start + close.from) ?? [];
  });
  return [...tinted.map(({ from, to }) => MARKUP.range(start + from, start + to)), ...styled];
}

function attributesOf(row: Row, marks: readonly LineMark[]): Record<string, string> {
  const isCaption = row.kind === "choice" && row.choice.block === null;
  const isTitle = row.kind === "heading" && row.statement.kind === "label" && row.depth === 0;
  return {
    "data-row": String(row.key),
    "data-kind": isCaption ? "caption" : isTitle ? "title" : row.kind,
    style: `--depth: ${row.depth}`,
    dir: isObjectRow(row) || row.kind === "code" ? "ltr" : "auto",
    ...(row.kind === "code" && { spellcheck: "false" }),
    ...(errorIn(row) && { "aria-invalid": "true" }),
    ...(marks.some(({ tone }) => tone === "playing") && { "data-playing": "" }),
  };
}

class Drawing {
  /** Everything but the spans around lines' words, which must be the outermost. */
  inner: DecorationSet = Decoration.none;
  words: DecorationSet = Decoration.none;
  /** The indexes of the rows that are drawn. */
  private indexes: ReadonlySet<number> = new Set();

  constructor(
    private readonly view: EditorView,
    private readonly model: ScreenplayModel,
    private readonly widgets: RowWidgets,
    private readonly isAside: (row: Row) => boolean,
  ) {
    this.draw();
  }

  update(update: ViewUpdate): void {
    if (update.transactions.length === 0 && !update.viewportChanged) return;
    if (this.onlyWordsChanged(update)) {
      this.inner = this.inner.map(update.changes);
      this.words = this.words.map(update.changes);
    } else this.draw();
  }

  /** True of most keystrokes, which then need not draw every row in view again. */
  private onlyWordsChanged(update: ViewUpdate): boolean {
    const { startState, state, docChanged, viewportMoved } = update;
    if (!docChanged || viewportMoved || this.model.typedCode) return false;
    const before = pageOf({ state: startState });
    const page = pageOf(update);
    const old = startState.selection.main;
    const now = state.selection.main;
    return (
      old.empty &&
      now.empty &&
      before.rows.length === page.rows.length &&
      before.indexAt(old.head) === page.indexAt(now.head) &&
      [...this.indexes].every((index) => isDrawnAlike(before.rows[index], page.rows[index]))
    );
  }

  private draw(): void {
    const { view, model } = this;
    const page = pageOf(view);
    const { from, to, head, anchor, empty } = view.state.selection.main;
    const first = page.indexAt(view.viewport.from);
    const count = page.indexAt(view.viewport.to) - first + 1;
    const active = page.indexAt(head);
    // The editor keeps the lines at the selection's ends in the page, even out of view.
    const indexes = new Set(Array.from({ length: count }, (_, at) => first + at));
    indexes.add(active).add(page.indexAt(anchor));
    const marksOf = rowMarks(model);
    const inner: Decorations = [];
    const words: Decorations = [];
    const drawn: DrawnRow[] = [];
    for (const index of indexes) {
      const row = page.rows[index];
      if (!row) continue;
      const start = page.startOf(index);
      const marks = marksOf(row);
      const attributes = attributesOf(row, marks);
      if (index === active) attributes["data-active"] = "";
      if (!empty && isObjectRow(row) && from <= start && start < to)
        attributes["data-selected"] = "";
      if (this.isAside(row)) attributes["data-aside"] = "";
      this.lines(row, start, attributes, inner, words);
      inner.push(...this.controls(row, start));
      if ("prose" in row) inner.push(...markupIn(row, start));
      const look = [row.kind, marks.length, lookOf(row, model.typedCode?.row.key === row.key)];
      drawn.push({ row, marks, look: JSON.stringify(look) });
    }
    this.indexes = indexes;
    this.inner = Decoration.set(inner, true);
    this.words = Decoration.set(words, true);
    this.widgets.show(drawn);
  }

  private lines(
    row: Row,
    start: number,
    attributes: Record<string, string>,
    inner: Decorations,
    words: Decorations,
  ): void {
    const lines = row.text.split("\n");
    let from = start;
    for (const [at, { length }] of lines.entries()) {
      const edges = `${at === 0 ? " line-first" : ""}${at === lines.length - 1 ? " line-last" : ""}`;
      inner.push(Decoration.line({ class: `line${edges}`, attributes }).range(from));
      if (length > 0 && !isObjectRow(row)) words.push(WORDS.range(from, from + length));
      from += length + 1;
    }
  }

  private controls(row: Row, start: number): Decorations {
    const widget = (part: "lead" | "body" | "trail") => new RowWidget(this.widgets, row.key, part);
    const end = start + row.text.length;
    const all = [Decoration.widget({ widget: widget("lead"), side: -1 }).range(start)];
    if (isObjectRow(row))
      all.push(Decoration.replace({ widget: widget("body") }).range(start, end));
    if (row.text === "") {
      const hint = new Placeholder(this.model.session.canEdit ? hintFor(row) : "");
      all.push(Decoration.widget({ widget: hint, side: 1 }).range(start));
    }
    if (row.kind === "choice" || errorIn(row))
      all.push(Decoration.widget({ widget: widget("trail"), side: 2 }).range(end));
    return all;
  }
}

/** Draws the rows that are in view. `isAside` picks those to dim. */
export function rowDecorations(
  model: ScreenplayModel,
  widgets: RowWidgets,
  isAside: (row: Row) => boolean,
): Extension {
  const plugin = ViewPlugin.define((view) => new Drawing(view, model, widgets, isAside), {
    decorations: ({ inner }) => inner,
  });
  const words = EditorView.decorations.of((view) => view.plugin(plugin)?.words ?? Decoration.none);
  return [plugin, Prec.lowest(words)];
}
