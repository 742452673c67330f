import type { Block, Statement } from "./statements.ts";
import { walk } from "./walk.ts";

export interface SectionProblem {
  readonly code: "syntax" | "tab" | "nesting" | "empty-block";
  readonly message: string;
  readonly line: number;
}

export interface Problem {
  readonly code: string;
  readonly severity: "error" | "warning";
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
  readonly pieces: readonly { readonly id: string; readonly start: number; readonly length: number }[];
  readonly statements: Block;
  readonly problems: readonly SectionProblem[];
  readonly lineCount: number;
}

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
}

export interface Place {
  readonly file: string;
  readonly line: number;
}

export function placeOf(story: Story, section: ParsedSection, line: number): Place {
  return { file: section.file, line: (story.firstLines.get(section.id) ?? 1) + line };
}

export function syntaxProblems(story: Story): Problem[] {
  return story.files.flatMap((file) => {
    const problems = file.sections.flatMap((section) =>
      section.problems.map(({ code, message, line }): Problem => {
        return {
          code,
          severity: code === "tab" || code === "empty-block" ? "warning" : "error",
          message,
          ...placeOf(story, section, line),
        };
      }),
    );
    const firstTab = problems.find((problem) => problem.code === "tab");
    return problems.filter((problem) => problem.code !== "tab" || problem === firstTab);
  });
}

/** Wraps a derivation so that it runs once for each parse of a section. */
export function perSection<Value>(derive: (section: ParsedSection) => Value): (section: ParsedSection) => Value {
  const cache = new WeakMap<ParsedSection, { value: Value }>();
  return (section) => {
    const entry = cache.get(section) ?? { value: derive(section) };
    cache.set(section, entry);
    return entry.value;
  };
}

const configDefinitions = perSection((section) => {
  const found: [string, string][] = [];
  if (!section.text.includes("config.")) return found;
  const note = (code: string): void => {
    const [, name, value] = /^config\.(\w+)\s*=\s*(.+)$/s.exec(code) ?? [];
    if (name && value) found.push([name, value.trim()]);
  };
  walk(section.statements, (statement: Statement) => {
    if (statement.kind === "define") note(`${statement.name} ${statement.operator} ${statement.value}`);
    else if (statement.kind === "pythonLine") note(statement.code);
    else if (statement.kind === "python") for (const line of statement.body) note(line.text);
  });
  return found;
});

/** The source of the last value that the script plainly gives to `config.<name>`. */
export function configSource(story: Story, name: string): string | undefined {
  let source: string | undefined;
  for (const section of story.sections.values()) {
    for (const [defined, value] of configDefinitions(section)) if (defined === name) source = value;
  }
  return source;
}
