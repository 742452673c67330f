import {
  engineText,
  isTranslationPath,
  type ParsedSection,
  perFile,
  perSection,
  type Story,
  stringValue,
  symbolsOf,
  tokenize,
  walk,
  withoutContext,
} from "../../graph-model/index.ts";
import { countNewlines } from "../../importer/index.ts";

/**
 * Text that is translated by its wording and not by an id: a choice, a caption, or a string marked
 * with `_()` or `_p()`.
 */
export interface SourceString {
  readonly section: ParsedSection;
  readonly line: number;
  readonly what: string;
}

const choicesIn = perSection((section) => {
  const found: SourceString[] = [];
  walk(section.statements, (statement) => {
    if (statement.kind !== "menu") return;
    for (const { span, text } of statement.choices) {
      found.push({ section, line: span.line, what: engineText(section, text, false) });
    }
  });
  return found;
});

function markedIn(section: ParsedSection): SourceString[] {
  if (!/_p?\(/.test(section.text)) return [];
  const tokens = tokenize(section.text);
  let line = 0;
  let counted = 0;
  return tokens.flatMap((token, at) => {
    const mark = tokens[at - 2]?.text ?? "";
    if (!/^(_{1,3}|_p)$/.test(mark) || tokens[at - 1]?.text !== "(") return [];
    // Adjacent literals are one string.
    let end = at;
    while (tokens[end]?.type === "string") end++;
    const source = tokens
      .slice(at, end)
      .map(({ text }) => text)
      .join(" ");
    const isWhole = tokens[tokens[end]?.text === "," ? end + 1 : end]?.text === ")";
    const what = isWhole && source ? stringValue(mark === "_p" ? `_p(${source})` : source) : null;
    if (!what) return [];
    line += countNewlines(section.text, counted, token.start);
    counted = token.start;
    return [{ section, line, what }];
  });
}

export const stringsIn = perSection((section) =>
  isTranslationPath(section.file)
    ? []
    : [...choicesIn(section), ...markedIn(section)].sort((a, b) => a.line - b.line),
);

/** What a string is to a player. Its translator may word each of these differently. */
export function kindOfString(story: Story, { section, what }: SourceString) {
  if (choicesIn(section).some((choice) => choice.what === what)) return "Choice";
  const characters = [...symbolsOf(story).characters.values()];
  return characters.some(({ shownName }) => shownName === what) ? "Name" : "Interface";
}

const wordingsOf = perFile(
  ({ sections }) =>
    new Set(sections.flatMap(stringsIn).flatMap(({ what }) => [what, withoutContext(what)])),
);

export const usesString = (story: Story, what: string): boolean =>
  story.files.some((file) => wordingsOf(file).has(what));

/** Each wording once, where it first appears. */
export function sourceStrings(story: Story): SourceString[] {
  const first = new Map<string, SourceString>();
  for (const section of story.sections.values()) {
    for (const found of stringsIn(section))
      if (found.what && !first.has(found.what)) first.set(found.what, found);
  }
  return [...first.values()];
}
