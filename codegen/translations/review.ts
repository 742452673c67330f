import { type DialogueLine, lineCode } from "../../graph-model/index.ts";
import { spliceBetween } from "../../importer/index.ts";
import type { Draft } from "../draft.ts";
import { pythonString } from "../text/quote.ts";
import { indentOf } from "../text/style.ts";
import {
  REWORDED_MARK,
  recordedSource,
  rewordedFrom,
  type StringPair,
  type TranslationBlock,
} from "./blocks.ts";

/**
 * Writes into a block the line that it translates. A block that records other words than the line's
 * is stale.
 */
export function recordSource(draft: Draft, block: TranslationBlock, line: DialogueLine): void {
  const { section, statement } = block;
  const [first] = statement.block;
  if (!first) return;
  const { from, to } = recordedSource(block) ?? {
    from: first.span.lineStart,
    to: first.span.lineStart,
  };
  const comment = `${indentOf(section, first.span)}# ${lineCode(line)}\n`;
  if (comment !== section.text.slice(from, to)) draft.replace(section, from, to, comment);
}

export function clearRewordedMark(draft: Draft, pair: StringPair): void {
  const mark = rewordedFrom(pair);
  if (mark) draft.replace(pair.section, mark.from, mark.to, "");
}

const markFor = (pair: StringPair, indent: string): string =>
  `${indent}# ${REWORDED_MARK} ${pythonString(rewordedFrom(pair)?.text ?? pair.old)}\n`;

/** Points a pair at a new wording, and marks it for review. */
export function rewordPair(draft: Draft, pair: StringPair, what: string): void {
  const { section, span } = pair;
  const mark = rewordedFrom(pair);
  if (mark?.text === what) clearRewordedMark(draft, pair);
  else if (!mark)
    draft.replace(section, span.lineStart, span.lineStart, markFor(pair, indentOf(section, span)));
  // By character, as the choice itself is edited, so that two people's typing merges alike in both.
  const { from, to, insert } = spliceBetween(
    section.text.slice(span.start, span.end),
    `old ${pythonString(what)}`,
  );
  draft.replace(section, span.start + from, span.start + to, insert);
}

/** Gives a new wording the same translation as a pair that other lines still need. */
export function copyPair(draft: Draft, pair: StringPair, what: string): void {
  const { section, statement, span } = pair;
  const indent = indentOf(section, span);
  const lines = `${indent}old ${pythonString(what)}\n${indent}new ${pythonString(pair.new)}\n`;
  draft.replace(
    section,
    statement.span.lineEnd,
    statement.span.lineEnd,
    `\n${markFor(pair, indent)}${lines}`,
  );
}
