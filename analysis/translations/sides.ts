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

interface Shown {
  /** A line's id, or a string itself. */
  readonly key: string;
  readonly section: ParsedSection;
  readonly line: number;
  readonly who: string | null;
}

export type Original = Shown & { readonly what: string } & (
    | { readonly kind: "dialogue"; readonly source: DialogueLine }
    | { readonly kind: "string"; readonly source: SourceString }
  );

export type Translation = Shown & {
  readonly text: string;
  /** The words that it was made from, and where they stood, as far as its comments tell. */
  readonly from: string | null;
  readonly place: Place | null;
} & (
    | { readonly kind: "dialogue"; readonly block: TranslationBlock }
    | { readonly kind: "string"; readonly pair: StringPair }
  );

export const ofBlock = memoized((block: TranslationBlock): Translation => {
  const { section, statement, id } = block;
  const recorded = recordedSource(block);
  const says = saysOf(block);
  const text = says.flatMap(({ parts }) => parts.map(({ value }) => value)).join("\n");
  const [who, from] = [(recorded ?? says[0])?.who ?? null, recorded?.what ?? null];
  const place = recordedPlace(section, statement.span);
  return { kind: "dialogue", block, key: id, section, line: statement.span.line, who, text, from, place };
});

export const ofPair = memoized((pair: StringPair): Translation => {
  const { section, span, old } = pair;
  const [from, place] = [rewordedFrom(pair)?.text ?? old, recordedPlace(section, span)];
  return { kind: "string", pair, key: old, section, line: span.line, who: null, text: pair.new, from, place };
});

const ofLine = (source: DialogueLine): Original => {
  const { id, section, say, who, what } = source;
  return { kind: "dialogue", source, key: id, section, line: say.span.line, who, what };
};

const ofString = (source: SourceString): Original => ({
  ...source,
  kind: "string",
  source,
  key: source.what,
  who: null,
});

/** By a file's lines, which are a new list whenever the file changes. */
const originalsByLines = new WeakMap<readonly DialogueLine[], readonly Original[]>();

export function originalsOf(story: Story, file: StoryFile): readonly Original[] {
  const lines = dialogueLinesOf(story, file);
  const known = originalsByLines.get(lines);
  if (known) return known;
  const strings = file.sections.flatMap(stringsIn).filter(({ what }) => what);
  const bySection = groupBy([...lines.map(ofLine), ...strings.map(ofString)], ({ section }) => section);
  const originals = file.sections.flatMap((section) => bySection.get(section)?.sort((a, b) => a.line - b.line) ?? []);
  originalsByLines.set(lines, originals);
  return originals;
}
