import {
  type ParsedSection,
  perFile,
  perSection,
  type Span,
  type Story,
  walk,
} from "../../graph-model/index.ts";
import { lex } from "../../importer/index.ts";

export interface Style {
  /** One level of indentation. */
  readonly unit: string;
  readonly quote: string;
}

export const DEFAULT_STYLE: Style = { unit: "    ", quote: '"' };

export const indentOf = (section: ParsedSection, span: Span): string =>
  /^[ \t]*/.exec(section.text.slice(span.lineStart, span.start))?.[0] ?? "";

const styleOfSection = perSection((section) => {
  const seen = { unit: [] as string[], quote: [] as string[] };
  walk(section.statements, (statement) => {
    if (statement.kind === "say") seen.quote.push(statement.parts[0]?.quote.charAt(0) ?? '"');
    const inner =
      statement.kind === "label"
        ? statement.block[0]
        : statement.kind === "menu"
          ? statement.choices[0]
          : null;
    const step =
      inner && indentOf(section, inner.span).slice(indentOf(section, statement.span).length);
    if (step) seen.unit.push(step);
  });
  return { unit: commonest(seen.unit), quote: commonest(seen.quote) };
});

function commonest(values: readonly (string | undefined)[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const styleOfFile = perFile(({ sections }) => {
  const all = sections.map(styleOfSection);
  return {
    unit: commonest(all.map(({ unit }) => unit)),
    quote: commonest(all.map(({ quote }) => quote)),
  };
});

/** How a file is written, or where it shows nothing yet, the rest of the game. */
export function styleOf(story: Story, file: string): Style {
  const own = story.files.find(({ path }) => path === file);
  const usual = (key: keyof Style): string =>
    (own && styleOfFile(own)[key]) ??
    commonest(story.files.map((other) => styleOfFile(other)[key])) ??
    DEFAULT_STYLE[key];
  return { unit: usual("unit"), quote: usual("quote") };
}

/**
 * Moves script from one indentation to another. Lines inside a string or brackets stay as they are.
 */
export function reindent(text: string, from: string, to: string): string {
  if (from === to) return text;
  const shift = (lines: string): string =>
    lines.replace(/^[ \t]*(?=\S)/gm, (indent) =>
      indent.startsWith(from) ? to + indent.slice(from.length) : to,
    );
  let result = "";
  let done = 0;
  for (const { start, lineEnd } of lex(text).lines) {
    result += shift(text.slice(done, start + 1)) + text.slice(start + 1, lineEnd);
    done = lineEnd;
  }
  return result + shift(text.slice(done));
}
