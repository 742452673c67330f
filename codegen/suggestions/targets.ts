import {
  isClearMark,
  type ParsedSection,
  type Prose,
  perSection,
  type Spoken,
  type Statement,
  type StatementOf,
  walk,
} from "../../graph-model/index.ts";
import { countNewlines } from "../../importer/index.ts";

/** What a suggestion can be about: a line of dialogue, a paragraph, a choice, or a statement to add lines beside. */
export interface Target {
  readonly section: ParsedSection;
  /** For a choice, its menu. */
  readonly statement: Statement;
  /** The line on which the statement or the choice starts. With `part`, it tells targets apart. */
  readonly line: number;
  readonly part: number;
  /** Null unless it has words. */
  readonly prose: Prose | null;
  /** A choice or a menu's own line, which can be reworded and nothing else. */
  readonly isInMenu: boolean;
  /** Where its words start, or else its code. */
  readonly offset: number;
}

export const targetsOf = perSection((section): Target[] => {
  const found: Target[] = [];
  const prompts = new Set<Statement>();
  walk(section.statements, (statement) => {
    const { line, start } = statement.span;
    const common = { section, statement, line, part: 0, isInMenu: prompts.has(statement) };
    if (statement.kind === "say") {
      for (const [part, prose] of statement.parts.entries())
        if (!isClearMark(statement, part))
          found.push({ ...common, part, prose, offset: prose.range.from });
      return;
    }
    found.push({ ...common, prose: null, offset: start });
    if (statement.kind !== "menu") return;
    if (statement.prompt) prompts.add(statement.prompt);
    for (const { span, text: prose } of statement.choices)
      found.push({ ...common, line: span.line, prose, isInMenu: true, offset: prose.range.from });
  });
  return found.sort((a, b) => a.offset - b.offset);
});

/** The target that a line of the section's text belongs to. */
export function targetOnLine(section: ParsedSection, wanted: number): Target | undefined {
  return targetsOf(section).find(({ statement, line, prose, offset }) => {
    const isChoice = prose !== null && statement.kind === "menu";
    const first = isChoice
      ? line
      : line + countNewlines(section.text, statement.span.start, offset);
    const last = first + countNewlines(section.text, offset, prose?.range.to ?? statement.span.end);
    return first <= wanted && wanted <= last;
  });
}

export const sayOf = ({ statement }: Target): StatementOf<"say"> | null =>
  statement.kind === "say" ? statement : null;

/** An empty paragraph of a monologue is stored as one space. */
export const spokenAt = (target: Target): Spoken => ({
  who: sayOf(target)?.who ?? null,
  text: target.prose?.value.trim() ? target.prose.value : "",
});

export const isSameSpoken = (left: Spoken, right: Spoken): boolean =>
  left.who === right.who && left.text === right.text;

/** Whether some lines already stand right where they would be added. */
export function hasLinesBeside(target: Target, side: string, lines: readonly Spoken[]): boolean {
  // Where a line has been deleted, one that is added in its place can be taken for it.
  if (lines.some((line) => isSameSpoken(line, spokenAt(target)))) return true;
  const all = targetsOf(target.section);
  const end =
    side === "after" && !target.prose ? target.statement.span.blockEnd : target.offset + 1;
  const beside =
    side === "before"
      ? all.filter(({ offset }) => offset < target.offset).slice(-lines.length)
      : all.filter(({ offset }) => offset >= end).slice(0, lines.length);
  return lines.every((line, at) => {
    const there = beside[at];
    return there !== undefined && isSameSpoken(line, spokenAt(there));
  });
}
