import { type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { textRules, toWriterText } from "../../../codegen/index.ts";
import { groupBy, type Spoken, type Story, symbolsOf } from "../../../graph-model/index.ts";
import {
  type TrackedChange,
  useScreenplayAdditions,
  wordDifferences,
} from "../../workspace/index.ts";
import type { Page } from "../model/page.ts";
import { isLoose, type Row, speakerOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { pageField, setPage, shownName } from "./surface.ts";

type Tag = "ins" | "del";

const titleOf = (author: string): string => `Suggested by ${author}`;

function tracked(tag: Tag, text: string, author: string): HTMLElement {
  const element = document.createElement(tag);
  return Object.assign(element, {
    className: "tracked",
    textContent: text,
    title: titleOf(author),
  });
}

/** Words, or whole lines, that are drawn and are not in the editor's text. */
class Absent extends WidgetType {
  constructor(
    private readonly look: {
      tag: Tag;
      author: string;
      words?: string;
      lines?: readonly { name: string; text: string }[];
      depth?: number;
    },
  ) {
    super();
  }

  override eq({ look }: Absent): boolean {
    return JSON.stringify(look) === JSON.stringify(this.look);
  }

  toDOM(): HTMLElement {
    const { tag, author, words, lines = [], depth } = this.look;
    if (words !== undefined) return tracked(tag, words, author);
    const block = Object.assign(document.createElement("div"), { className: "tracked-lines" });
    block.style.setProperty("--depth", String(depth));
    for (const { name, text } of lines) {
      const speaker = Object.assign(document.createElement("span"), { textContent: name });
      const line = Object.assign(document.createElement("p"), { dir: "auto" });
      line.append(tracked(tag, text, author));
      block.append(speaker, line);
    }
    return block;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

function decorate(
  story: Story,
  { row, start, isLast }: { row: Row; start: number; isLast: boolean },
  change: TrackedChange,
): Range<Decoration>[] {
  const { author } = change;
  const shown = ({ who, text }: Spoken) => ({
    name: shownName(symbolsOf(story).characters, who) ?? "",
    text: toWriterText(text, textRules(story)),
  });
  const end = start + row.text.length;
  if (change.kind === "lines") {
    const tag = change.isStruck ? "del" : "ins";
    const widget = new Absent({ tag, author, lines: change.lines.map(shown), depth: row.depth });
    const isBefore = change.side === "before";
    const at = (position: number, side: number) => [
      Decoration.widget({ widget, block: true, side }).range(position),
    ];
    if (isBefore) return at(start, -1);
    // When CodeMirror reads typing back from the page, it loses a line break that follows a block
    // widget, and joins two lines. So the widget goes after the break.
    return isLast ? at(end, 1) : at(end + 1, -2);
  }
  if (!("prose" in row)) return [];
  const other = shown(change.other);
  const tag = change.isMade ? "del" : "ins";
  const present = Decoration.mark({
    tagName: change.isMade ? "ins" : "del",
    class: "tracked",
    attributes: { title: titleOf(author) },
  });
  // What goes stands before what comes, and the caret stays beside the row's own text.
  const absent = (words: string, from: number, to: number): Range<Decoration> =>
    Decoration.widget({
      widget: new Absent({ tag, author, words }),
      side: change.isMade ? -0.5 : 0.5,
    }).range(start + (change.isMade ? from : to));
  const words = wordDifferences(row.text, other.text).flatMap(({ from, to, insert }) => [
    ...(from < to ? [present.range(start + from, start + to)] : []),
    ...(insert ? [absent(insert, from, to)] : []),
  ]);
  const hasOtherSpeaker = row.kind === "dialogue" && change.other.who !== speakerOf(row);
  return hasOtherSpeaker ? [absent(`${other.name || "Narrator"}: `, 0, 0), ...words] : words;
}

function decorationsOf(model: ScreenplayModel, page: Page): DecorationSet {
  const { changesIn } = useScreenplayAdditions.getState();
  if (!changesIn) return Decoration.none;
  const { story } = model.session.live;
  const placed = page.rows.map((row, index) => ({
    row,
    start: page.startOf(index),
    isLast: index === page.rows.length - 1,
  }));
  const all = [...groupBy(placed, ({ row }) => row.section)].flatMap(([section, own]) => {
    const rows = own.filter(({ row }) => !isLoose(row));
    return changesIn(section).flatMap((change) => {
      const on = rows.findLast(({ row }) => row.from <= change.at);
      // A label's own line is not always shown.
      const first = rows[0];
      if (on) return decorate(story, on, change);
      const isAbove = first && change.kind === "lines";
      return isAbove ? decorate(story, first, { ...change, side: "before" }) : [];
    });
  });
  return Decoration.set(all, true);
}

export const redrawChanges = StateEffect.define<null>();

/** Draws what other features track, such as suggestions, as struck and inserted text. */
export const trackedChanges = (model: ScreenplayModel): Extension =>
  StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (drawn, { effects, changes, state }) =>
      effects.some((effect) => effect.is(setPage) || effect.is(redrawChanges))
        ? decorationsOf(model, state.field(pageField))
        : drawn.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
