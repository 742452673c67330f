import {
  recordedPlace,
  recordedSource,
  rewordedFrom,
  type SourceString,
  type StringPair,
  saysOf,
  stringsIn,
  type TranslationBlock,
} from "../../codegen/index.ts";
import {
  type DialogueLine,
  dialogueLinesOf,
  groupBy,
  memoized,
  type ParsedSection,
  type Place,
  type Story,
  type StoryFile,
} from "../../graph-model/index.ts";

interface Entry {
  /** A line's id, or a string itself. */
  readonly key: string;
  readonly section: ParsedSection;
  readonly line: number;
  readonly who: string | null;
}

export type Original = Entry & { readonly what: string } & (
    | { readonly kind: "dialogue"; readonly source: DialogueLine }
    | { readonly kind: "string"; readonly source: SourceString }
  );

export type Translation = Entry & {
  readonly text: string;
  /** The words that it was made from, and where they stood, as far as its comments tell. */
  readonly from: string | null;
  readonly place: Place | null;
} & (
    | { readonly kind: "dialogue"; readonly block: TranslationBlock }
    | { readonly kind: "string"; readonly pair: StringPair }
  );

export const translationOfBlock = memoized((block: TranslationBlock): Translation => {
  const { section, statement, id } = block;
  const recorded = recordedSource(block);
  const says = saysOf(block);
  const text = says.flatMap(({ parts }) => parts.map(({ value }) => value)).join("\n");
  const who = (recorded ?? says[0])?.who ?? null;
  const from = recorded?.what ?? null;
  const place = recordedPlace(section, statement.span);
  return {
    kind: "dialogue",
    block,
    key: id,
    section,
    line: statement.span.line,
    who,
    text,
    from,
    place,
  };
});

export const translationOfPair = memoized((pair: StringPair): Translation => {
  const { section, span, old } = pair;
  const from = rewordedFrom(pair)?.text ?? old;
  const place = recordedPlace(section, span);
  return {
    kind: "string",
    pair,
    key: old,
    section,
    line: span.line,
    who: null,
    text: pair.new,
    from,
    place,
  };
});

const originalOfLine = (source: DialogueLine): Original => {
  const { id, section, say, who, what } = source;
  return { kind: "dialogue", source, key: id, section, line: say.span.line, who, what };
};

export const originalOfString = (source: SourceString): Original => ({
  ...source,
  kind: "string",
  source,
  key: source.what,
  who: null,
});

/** Keyed by a file's list of lines, which is replaced whenever the file changes. */
const originalsByLines = new WeakMap<readonly DialogueLine[], readonly Original[]>();

export function originalsOf(story: Story, file: StoryFile): readonly Original[] {
  const lines = dialogueLinesOf(story, file);
  const known = originalsByLines.get(lines);
  if (known) return known;
  const strings = file.sections.flatMap(stringsIn).filter(({ what }) => what);
  const bySection = groupBy(
    [...lines.map(originalOfLine), ...strings.map(originalOfString)],
    ({ section }) => section,
  );
  const originals = file.sections.flatMap(
    (section) => bySection.get(section)?.sort((a, b) => a.line - b.line) ?? [],
  );
  originalsByLines.set(lines, originals);
  return originals;
}
