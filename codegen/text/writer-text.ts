import {
  configSource,
  hasValidFlags,
  type Markup,
  markupAt,
  PAIRED_TAGS,
  PROSE_MARKS,
  perFile,
  readMarkup,
  type Story,
  symbolsOf,
  TEXT_TAGS,
  type TextField,
  type TextTag,
} from "../../graph-model/index.ts";

/** What decides whether a bracket, a brace or a percent sign means something to the engine. */
export interface TextRules {
  isName(name: string): boolean;
  /** Whether the game registers a text tag of this name. */
  isOwnTag(name: string): boolean;
  /** Whether the game formats dialogue with `%`, so that a plain one must be doubled. */
  readonly percent: boolean;
  /** The line as it stood: markup that the script already had keeps its meaning. */
  readonly earlier: string;
}

const ownTagsOf = perFile(({ sections }) =>
  sections.flatMap(({ text }) =>
    [...text.matchAll(/custom_text_tags\[["'](\w+)["']\]/g)].map(([, name]) => name),
  ),
);

export function textRules(story: Story, earlier = ""): TextRules {
  return {
    isName(name) {
      const { variables, characters } = symbolsOf(story);
      return name === "_return" || variables.has(name) || characters.has(name);
    },
    isOwnTag: (name) => story.files.some((file) => ownTagsOf(file).includes(name)),
    get percent() {
      return configSource(story, "old_substitutions") !== "False";
    },
    earlier,
  };
}

const NUMBER = "\\d*\\.?\\d+";
const COLOR = "=#?(?:[\\da-fA-F]{3,4}|[\\da-fA-F]{6}|[\\da-fA-F]{8})";

/**
 * What must follow a tag's name for typed braces to count as that tag. The other tags take nothing.
 */
const TAG_ENDINGS = new Map(
  Object.entries({
    "color outlinecolor": COLOR,
    size: `=(?:[-+]?\\d+|\\*${NUMBER})`,
    "cps alpha k": `=[-+*]?${NUMBER}`,
    "a font shader instance image": "=.+",
    "axis feature": ":\\w+=.+",
    "w p nw": `(?:=${NUMBER})?`,
    "space vspace": "=\\d+",
  }).flatMap(([names, ending]) =>
    names.split(" ").map((name) => [name, new RegExp(`^${ending}}$`)] as const),
  ),
);

export function isEngineTag({ name }: TextTag, written: string): boolean {
  const ending = written.slice(name.length + 1);
  return (
    name.startsWith("#") || (TEXT_TAGS.has(name) && (TAG_ENDINGS.get(name) ?? /^}$/).test(ending))
  );
}

const NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";
/** A dotted name, which is the first group, and any attributes, subscripts and calls after it. */
const LOOKUP = new RegExp(
  `^(${NAME}(?:\\.${NAME})*)(?:\\.${NAME}|\\[[^\\]]+\\]|\\([^()]*\\))*$`,
  "u",
);
const FORMAT = /^(?:.?[<>=^])?[-+ ]?#?\d*[,_]?(?:\.\d+)?[bcdeEfFgGnosxX%]?$/u;

/** The parts of the name that a field looks up, or none if it reads more like words in brackets. */
function namePath(field: TextField): string[] {
  const isWellFormed = hasValidFlags(field) && FORMAT.test(field.format ?? "");
  return (isWellFormed && LOOKUP.exec(field.code)?.[1]?.split(".")) || [];
}

/**
 * Whether some markup is meant as markup, and not as the words that it spells. `enter` is false
 * when only asking, so that no tag is opened or closed.
 */
type MarkupTest = (markup: Markup, written: string, enter: boolean) => boolean;

/** The test for one line. It remembers which tags are open. */
function markupTest(rules: TextRules, text: string): MarkupTest {
  const earlier = rules.earlier.replace(/\[\[|\{\{/g, "").replaceAll("%%", "%");
  const open: string[] = [];
  const isTag = (tag: TextTag, written: string, enter: boolean): boolean => {
    if (written.includes("{", 1)) return false;
    if (tag.closes) {
      const closes =
        open.length > 0 && (written === `{/${open.at(-1)}}` || earlier.includes(written));
      if (closes && enter) open.pop();
      return closes;
    }
    const isBuiltIn = isEngineTag(tag, written);
    if (!isBuiltIn && !earlier.includes(written) && !rules.isOwnTag(tag.name)) return false;
    if (enter && (isBuiltIn ? PAIRED_TAGS.has(tag.name) : text.includes(`{/${tag.name}}`)))
      open.push(tag.name);
    return true;
  };
  const isField = (field: TextField, written: string): boolean => {
    if (field.code !== "" && earlier.includes(written)) return true;
    const path = namePath(field);
    if (path.length > 1 && /^(config|persistent|gui|preferences)$/.test(path[0] ?? "")) return true;
    return path.some((_, at) => rules.isName(path.slice(0, at + 1).join(".")));
  };
  const wasFormat = (written: string): boolean =>
    readMarkup(rules.earlier, "%").some(
      ({ from, to }) => rules.earlier.slice(from, to) === written,
    );
  return (markup, written, enter) => {
    if (markup.kind === "tag") return isTag(markup, written, enter);
    if (markup.kind === "field") return isField(markup, written);
    return markup.kind === "format" && markup.name !== null && wasFormat(written);
  };
}

/** The marks to escape, in the reverse of the order in which the engine reads them. */
const marksOf = (text: string, rules: TextRules): string[] =>
  text.includes("%") && rules.percent ? ["{", "[", "%"] : ["{", "["];

/**
 * Doubles, or with `undo` halves, each run of a mark. A run in front of real markup stays as it is,
 * so that `[[name]` is the way to show `[name]` itself.
 */
function convert(text: string, mark: string, isMeant: MarkupTest, undo: boolean): string {
  let result = "";
  let done = 0;
  for (let start = text.indexOf(mark); start >= 0; start = text.indexOf(mark, done)) {
    let end = start + 1;
    while (text[end] === mark) end++;
    const count = end - start;
    const opens = count % 2 === 1;
    const rest =
      mark + (undo && !opens ? text.slice(end).replaceAll(mark + mark, mark) : text.slice(end));
    const found = markupAt(rest, 0, mark);
    const isKept = found !== null && isMeant(found, rest.slice(0, found.to), opens);
    const next = isKept && opens ? end + found.to - 1 : end;
    const run = isKept
      ? text.slice(start, next)
      : mark.repeat(undo ? Math.ceil(count / 2) : count * 2);
    result += text.slice(done, start) + run;
    done = next;
  }
  return result + text.slice(done);
}

/**
 * Escapes what a writer typed so that the engine shows it, leaving real `[names]` and `{tags}`
 * their meaning.
 */
export function toEngineText(typed: string, rules: TextRules): string {
  const isMeant = markupTest(rules, typed);
  return marksOf(typed, rules).reduce(
    (text, mark) => convert(text, mark, isMeant, false),
    typed.toWellFormed(),
  );
}

/** Escapes words so that the engine shows every one, even what looks like markup. */
export const literalText = (words: string, rules: TextRules): string =>
  marksOf(words, rules).reduce(
    (text, mark) => text.replaceAll(mark, mark + mark),
    words.toWellFormed(),
  );

/** The plainest text that a writer could have typed to get this. */
export function toWriterText(value: string, rules: TextRules): string {
  if (!/\[\[|\{\{|%%/.test(value)) return value;
  const isMeant = markupTest({ ...rules, earlier: value }, value);
  return marksOf(value, rules).reduceRight(
    (text, mark) => convert(text, mark, isMeant, true),
    value,
  );
}

/** For each offset in what was typed, its end included, the offset in the engine's text. */
export function engineOffsets(typed: string, value: string): number[] {
  const runAt = (text: string, at: number): number => {
    let end = at;
    while (text[end] === text[at] && end < text.length) end++;
    return end - at;
  };
  const offsets = [0];
  let offset = 0;
  for (let at = 0; at < typed.length; at++) {
    const isDoubled =
      PROSE_MARKS.includes(typed.charAt(at)) && runAt(value, offset) > runAt(typed, at);
    offset = Math.min(value.length, offset + (isDoubled ? 2 : 1));
    offsets.push(offset);
  }
  return offsets;
}
