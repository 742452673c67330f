import { parser } from "@lezer/python";
import { PYTHON_WORDS, type RawLine, type Token, tokenize } from "../../../graph-model/index.ts";

/** Forms of Python 2, and of the newest Python, that the grammar does not know. They get the benefit of the doubt. */
const BEYOND_THE_GRAMMAR =
  /^(@|(async\s+)?with\b|(print|exec|match|case|type)\b\s*[^\s=]|except\s*\*)|`|\byield\b|(\bin|\[) \* |\blambda\b.*, :/;
const NUMBER = /^(0[xob][\da-f_]+|[\d_]+\.?[\d_]*(e\d*)?)[jl]?$/i;

/** The line with every name, number and string made alike, which is all that syntax needs, and parses once. */
function shapeOf(code: string, tokens: readonly Token[]): string {
  return tokens
    .map(({ type, text, start }, at) => {
      const before = tokens[at - 1];
      const gap = before && before.start + before.text.length < start ? " " : "";
      if (type === "string") return `${gap}"s"`;
      if (type === "number") return gap + (NUMBER.test(text) ? "1" : code.slice(start, start + text.length));
      return gap + (type === "name" && !PYTHON_WORDS.has(text) ? "a" : text);
    })
    .join("");
}

const OPENING: Readonly<Record<string, string>> = {
  elif: "if a: pass\n",
  else: "if a: pass\n",
  except: "try: pass\n",
  finally: "try: pass\n",
};

/** Gives a line the neighbours that it needs to be a program. */
function programOf(shape: string, isStatement: boolean): string {
  if (!isStatement) return `[${shape}]\n`;
  const word = /^\w+/.exec(shape)?.[0] ?? "";
  const opening = Object.hasOwn(OPENING, word) ? OPENING[word] : "";
  return `${opening}${shape}${shape.endsWith(":") ? " pass" : ""}\n${word === "try" ? "finally: pass\n" : ""}`;
}

const verdicts = new Map<string, boolean>();
const MOST_VERDICTS = 20_000;

function parses(program: string): boolean {
  let valid = verdicts.get(program);
  if (valid !== undefined) return valid;
  valid = true;
  for (const cursor = parser.parse(program).cursor(); valid && cursor.next(); ) valid = !cursor.type.isError;
  if (verdicts.size >= MOST_VERDICTS) verdicts.clear();
  verdicts.set(program, valid);
  return valid;
}

function adviceFor(shape: string, isStatement: boolean): string {
  if (/&&|\|\||!(?!=)/.test(shape)) return ' Python writes "and", "or" and "not".';
  if (/\+\+$|--$/.test(shape)) return " Write += 1 or -= 1.";
  if (/=[<>]/.test(shape)) return " Write >= or <=.";
  const isCondition = !isStatement || /^(if|elif|while)\b/.test(shape);
  if (isCondition && /^[^([]*[^=!<>]=(?!=)/.test(shape)) return " Compare with ==, since = assigns.";
  return isStatement && /^(if|elif|else|for|while|def|class|try)\b[^:]*$/.test(shape) ? " It needs a colon." : "";
}

/** Why a piece of code is not Python, or null if it may be. */
export function pythonFault({ code, form, raw }: { code: string; form: string; raw?: RawLine }): string | null {
  const tokens = tokenize(code);
  const stray = tokens.find(({ type, text }) => type === "symbol" && text > "\x7f");
  if (stray) return `Python does not know the character ${stray.text}.`;
  const opens = tokens.at(-1)?.text === ":";
  const shape = shapeOf(code, tokens);
  const isStatement = form === "statement";
  const isOpaque = BEYOND_THE_GRAMMAR.test(tokens.map(({ type, text }) => (type === "string" ? '""' : text)).join(" "));
  if (!isOpaque && !parses(programOf(shape, isStatement)))
    return `This is not valid Python.${adviceFor(shape, isStatement)}`;
  if (!raw || opens === raw.children.length > 0) return null;
  return opens
    ? "This line needs an indented block below it."
    : "The line below is indented, but this one opens no block.";
}
