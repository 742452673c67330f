import {
  type Block,
  childBlocks,
  type ParsedSection,
  type Range,
  type Statement,
  type StatementOf,
} from "../../graph-model/index.ts";
import type { Splice } from "../../importer/index.ts";
import type { Draft } from "../draft.ts";
import { type Lines, writeLines } from "../slots.ts";
import { indentOf } from "../text/style.ts";

/** Finds what can go from a range, such that every block that stays still has a line. */
class Cuts {
  readonly lines: Splice[] = [];
  /** Paragraphs of monologues, and the words of a choice that has to stay. */
  readonly words: Range[] = [];

  constructor(
    private readonly section: ParsedSection,
    private readonly range: Range,
  ) {}

  block(block: Block, needsLine: boolean): void {
    const isEmptied = needsLine && block.every((statement) => this.goes(statement));
    for (const statement of block) {
      const { span } = statement;
      if (span.blockEnd <= this.range.from || span.lineStart >= this.range.to) continue;
      if (!this.goes(statement)) this.inside(statement);
      else if (!isEmptied || statement !== block[0]) this.cut(statement);
      else if (statement.kind !== "pass")
        this.cut(statement, `${indentOf(this.section, span)}pass\n`);
    }
  }

  private covers({ from, to }: Range): boolean {
    return this.range.from <= from && to <= this.range.to;
  }

  private coversLines({ span }: Lines): boolean {
    return this.covers({ from: span.lineStart, to: span.blockEnd });
  }

  private goes(statement: Statement): boolean {
    if (statement.kind === "say" && statement.parts.length > 1)
      return statement.parts.every(({ range }) => this.covers(range));
    return statement.kind !== "label" && this.coversLines(statement);
  }

  private cut({ span }: Lines, insert = ""): void {
    this.lines.push({ from: span.lineStart, to: span.blockEnd, insert });
  }

  private inside(statement: Statement): void {
    if (statement.kind === "say") this.paragraphs(statement);
    else if (statement.kind === "menu") this.choices(statement);
    else if (statement.kind === "if")
      for (const [at, branch] of statement.branches.entries()) {
        if (at > 0 && this.coversLines(branch)) this.cut(branch);
        else this.block(branch.block, true);
      }
    else for (const block of childBlocks(statement)) this.block(block, statement.kind !== "label");
  }

  private paragraphs({ parts }: StatementOf<"say">): void {
    const first = parts.findIndex(({ range }) => this.covers(range));
    const last = parts.findLastIndex(({ range }) => this.covers(range));
    const start = parts[first]?.range;
    const end = parts[last]?.range;
    const below = parts[last + 1]?.range;
    const above = parts[first - 1]?.range;
    if (start && below) this.words.push({ from: start.from, to: below.from });
    else if (end && above) this.words.push({ from: above.to, to: end.to });
  }

  private choices({ prompt, choices }: StatementOf<"menu">): void {
    if (prompt) this.block([prompt], false);
    const playable = choices.filter(({ block }) => block);
    const needed = playable.every((choice) => this.coversLines(choice)) ? playable[0] : undefined;
    if (needed) this.words.push(needed.text.range);
    for (const choice of choices) {
      if (choice !== needed && this.coversLines(choice)) this.cut(choice);
      else this.block(choice.block ?? [], true);
    }
  }
}

/** Joins cuts that have only blank lines between them, so that those do not pile up. */
function joined(text: string, cuts: readonly Splice[]): Splice[] {
  const result: Splice[] = [];
  for (const cut of cuts.toSorted((a, b) => a.from - b.from)) {
    const above = result.pop();
    if (above && text.slice(above.to, cut.from).trim() === "")
      result.push({ ...above, to: Math.max(above.to, cut.to), insert: above.insert + cut.insert });
    else result.push(...(above ? [above] : []), cut);
  }
  return result.map((cut) => {
    const isBetweenBlanks = text.startsWith("\n\n", cut.from - 2) && text[cut.to] === "\n";
    return isBetweenBlanks && !cut.insert ? { ...cut, to: cut.to + 1 } : cut;
  });
}

/**
 * Deletes the statements, choices and branches that lie wholly in a range, and some lines of
 * comment. A label stays, and so does whatever heads a block that reaches outside the range. Gives
 * the ranges that went.
 */
export function deleteLines(
  draft: Draft,
  section: ParsedSection,
  range: Range,
  comments: readonly Range[] = [],
): Range[] {
  const cuts = new Cuts(section, range);
  cuts.block(section.statements, false);
  const lines = joined(section.text, [
    ...cuts.lines,
    ...comments.map(({ from, to }) => ({ from, to, insert: "" })),
  ]);
  for (const { from, to } of cuts.words) draft.replace(section, from, to, "");
  for (const { from, to, insert } of lines)
    writeLines(draft, { section, from, to, indent: "" }, insert);
  return [...lines, ...cuts.words];
}
