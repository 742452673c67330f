import {
  build,
  type Draft,
  deleteLines,
  insertAt,
  locate,
  type Slot,
  slotAfter,
  slotBefore,
  slotOver,
  splitLine,
  textRules,
} from "../../../codegen/index.ts";
import { groupBy, type Range, UserError } from "../../../graph-model/index.ts";
import { conflictsAt } from "../../../merge/index.ts";
import type { Passage } from "../model/page.ts";
import { isExit, isStatement, slotBelow, takesLineBelow } from "../model/places.ts";
import { indentIn, textOf } from "../model/row-text.ts";
import { isCodeRow, isLoose, type Row, rowsOf, speakerOf } from "../model/rows.ts";
import { lastRow, piecesOf, withoutLoose } from "./pieces.ts";
import { balancedSlice, tagsAcross } from "./tags.ts";
import { changeText, valueFor } from "./words.ts";

/** Whole lines to put in, and perhaps words for the lines on either side of them. */
export interface NewLines {
  /** Goes on the end of what is left of the passage's first row. */
  readonly head?: string;
  /** Goes in front of what is left of its last. */
  readonly tail?: string;
  /** Set if they are choices, to go below the choice that the passage starts in. */
  readonly areChoices?: boolean;
  /** It may leave the draft settled. */
  write(draft: Draft, slot: Slot): void;
}

const hasText = (row: Row): boolean => "prose" in row || isCodeRow(row);

/** The rows of a section as the draft has it. */
function draftRows(draft: Draft, id: string): Row[] {
  draft.settle();
  const section = draft.story.sections.get(id);
  if (!section) throw new UserError("That would not be valid script.");
  const rules = textRules(draft.story);
  const rows = rowsOf(section, conflictsAt(draft.story, section));
  for (const row of rows) row.text = textOf(row, rules);
  return rows;
}

/** Where a row's own lines start. A monologue's paragraph may become a line of its own. */
const startOf = (row: Row): number =>
  row.kind === "dialogue" && row.prose === row.statement.parts[0]
    ? row.statement.span.lineStart
    : row.from;

const sameRow = (rows: readonly Row[], old: Row): Row | undefined =>
  rows.find((row) => startOf(row) === startOf(old) && row.kind === old.kind);

/** Whether the last line's words can join the first's with nothing lost, and nobody misquoted. */
function canJoin(first: Row, last: Row): boolean {
  if (first.kind !== "dialogue" || last.kind !== "dialogue" || first.section !== last.section)
    return false;
  if (first.statement === last.statement) return true;
  const { section, statement: say } = last;
  const block = locate(section.statements, say)?.block;
  const isPlain =
    say.attributes.length + say.temporaryAttributes.length === 0 &&
    /^["'`]\s*$/.test(section.text.slice(last.prose.range.to, say.span.lineEnd));
  return isPlain && say.who === first.statement.who && !!block?.includes(first.statement);
}

/** Deletes whole rows, and says whether a row was among those that could go. */
function deleteRows(draft: Draft, rows: readonly Row[]): (row: Row) => boolean {
  const gone = new Map<unknown, Range[]>();
  for (const [section, own] of groupBy(rows, (row) => row.section)) {
    const range = { from: own[0]?.from ?? 0, to: own.at(-1)?.to ?? 0 };
    const notes = own.filter(({ kind }) => kind === "note");
    gone.set(section, deleteLines(draft, section, range, notes));
  }
  return (row) =>
    !!gone.get(row.section)?.some(({ from, to }) => from <= row.from && row.from < to);
}

/** The place for lines where a row has been deleted. */
function slotInPlaceOf(draft: Draft, old: Row): Slot {
  const rows = draftRows(draft, old.section.id);
  const from = startOf(old);
  const filler = rows.find((row) => row.kind === "blank" && row.from === from);
  if (filler) return slotOver(filler.section, filler.statement);
  const section = draft.story.sections.get(old.section.id) ?? old.section;
  if ((isStatement(old) || old.kind === "blank") && from === old.statement.span.lineStart) {
    const at = Math.min(from, section.text.length);
    return { section, from: at, to: at, indent: indentIn(old.section.text.slice(from)) };
  }
  const above = rows.findLast((row) => row.from < from && takesLineBelow(row));
  const below = rows.find((row) => row.from >= from && takesLineBelow(row));
  const beside = above ?? below;
  if (!beside) throw new UserError("There is no place in the script for lines here.");
  return slotBelow(draft, section, beside);
}

/** The place for lines beside a row that has stayed. */
function slotBeside(draft: Draft, old: Row, isAbove: boolean, areChoices = false): Slot {
  if (isLoose(old)) return slotBelow(draft, old.section, old);
  const row = sameRow(draftRows(draft, old.section.id), old);
  if (!row) return slotInPlaceOf(draft, old);
  if (row.kind === "choice" && areChoices) return slotAfter(row.section, row.choice);
  const startsStatement = isStatement(row) && startOf(row) === row.statement.span.lineStart;
  return (isAbove && startsStatement) || isExit(row)
    ? slotBefore(row.section, row.statement)
    : slotBelow(draft, row.section, row);
}

/** Makes room for lines within one line of dialogue. Says whether they go above it. */
function openLine(draft: Draft, row: Row, { start, end }: Passage, lines: NewLines): boolean {
  const { head = "", tail = "" } = lines;
  const before = balancedSlice(row.text, 0, start);
  const after = balancedSlice(row.text, end);
  const canSplit = row.kind === "dialogue" && !row.menu && row.prose === row.statement.parts.at(-1);
  if (canSplit && before && after) {
    const first = valueFor(draft, row, head ? before + head : before.trimEnd());
    const second = valueFor(draft, row, tail ? tail + after : after.trimStart());
    splitLine(draft, row.section, row.statement, row.prose, first, second);
  } else changeText(draft, row, { from: start, to: end, insert: head + tail });
  return !before && !!after;
}

/**
 * Replaces a passage with words, which go at its start, or with whole lines. What heads a block
 * goes only with all of that block, and the lines at the two ends join only if they are alike.
 */
export function replacePassage(draft: Draft, selected: Passage, content: string | NewLines): void {
  const passage = withoutLoose(selected);
  const { rows, start, end } = passage;
  const first = rows[0];
  const last = lastRow(passage);
  const words = typeof content === "string" ? content : "";
  const lines = typeof content === "string" ? null : content;
  if (rows.length === 1 && hasText(first) && !lines) {
    changeText(draft, first, { from: start, to: end, insert: words });
    return;
  }
  const keepsFirst = hasText(first) && (start > 0 || words !== "");
  const isEmptyCaret = rows.length === 1 && start === end && first.kind !== "dialogue";
  const whole = piecesOf(passage)
    .filter(({ row, isWhole }) => isWhole && !isEmptyCaret && !(row === first && keepsFirst))
    .map(({ row }) => row);
  const rest = hasText(last) && first !== last ? balancedSlice(last.text, end) : "";
  const joins =
    keepsFirst && !lines && rest !== "" && (end > 0 || start > 0) && canJoin(first, last);
  let isAbove = start === 0;
  if (rows.length === 1 && lines && hasText(first) && whole.length === 0)
    isAbove = openLine(draft, first, passage, lines);
  else if (keepsFirst) {
    const { close } = tagsAcross(first.text.slice(0, start), first.text.slice(start));
    const insert = words + close + (lines?.head ?? "") + (joins ? rest : "");
    const markup = joins && "prose" in last ? last.prose.value : "";
    changeText(draft, first, { from: start, to: first.text.length, insert }, markup);
    isAbove = false;
  }
  if (joins) whole.push(last);
  else if (rest) {
    const { open } = tagsAcross(last.text.slice(0, end), last.text.slice(end));
    changeText(draft, last, { from: 0, to: end, insert: (lines?.tail ?? "") + open });
  }
  const isGone = deleteRows(draft, whole);
  if (!lines && (keepsFirst || words === "")) return;
  const isBelow = !isAbove || (isEmptyCaret && !hasText(first));
  const slot = isGone(first)
    ? slotInPlaceOf(draft, first)
    : slotBeside(draft, first, !isBelow, lines?.areChoices);
  if (lines) lines.write(draft, slot);
  else insertAt(draft, slot, [build.say(speakerOf(first), valueFor(draft, first, words))]);
}

/** A passage as the draft has it, after edits that came only below its start. */
export function passageInDraft(draft: Draft, passage: Passage): Passage {
  const known = new Map<string, Row[]>();
  const find = (old: Row): Row => {
    if (old.kind === "blank" && old.beside) {
      const beside = find(old.beside);
      return { ...old, beside, section: beside.section, statement: beside.statement };
    }
    const rows = known.get(old.section.id) ?? draftRows(draft, old.section.id);
    known.set(old.section.id, rows);
    const row = sameRow(rows, old);
    if (!row) throw new UserError("Those lines cannot go there.");
    return row;
  };
  const [first, ...rest] = passage.rows;
  // A direction that the passage only reaches is not edited, and may have moved down.
  const isReached = (row: Row): boolean => row === rest.at(-1) && passage.end === 0 && isExit(row);
  // The end of a menu has no text of its own to be found by.
  const others = rest
    .filter(({ kind }) => kind !== "menuEnd")
    .map((row) => (isReached(row) ? row : find(row)));
  const rows = [find(first), ...others] as const;
  const { length } = (others.at(-1) ?? rows[0]).text;
  const endsMenu = rest.at(-1)?.kind === "menuEnd";
  return { rows, start: passage.start, end: endsMenu ? length : Math.min(passage.end, length) };
}
