import {
  type ParsedSection,
  type Place,
  perSection,
  placeOf,
  type Statement,
  type Story,
  walk,
} from "../../graph-model/index.ts";
import { countNewlines, lex } from "../../importer/index.ts";
import { sectionIndex } from "../section-index.ts";
import type { SectionIndex } from "../types.ts";

/** A place that names something. Offsets count from the start of its section. */
export interface Mention {
  readonly from: number;
  readonly to: number;
  readonly role: "defines" | "sets" | "reads";
  /** Why it may mean something else, or null if it is sure. */
  readonly doubt: string | null;
}

export interface Use extends Mention, Place {
  readonly section: ParsedSection;
  /** The line of the file that it is on, without indentation. */
  readonly text: string;
}

export const SAME_WORDS = "This text spells the name, but may mean something else.";
export const UNREAD = "Forkline cannot tell what this statement does with the name.";

export const mention = (
  from: number,
  length: number,
  role: Mention["role"] = "reads",
  doubt: string | null = null,
): Mention => ({ from, to: from + length, role, doubt });

export function statementsIn({ statements }: ParsedSection): Statement[] {
  const all: Statement[] = [];
  walk(statements, (statement) => all.push(statement));
  return all;
}

const logicalLines = perSection(({ text }) => lex(text).lines);

/**
 * Runs a finder on each section whose text holds one of the `clues`, so that the others need no
 * index.
 */
export function collectUses(
  story: Story,
  clues: readonly string[],
  find: (index: SectionIndex, section: ParsedSection) => readonly Mention[],
): Use[] {
  const sections = [...story.sections.values()].filter(({ text }) =>
    clues.some((clue) => text.includes(clue)),
  );
  return sections.flatMap((section) => {
    const mentions = find(sectionIndex(section), section).toSorted((a, b) => a.from - b.from);
    const lines = mentions.length > 0 ? logicalLines(section) : [];
    let at = 0;
    return mentions.map((found): Use => {
      while ((lines[at + 1]?.start ?? Infinity) <= found.from) at++;
      const { text = "", start = 0, line = 0 } = lines[at] ?? {};
      const below = countNewlines(text, 0, found.from - start);
      const place = placeOf(story, section, line + below);
      return {
        file: place.file,
        line: place.line,
        section,
        ...found,
        text: text.split("\n")[below]?.trim() ?? "",
      };
    });
  });
}
