import {
  addCharacter,
  build,
  DEFAULT_STYLE,
  type Draft,
  insertCopy,
  printBlock,
  quoteProse,
  reindent,
  sourceOf,
  textRules,
  toEngineText,
} from "../../../codegen/index.ts";
import { type Story, symbolsOf, withoutTags } from "../../../graph-model/index.ts";
import type { Passage } from "../model/page.ts";
import { isStatement } from "../model/places.ts";
import { indentIn, scriptFor } from "../model/row-text.ts";
import { isCodeRow, type Row, speakerOf } from "../model/rows.ts";
import { lastRow, type Piece, piecesOf, withoutLoose } from "./pieces.ts";
import type { NewLines } from "./replace.ts";
import { balancedSlice } from "./tags.ts";

/** The end or the start of a line of dialogue. Pasted into a line of its speaker, it joins that. */
interface Fragment {
  readonly who: string | null;
  readonly words: string;
  readonly script: string;
}

/** Lines on their way from one place in Forkline to another. */
export interface Clip {
  readonly head: Fragment | null;
  readonly script: string;
  readonly tail: Fragment | null;
  /** Whether the script is choices under a `menu:` that was not selected. */
  readonly areChoices: boolean;
  /** The shown name of each speaker, for a project that lacks them. */
  readonly cast: Readonly<Record<string, string>>;
}

const { unit } = DEFAULT_STYLE;
const wordsOf = ({ row, from, to }: Piece): string =>
  isCodeRow(row) ? row.text.slice(from, to) : balancedSlice(row.text, from, to);

function unindented({ section }: Row, from: number, to: number): string {
  const source = sourceOf(section, from, to);
  return reindent(source, indentIn(source), "");
}

/** A row's own lines of script, without any block. */
function scriptOf(story: Story, piece: Piece): string {
  const { row, isWhole } = piece;
  const isParagraph = row.kind === "dialogue" && row.statement.parts.length > 1;
  if (isWhole && !isParagraph) return unindented(row, row.from, row.to);
  if (isCodeRow(row)) return `${scriptFor(row.kind, wordsOf(piece), "")}\n`;
  if (!("prose" in row)) return "";
  const value = toEngineText(wordsOf(piece), textRules(story, row.prose.value));
  if (isChoice(row)) return `${quoteProse(value)}:\n`;
  const { parts } = build.say(null, value);
  const say = row.kind === "dialogue" ? row.statement : build.say(null, "");
  return printBlock([{ ...say, parts, id: null }]);
}

/** A line of script, with those below it if it opens a block. */
interface Nested {
  readonly script: string;
  readonly row: Row;
  readonly inner?: Nested[];
  /** A `menu:` that stands for one which was not selected. */
  readonly isAdded?: boolean;
}

const isChoice = (row: Row): boolean => row.kind === "choice" && row.choice.block !== null;

const hasStatement = (script: string): boolean => /^\s*[^#\s]/m.test(script);

function print(lines: readonly Nested[], indent: string): string {
  const printed = lines.map(({ script, row, inner }) => {
    if (row.kind === "menu" && inner && !inner.some((one) => isChoice(one.row)))
      return print(inner, indent);
    const block = inner ? print(inner, indent + unit) : "";
    const needsLine = inner && !hasStatement(block);
    return reindent(script, "", indent) + block + (needsLine ? `${indent + unit}pass\n` : "");
  });
  return printed.join("");
}

/** The pieces as a tree. Lines whose heading was not selected stand by themselves. */
function nest(story: Story, pieces: readonly Piece[]): Nested[] {
  const top: Nested[] = [];
  const open: { depth: number; lines: Nested[] }[] = [];
  let copiedTo: Pick<Row, "section" | "to"> | undefined;
  for (const [at, piece] of pieces.entries()) {
    const { row, isWhole } = piece;
    const { section, statement, kind } = row;
    const isCopied = section === copiedTo?.section && row.from < copiedTo.to;
    if (isCopied || /^(blank|menuEnd|conflict)$/.test(kind)) continue;
    while ((open.at(-1)?.depth ?? -1) >= row.depth) open.pop();
    if (kind === "heading" && statement.kind === "label") continue;
    let lines = open.at(-1)?.lines ?? top;
    const { lineStart, blockEnd } = statement.span;
    const lastOwn = statement.kind === "say" ? (statement.parts.at(-1)?.range.to ?? 0) : blockEnd;
    const holdsEnd = (one: Piece): boolean =>
      one.isWhole && one.row.section === section && one.row.to >= lastOwn;
    const isFirst = row.kind !== "dialogue" || row.prose === row.statement.parts[0];
    if (
      isWhole &&
      isFirst &&
      isStatement(row) &&
      pieces.some((one, n) => n >= at && holdsEnd(one))
    ) {
      lines.push({ script: unindented(row, lineStart, blockEnd), row: { ...row, kind: "code" } });
      copiedTo = { section, to: blockEnd };
      continue;
    }
    let script = scriptOf(story, piece);
    const opens = isChoice(row) || /^(menu|branch|heading)$/.test(kind);
    const isInMenu = open.at(-1)?.depth === row.depth - 1;
    if (opens && isChoice(row) && !isInMenu) {
      const inner: Nested[] = [];
      lines.push({ script: "menu:\n", row, inner, isAdded: true });
      open.push({ depth: row.depth - 1, lines: inner });
      lines = inner;
    }
    const followsBranch = lines.some(
      (one) => one.row.kind === "branch" && one.row.statement === statement,
    );
    if (row.kind === "branch" && !isStatement(row) && !followsBranch) {
      if (row.branch.condition === null) continue;
      script = `if ${row.branch.condition}:\n`;
    }
    const inner = opens ? [] : undefined;
    lines.push({ script, row, inner });
    if (inner) open.push({ depth: row.depth, lines: inner });
  }
  return top;
}

const selectedPieces = (passage: Passage): Piece[] =>
  piecesOf(withoutLoose(passage)).filter(({ from, to, isWhole }) => isWhole || from < to);

/** Null for words within one line, which plain text carries whole. */
export function clipOf(story: Story, passage: Passage): Clip | null {
  const pieces = selectedPieces(passage);
  const [first] = pieces;
  const last = pieces.at(-1);
  if (!first || !last) return null;
  if (passage.rows.length === 1 && ("prose" in first.row || isCodeRow(first.row))) return null;
  const fragment = (piece: Piece): Fragment | null =>
    piece.row.kind === "dialogue" && !piece.row.menu && !piece.isWhole
      ? { who: speakerOf(piece.row), words: wordsOf(piece), script: scriptOf(story, piece) }
      : null;
  const head = first.from > 0 ? fragment(first) : null;
  // A part of a line within a block that is copied stays in that block.
  const isInBlock = pieces.some(({ row }) => row.depth < last.row.depth && row.kind !== "dialogue");
  const tail = last.from === 0 && !isInBlock ? fragment(last) : null;
  const lines = nest(story, pieces.slice(head ? 1 : 0, tail ? -1 : undefined));
  const { characters } = symbolsOf(story);
  const cast = pieces.flatMap(({ row }) => {
    const character = characters.get(speakerOf(row) ?? "");
    return character ? [[character.name, character.shownName ?? character.name]] : [];
  });
  return {
    head,
    script: print(lines, ""),
    tail,
    areChoices: !head && !tail && lines.length === 1 && lines[0]?.isAdded === true,
    cast: Object.fromEntries(cast),
  };
}

/** A passage for other programs: `Name: words`, with directions in brackets. */
export function readableText(passage: Passage, nameOf: (who: string) => string | null): string {
  const pieces = selectedPieces(passage);
  const [only] = pieces;
  if (only && passage.rows.length === 1 && ("prose" in only.row || isCodeRow(only.row)))
    return only.row.text.slice(only.from, only.to);
  const margin = pieces.reduce((least, { row }) => Math.min(least, row.depth), Infinity);
  const lineOf = (piece: Piece): string | null => {
    const { row } = piece;
    if ("prose" in row) {
      const words = withoutTags(wordsOf(piece));
      const who = speakerOf(row);
      const name = who && nameOf(who);
      return isChoice(row) ? `> ${words}` : name ? `${name}: ${words}` : words;
    }
    if (isCodeRow(row)) return `[${wordsOf(piece)}]`;
    if (row.kind === "heading" && row.statement.kind === "label")
      return `\n# ${row.statement.label.name}`;
    const isShown = /^(direction|branch|heading)$/.test(row.kind);
    return isShown ? `[${row.signature.trim().replace(/:$/, "")}]` : null;
  };
  return pieces
    .flatMap((piece) => {
      const line = lineOf(piece);
      return line === null ? [] : ["  ".repeat(piece.row.depth - margin) + line];
    })
    .join("\n")
    .replace(/^\n/, "");
}

/** Any page can put anything on the clipboard under Forkline's type. */
export function readClip(json: string): Clip | null {
  const isFragment = (one: Fragment | null): boolean =>
    one === null || (typeof one.words === "string" && typeof one.script === "string");
  try {
    const clip: Clip = JSON.parse(json);
    const isClip =
      typeof clip.script === "string" &&
      isFragment(clip.head) &&
      isFragment(clip.tail) &&
      Object.values(clip.cast).every((name) => typeof name === "string");
    return isClip ? clip : null;
  } catch {
    return null;
  }
}

/** What pasting a clip over a passage puts there. */
export function linesOfClip(clip: Clip, target: Passage): NewLines {
  const passage = withoutLoose(target);
  const first = passage.rows[0];
  const last = lastRow(passage);
  const fits = (fragment: Fragment | null, row: Row, hasWords: boolean): Fragment | null =>
    fragment && hasWords && row.kind === "dialogue" && speakerOf(row) === fragment.who
      ? fragment
      : null;
  const head = fits(clip.head, first, passage.start > 0);
  const tail = fits(clip.tail, last, passage.end < last.text.length);
  const areChoices = clip.areChoices && first.kind === "choice" && passage.start === passage.end;
  const script = [
    head ? "" : clip.head?.script,
    areChoices ? reindent(clip.script.slice("menu:\n".length), unit, "") : clip.script,
    tail ? "" : clip.tail?.script,
  ].join("");
  return {
    head: head?.words,
    tail: tail?.words,
    areChoices,
    write(draft: Draft, slot) {
      // Notes alone cannot take the place of the `pass` that fills a block.
      const place = hasStatement(script) ? slot : { ...slot, to: slot.from };
      if (script.trim() !== "") insertCopy(draft, place, script);
      for (const [name, shownName] of Object.entries(clip.cast)) {
        draft.settle();
        const { characters, variables } = symbolsOf(draft.story);
        if (!characters.has(name) && !variables.has(name)) addCharacter(draft, { shownName }, name);
      }
    },
  };
}
