import { configSource, perFile, type Story, symbolsOf } from "../../graph-model/index.ts";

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
  sections.flatMap(({ text }) => [...text.matchAll(/custom_text_tags\[["'](\w+)["']\]/g)].map(([, name]) => name)),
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
const COLOR = "#?(?:[\\da-fA-F]{3,4}|[\\da-fA-F]{6}|[\\da-fA-F]{8})";
const PAIRED_TAG = new RegExp(
  `^(?:b|i|u|s|plain|rb|rt|art|alt|noalt|vert|horiz|(?:color|outlinecolor)=${COLOR}|size=(?:[-+]?\\d+|\\*${NUMBER})|` +
    `(?:cps|alpha|k)=[-+*]?${NUMBER}|(?:a|font|shader|instance|axis:\\w+|feature:\\w+)=.+)$`,
);
const SINGLE_TAG = new RegExp(`^(?:#.*|fast|done|clear|(?:w|p|nw)(?:=${NUMBER})?|v?space=\\d+|image=.+)$`);
const FORMAT = "(?::(?:.?[<>=^])?[-+ ]?#?\\d*[,_]?(?:\\.\\d+)?[bcdeEfFgGnosxX%]?)?";
const NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";
const FIELD = new RegExp(
  `^\\[(${NAME}(?:\\.${NAME})*)(?:\\.${NAME}|\\[[^\\]]+\\]|\\([^()]*\\))*${FORMAT}(?:![rstiqulcf]+)*\\]$`,
  "u",
);

/** One of the engine's passes over a line. A doubled `mark` stands for a plain one. */
interface Pass {
  readonly mark: string;
  readonly markup: RegExp;
  /** `enter` is false when only asking, so that no tag is opened or closed. */
  isLive(markup: string, enter: boolean): boolean;
}

function passesOf(rules: TextRules, text: string): Pass[] {
  const earlier = rules.earlier.replace(/\[\[|\{\{/g, "").replaceAll("%%", "%");
  const open: string[] = [];
  const isTag = (markup: string, enter: boolean): boolean => {
    const tag = markup.slice(1, -1);
    const name = tag.replace(/[=:].*/s, "");
    if (tag[0] === "/") {
      const closes = open.at(-1) === tag.slice(1) || (open.length > 0 && earlier.includes(markup));
      if (closes && enter) open.pop();
      return closes;
    }
    if (SINGLE_TAG.test(tag)) return true;
    const isKnown = PAIRED_TAG.test(tag) || earlier.includes(markup) || rules.isOwnTag(name);
    if (isKnown && enter && (PAIRED_TAG.test(tag) || text.includes(`{/${name}}`))) open.push(name);
    return isKnown;
  };
  const isField = (markup: string): boolean => {
    const path = FIELD.exec(markup)?.[1]?.split(".") ?? [];
    if (earlier.includes(markup) || (path.length > 1 && /^(config|persistent|gui|preferences)$/.test(path[0] ?? "")))
      return true;
    return path.some((_, at) => rules.isName(path.slice(0, at + 1).join(".")));
  };
  const wasFormat = (markup: string): boolean => rules.earlier.replaceAll("%%", "").includes(markup);
  return [
    { mark: "{", markup: /^\{[^{}]+\}/, isLive: isTag },
    { mark: "[", markup: /^\[(?:[^[\]]|\[[^[\]]*\])+\]/, isLive: isField },
    ...(text.includes("%") && rules.percent
      ? [{ mark: "%", markup: /^%\(\w+\)[-#0 +.\d]*[a-z]/, isLive: wasFormat }]
      : []),
  ];
}

/**
 * Doubles, or with `undo` halves, each run of a mark. A run in front of real markup stays as it is,
 * so that `[[name]` is the way to show `[name]` itself.
 */
function convert(text: string, { mark, markup, isLive }: Pass, undo: boolean): string {
  let [result, done] = ["", 0];
  for (let start = text.indexOf(mark); start >= 0; start = text.indexOf(mark, done)) {
    let end = start + 1;
    while (text[end] === mark) end++;
    const count = end - start;
    const opens = count % 2 === 1;
    const rest = undo && !opens ? text.slice(end).replaceAll(mark + mark, mark) : text.slice(end);
    const found = markup.exec(mark + rest)?.[0];
    const live = found !== undefined && isLive(found, opens);
    const next = live && opens ? end + found.length - 1 : end;
    result +=
      text.slice(done, start) + (live ? text.slice(start, next) : mark.repeat(undo ? Math.ceil(count / 2) : count * 2));
    done = next;
  }
  return result + text.slice(done);
}

/** Escapes what a writer typed so that the engine shows it, leaving real `[names]` and `{tags}` their meaning. */
export function toEngineText(typed: string, rules: TextRules): string {
  return passesOf(rules, typed).reduce((text, pass) => convert(text, pass, false), typed.toWellFormed());
}

/** The plainest text that a writer could have typed to get this. */
export function toWriterText(value: string, rules: TextRules): string {
  if (!/\[\[|\{\{|%%/.test(value)) return value;
  return passesOf({ ...rules, earlier: value }, value).reduceRight((text, pass) => convert(text, pass, true), value);
}

/** For each offset in what was typed, its end included, the offset in the engine's text. */
export function engineOffsets(typed: string, value: string): number[] {
  const runAt = (text: string, at: number): number => {
    let end = at;
    while (text[end] === text[at] && end < text.length) end++;
    return end - at;
  };
  const offsets = [0];
  for (let [at, offset] = [0, 0]; at < typed.length; at++) {
    const isDoubled = "[{%".includes(typed.charAt(at)) && runAt(value, offset) > runAt(typed, at);
    offset = Math.min(value.length, offset + (isDoubled ? 2 : 1));
    offsets.push(offset);
  }
  return offsets;
}
