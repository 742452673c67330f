import { tokenize } from "../../graph-model/index.ts";
import { lex } from "../../importer/index.ts";
import type { Random } from "./random-commands.ts";

type Token = ReturnType<typeof tokenize>[number];
/** Gives the line with a slip in it, or undefined if it has no place for this kind. */
type Slip = (line: string, pick: <Item>(items: readonly Item[]) => Item) => string | undefined;

const indentOf = (line: string) => /^ */.exec(line)?.[0] ?? "";

const onToken =
  (
    fits: (token: Token) => boolean,
    change: (text: string, pick: Parameters<Slip>[1]) => string,
  ): Slip =>
  (line, pick) => {
    const token = pick(tokenize(line).filter(fits));
    if (!token) return undefined;
    const { start, text } = token;
    return line.slice(0, start) + change(text, pick) + line.slice(start + text.length);
  };

const isWord = ({ type, text }: Token) => type === "name" && text.length > 2;
const isOneOf = (symbols: string) => (token: Token) => symbols.split(" ").includes(token.text);
const isString = ({ type }: Token) => type === "string";
const lose = () => "";

const OTHER_WORDS = `xpos xalign action size color spacing at with as text vbox has tag if else
  default linear repeat attribute group pass return idle zoom style hover_color not in`.split(
  /\s+/,
);

const SLIPS: Record<string, Slip> = {
  "lost colon": onToken(isOneOf(":"), lose),
  "added colon": (line) => `${line}:`,
  "semicolon for colon": onToken(isOneOf(":"), () => ";"),
  "misspelt word": onToken(isWord, (word, pick) => {
    const at = pick([...word].map((_, index) => index).slice(1));
    return word.slice(0, at) + pick(["", word[at] + word[at]]) + word.slice(at + 1);
  }),
  capital: onToken(isWord, (word) => word[0].toUpperCase() + word.slice(1)),
  "other word": onToken(isWord, (_, pick) => pick(OTHER_WORDS)),
  "lost word": onToken(({ type }) => type !== "symbol", lose),
  "doubled word": onToken(
    () => true,
    (text) => `${text} ${text}`,
  ),
  "added property": (line, pick) => line.replace(/:?$/, ` ${pick(OTHER_WORDS)} 1$&`),
  "indented more": (line, pick) => " ".repeat(pick([1, 2, 4])) + line,
  "indented less": (line, pick) => line.slice(Math.min(indentOf(line).length, pick([1, 2, 4]))),
  tab: (line) => line.replace(/ {4}| /, "\t"),
  "lost quote": onToken(isString, (text, pick) => pick([text.slice(1), text.slice(0, -1)])),
  "curly quotes": onToken(isString, (text) => `“${text.slice(1, -1)}”`),
  backslash: onToken(isString, (text, pick) => `${text[0]}\\${pick([..."Ux "])}${text.slice(1)}`),
  "lost bracket": onToken(isOneOf("( ) [ ] { }"), lose),
  "other bracket": onToken(isOneOf(") ] }"), (_, pick) => pick([...")]}"])),
  "lost comma": onToken(isOneOf(","), lose),
  "added comma": onToken(
    () => true,
    (text) => `${text},`,
  ),
  "lost symbol": onToken(isOneOf("= $ . + - * @"), () => " "),
  "equals mixed up": onToken(isOneOf("= =="), (text) => (text === "=" ? "==" : "=")),
  "added equals": onToken(isWord, (text) => `${text} =`),
  "lost line": () => "",
  "doubled line": (line) => `${line}\n${line}`,
  "cut short": (line, pick) => line.slice(0, pick(tokenize(line))?.start).trimEnd(),
};

/** A script's top-level statements, each with its block, but for those too long to judge quickly. */
export function topLevelStatements(script: string): string[] {
  const starts = lex(script)
    .lines.filter(({ indent, text }) => !indent && !/^(elif|else)\b/.test(text))
    .map(({ lineStart }) => lineStart);
  return starts
    .map((start, at) => script.slice(start, starts[at + 1]).replace(/\n(\s*(#.*)?\n)+$/, "\n"))
    .filter((text) => text.split("\n").length < 150);
}

/** One of the scripts with one slip in one line. Every line of them is as likely as any other. */
export function slipMaker(scripts: readonly string[], random: Random) {
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
  const places = scripts.flatMap((script) => {
    const lines = script.split("\n");
    return lines.flatMap((line, at) => (/^\s*(#|$)/.test(line) ? [] : [{ lines, at }]));
  });
  return () => {
    for (;;) {
      const kind = pick(Object.keys(SLIPS));
      const { lines, at } = pick(places);
      const line = SLIPS[kind](lines[at], pick);
      if (line !== undefined && line !== lines[at])
        return { kind, was: lines[at], line, script: lines.with(at, line).join("\n") };
    }
  };
}
