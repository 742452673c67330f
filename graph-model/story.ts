import { memoized } from "./collections.ts";
import { assignmentsIn } from "./python/index.ts";
import type { StatedRelease } from "./releases.ts";
import type { Block, Statement } from "./statements.ts";
import { walk } from "./walk.ts";

export interface SectionProblem {
  readonly code: "syntax" | "tab" | "nesting" | "empty-block";
  readonly message: string;
  readonly line: number;
}

export type Severity = "error" | "warning" | "hint";

export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly file: string;
  readonly line?: number;
}

/** An immutable parse. It keeps its identity until its text changes, so it can key caches. */
export interface ParsedSection {
  readonly id: string;
  readonly file: string;
  readonly text: string;
  /** The stored sections that make up `text`: one, unless a statement runs across a boundary. */
  readonly pieces: readonly {
    readonly id: string;
    readonly start: number;
    readonly length: number;
  }[];
  readonly statements: Block;
  readonly problems: readonly SectionProblem[];
  readonly lineCount: number;
}

/** It keeps its identity until one of its sections changes. */
export interface StoryFile {
  readonly path: string;
  readonly sections: readonly ParsedSection[];
}

export interface Story {
  /** In the order in which the engine loads them. */
  readonly files: readonly StoryFile[];
  readonly sections: ReadonlyMap<string, ParsedSection>;
  /** The line of its file, from 1, on which each section starts. */
  readonly firstLines: ReadonlyMap<string, number>;
  /** The release that something outside the scripts names. */
  readonly stated?: StatedRelease | undefined;
}

export interface Place {
  readonly file: string;
  readonly line: number;
}

export function placeOf(story: Story, section: ParsedSection, line: number): Place {
  return { file: section.file, line: (story.firstLines.get(section.id) ?? 1) + line };
}

/** Wraps a derivation so that it runs once for each parse of a section. */
export const perSection = <Value>(
  derive: (section: ParsedSection) => Value,
): ((section: ParsedSection) => Value) => memoized(derive);

/** Wraps a derivation so that it runs again only when something in the file changes. */
export const perFile = <Value>(derive: (file: StoryFile) => Value): ((file: StoryFile) => Value) =>
  memoized(derive);

const syntaxProblemsOf = perFile(({ path, sections }) => {
  const problems: Problem[] = [];
  let firstLine = 1;
  for (const section of sections) {
    for (const { code, message, line } of section.problems) {
      const severity = code === "tab" || code === "empty-block" ? "warning" : "error";
      problems.push({ code, severity, message, file: path, line: firstLine + line });
    }
    firstLine += section.lineCount;
  }
  const firstTab = problems.find((problem) => problem.code === "tab");
  return problems.filter((problem) => problem.code !== "tab" || problem === firstTab);
});

export const syntaxProblems = (story: Story): Problem[] => story.files.flatMap(syntaxProblemsOf);

const configDefinitions = perSection((section) => {
  const found: [string, string][] = [];
  if (!section.text.includes("config.")) return found;
  const note = ({
    name,
    operator,
    value,
  }: {
    name: string;
    operator: string;
    value: string;
  }): void => {
    if (operator === "=" && name.startsWith("config."))
      found.push([name.slice("config.".length), value.trim()]);
  };
  walk(section.statements, (statement: Statement) => {
    if (statement.kind === "define" && statement.index === null) note(statement);
    else if (statement.kind === "pythonLine") assignmentsIn(statement.code).forEach(note);
    else if (statement.kind === "python")
      statement.body
        .flatMap(({ text }) => (text.includes("config") ? assignmentsIn(text) : []))
        .forEach(note);
  });
  return found;
});

const configOf = perFile((file) => new Map(file.sections.flatMap(configDefinitions)));

/** The source of the last value that the script plainly gives to `config.<name>`. */
export function configSource(story: Story, name: string): string | undefined {
  const file = story.files.findLast((candidate) => configOf(candidate).has(name));
  return file && configOf(file).get(name);
}

/**
 * Whether a game says that it is for a Ren'Py older than a version. Undefined when it states none.
 */
export function madeBefore(story: Story, version: readonly number[]): boolean | undefined {
  const stated = configSource(story, "script_version")?.match(/\d+/g)?.map(Number);
  if (!stated) return undefined;
  return (
    (version.map((part, at) => (stated[at] ?? 0) - part).find((difference) => difference !== 0) ??
      0) < 0
  );
}
