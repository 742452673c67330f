import { parseExpression } from "../../../graph-model/index.ts";
import type { Assignment, Formula } from "../shape.ts";

/** Only letters with capitals, since Chinese goes on after a variable without a space. */
export const STORY_VARIABLE = "\\$\\p{LC}[\\p{LC}\\d_]*";
const VARIABLE = `(?:${STORY_VARIABLE}|_[a-zA-Z]\\w*)`;
export const STRING = `"(?:\\\\.|[^"\\\\])*"|'(?:\\\\.|[^'\\\\])*'`;

const TOKEN = new RegExp(
  `${STRING}|${VARIABLE}|\\d*\\.?\\d+|\\((?:random|either):|(?:random|either)\\(|is\\s+not\\b|[a-z]+` +
    "|[=!]==?|[-+*/%<>]=|&&|\\|\\||\\+\\+|--|\\S",
  "giu",
);

/** What SugarCube, Harlowe and JavaScript write, and what Python does. */
const PYTHON = new Map(
  Object.entries({
    "==": "is eq == ===",
    "!=": "isnot neq != !==",
    ">": "gt >",
    ">=": "gte >=",
    "<": "lt <",
    "<=": "lte <=",
    and: "and &&",
    or: "or ||",
    not: "not !",
    True: "true",
    False: "false",
    "renpy.random.randint(": "random( (random:",
  }).flatMap(([python, written]) => written.split(" ").map((word) => [word, python] as const)),
);

const COMPARISON = /^(?:[=!<>]=|[<>])$/;
const LONGEST_FORMULA = 1000;

const tokensOf = (source: string): string[] =>
  source.length > LONGEST_FORMULA ? ["?"] : (source.match(TOKEN) ?? []);

const isVariable = (token: string): boolean => new RegExp(`^${VARIABLE}$`, "u").test(token);

/** The value of a string literal, or null if the source is anything else. */
export function stringIn(source: string): string | null {
  const [token = "", more] = source.trim().match(TOKEN) ?? [];
  if (more !== undefined || !/^["']./s.test(token)) return null;
  return token.slice(1, -1).replace(/\\(.)/gs, (_, next: string) => (next === "n" ? "\n" : next));
}

export const variableIn = (source: string): string | null =>
  isVariable(source.trim()) ? source.trim() : null;

type Part = Formula[number];

/** Harlowe lets `$a > 1 and < 5` and `$a is 1 or 2` leave out what they repeat. */
function withSubjects(parts: readonly Part[]): Part[] {
  let subject: Part[] = [];
  return parts.flatMap((part, at) => {
    const next = parts[at + 1];
    if (typeof next === "string" && COMPARISON.test(next) && typeof part !== "string")
      subject = [part, next];
    if ((part !== "and" && part !== "or") || typeof next !== "string") return [part];
    if (COMPARISON.test(next)) return [part, ...subject.slice(0, 1)];
    const isBare = /^["\d]/.test(next) && /^(and|or|\)|undefined)$/.test(String(parts[at + 2]));
    return isBare ? [part, ...subject] : [part];
  });
}

function formulaOfTokens(tokens: readonly string[], it: string | null): Formula | null {
  const parts: Part[] = [];
  const closers: string[] = [];
  const joinsText = tokens.includes("+") && tokens.some((token) => /^["']/.test(token));
  const subject = it ?? tokens.find(isVariable);
  for (const token of tokens) {
    const word = token.toLowerCase().replace(/\s+/, "");
    const variable = isVariable(token) ? token : word === "it" ? subject : undefined;
    const text = stringIn(token);
    const isEither = word.includes("either") && text === null && !variable;
    if (/^(?:\(|\w+\(|\(\w+:)$/.test(word)) closers.push(isEither ? "])" : ")");
    // Python adds no number to a text, as JavaScript does.
    if (variable) parts.push(...(joinsText ? ["str(", { variable }, ")"] : [{ variable }]));
    else if (text !== null) parts.push(JSON.stringify(text));
    else if (/^[\d.]*\d$/.test(word))
      parts.push(joinsText ? `"${Number(word)}"` : `${Number(word)}`);
    else if (word === ")") parts.push(closers.pop() ?? ")");
    else if (isEither) parts.push("renpy.random.choice([");
    else if (/^[-+*/%(]$/.test(word) || (word === "," && closers.length > 0)) parts.push(word);
    else if (PYTHON.has(word)) parts.push(PYTHON.get(word) as string);
    else return null;
  }
  const whole = withSubjects(parts);
  const source = whole.map((part) => (typeof part === "string" ? part : "x")).join(" ");
  // A call of anything else, or a range with one end, would stop the game.
  const isUnsafe = /[x")\d] \(|randint\( [^,]*$|\* \*|\/ \//.test(
    source.replace(/"(?:\\.|[^"\\])*"/g, '""'),
  );
  return source && !isUnsafe && parseExpression(source).isValid ? whole : null;
}

/** A plain expression as Python. Null for one with lists, objects or functions. */
export const formulaOf = (source: string): Formula | null =>
  formulaOfTokens(tokensOf(source), null);

/** Cuts at the commas and semicolons that are in no brackets. */
function listed(tokens: readonly string[]): string[][] {
  const lists: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (stringIn(token) === null)
      depth += Number(/[([{]/.test(token)) - Number(/[)\]}]/.test(token));
    if (depth === 0 && /^[,;]$/.test(token)) lists.push([]);
    else lists.at(-1)?.push(token);
  }
  return lists.filter((list) => list.length > 0);
}

function assignmentOf([
  variable = "",
  written = "",
  ...rest
]: readonly string[]): Assignment | null {
  if (!isVariable(variable)) return null;
  if (/^(\+\+|--)$/.test(written) && rest.length === 0)
    return { kind: "set", variable, operator: `${written[0]}=`, value: ["1"] };
  const [first, sign = "", ...step] = rest;
  const isPlain = /^(to|=)$/.test(written);
  const isStep =
    isPlain && (first === "it" || first === variable) && /^[-+]$/.test(sign) && step.length === 1;
  const operator = isStep ? `${sign}=` : isPlain ? "=" : written;
  const value = /^[-+*/%]?=$/.test(operator) && formulaOfTokens(isStep ? step : rest, variable);
  return value ? { kind: "set", variable, operator, value } : null;
}

/** `$a to 1, $b += 2`. Null unless all of it is plain. */
export function assignmentsOf(source: string): Assignment[] | null {
  const all = listed(tokensOf(source)).map(assignmentOf);
  return all.length > 0 && all.every((one) => one !== null) ? all : null;
}

export const variablesOf = (formula: Formula | null): string[] =>
  formula?.flatMap((part) => (typeof part === "string" ? [] : [part.variable])) ?? [];
