import { configSource, type Story, symbolsOf } from "../../graph-model/index.ts";

/** What decides whether a bracket, a brace or a percent sign means something to the engine. */
export interface TextRules {
  isName(name: string): boolean;
  /** Whether the game formats dialogue with `%`, so that a plain one must be doubled. */
  readonly percent: boolean;
  /** The line as it stood: markup that the script already had keeps its meaning. */
  readonly earlier: string;
}

const ENGINE_NAMES = /^(_return|_window_subtitle|config|persistent|gui|renpy|preferences|store|len|int|str|round)$/;

export function textRules(story: Story, earlier = ""): TextRules {
  const isName = (name: string): boolean => {
    const { variables, characters } = symbolsOf(story);
    if (ENGINE_NAMES.test(name) || variables.has(name) || characters.has(name)) return true;
    return [...variables.keys()].some((known) => known.startsWith(`${name}.`));
  };
  return { isName, percent: configSource(story, "old_substitutions") !== "False", earlier };
}

const NUMBER = "\\d*\\.?\\d+";
const COLOR = "#?(?:[\\da-fA-F]{3,4}|[\\da-fA-F]{6}|[\\da-fA-F]{8})";
const PAIRED_TAG = new RegExp(
  `^(?:b|i|u|s|plain|rb|rt|art|alt|noalt|vert|horiz|(?:color|outlinecolor)=${COLOR}|size=(?:[-+]?\\d+|\\*${NUMBER})|` +
    `(?:cps|alpha|k)=[-+*]?${NUMBER}|(?:a|font|shader|instance|axis:\\w+|feature:\\w+)=.+)$`,
);
const SINGLE_TAG = new RegExp(`^(?:#.*|fast|done|clear|(?:w|p|nw)(?:=${NUMBER})?|v?space=\\d+|image=.+)$`);
const MARKUP = /\[\[|\{\{|\[(?:[^[\]]|\[[^[\]]*\])+\]|\{[^{}]+\}|%\(\w+\)[-#0 +.\d]*[a-z]|[[{%]/g;
const FIELD =
  /^\[([\p{L}_][\p{L}\p{N}_]*)(?:\.[\p{L}_][\p{L}\p{N}_]*|\[[^\]]+\]|\([^()]*\))*(?::[^!\]]*)?(?:![rstiqulc]+)?\]$/u;

/** Escapes what a writer typed so that the engine shows it, leaving real `[names]` and `{tags}` their meaning. */
export function toEngineText(typed: string, rules: TextRules): string {
  const open: string[] = [];
  const earlier = rules.earlier.replace(/\[\[|\{\{|%%/g, "");
  const isLive = (markup: string): boolean => {
    if (markup[0] === "%") return earlier.includes(markup);
    if (markup[0] === "[") return earlier.includes(markup) || rules.isName(FIELD.exec(markup)?.[1] ?? "");
    const tag = markup.slice(1, -1);
    const name = tag.replace(/[=:].*/s, "");
    if (tag[0] === "/") return open.at(-1) === tag.slice(1) && open.pop() !== undefined;
    if (SINGLE_TAG.test(tag)) return true;
    if (!PAIRED_TAG.test(tag) && !earlier.includes(markup)) return false;
    if (PAIRED_TAG.test(tag) || earlier.includes(`{/${name}}`)) open.push(name);
    return true;
  };
  const convert = (text: string): string =>
    text.replace(MARKUP, (markup) => {
      const mark = markup.charAt(0);
      if (markup === "[[" || markup === "{{") return markup;
      if (markup.length > 1 && isLive(markup)) return markup;
      return (mark === "%" && !rules.percent ? mark : mark + mark) + convert(markup.slice(1));
    });
  return convert(typed.toWellFormed());
}

/** The plainest text that a writer could have typed to get this. */
export function toWriterText(value: string, rules: TextRules): string {
  if (!/\[\[|\{\{|%%/.test(value)) return value;
  const withPercent = rules.percent ? value.replaceAll("%%", "%") : value;
  const plain = withPercent.replaceAll("[[", "[").replaceAll("{{", "{");
  const exact = { ...rules, earlier: value };
  return toEngineText(plain, exact) === toEngineText(withPercent, exact) ? plain : withPercent;
}
