// What is worth typing: the strings and numbers that the script compares the typed text with.
import {
  dottedName,
  type Expression,
  expressionsIn,
  loadedFiles,
  memoized,
  parsePython,
  type Story,
  textOf,
  walkExpressions,
} from "../../graph-model/index.ts";
import { type Reference, type Snippet, sectionIndex } from "../../language/index.ts";
import type { Address } from "../program/program.ts";

const MAX_WORDS = 16;
/** How many assignments the text is followed through, as in `word = answer.lower()`. */
const MAX_HANDOVERS = 2;
const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">=", "in", "not in"]);

const indexesOf = memoized((story: Story) =>
  loadedFiles(story).flatMap(({ sections }) => sections.map(sectionIndex)),
);

const nameOf = ({ parts }: Reference): string => parts.at(-1)?.name ?? "";
const isWrite = ({ role }: Reference): boolean => role === "sets" || role === "defines";

function nodesIn(roots: readonly Expression[]): Expression[] {
  const nodes: Expression[] = [];
  walkExpressions(roots, (node) => nodes.push(node));
  return nodes;
}

const nodesOf = ({ code }: Snippet): Expression[] => nodesIn(expressionsIn(parsePython(code)));

const isComparison = (node: Expression): boolean =>
  node.kind === "operation"
    ? node.operators.some((operator) => COMPARISONS.has(operator))
    : node.kind === "call" &&
      node.callee.kind === "attribute" &&
      /^(starts|ends)with$/.test(node.callee.name);

function wordsIn(nodes: readonly Expression[]): string[] {
  const isOrdered = nodes.some(
    (node) => node.kind === "operation" && node.operators.some((sign) => /[<>]/.test(sign)),
  );
  return nodes.flatMap((node) => {
    if (node.kind === "string") return textOf(node) ?? [];
    if (node.kind !== "number") return [];
    const value = Number(node.text);
    return (isOrdered ? [value, value + 1, value - 1] : [node.text]).map(String);
  });
}

/** `at` is the statement that asks, be it with `renpy.input` or with a screen. */
export function wordsToType(story: Story, { code, index }: Address): string[] {
  const statement = code.instructions[index]?.statement;
  const indexes = indexesOf(story);
  const references = indexes.flatMap((one) => one.references);
  const written = (isSource: (snippet: Snippet) => boolean): Reference[] =>
    references.filter((one) => isWrite(one) && isSource(one.snippet));
  const holders = new Set(written((snippet) => snippet.statement === statement).map(nameOf));
  if (holders.size === 0) {
    holders.add("_return");
    for (const { value, argument } of indexes.flatMap((one) => one.literals))
      if (argument?.call.name.endsWith("InputValue")) holders.add(value.replace(/.*\./, ""));
  }
  const readers = (): Set<Snippet> => {
    const isHolder = (one: Reference): boolean =>
      one.parts.some(
        ({ name }) => holders.has(name) && (name !== "_return" || one.section === code.section),
      );
    return new Set(references.filter(isHolder).map(({ snippet }) => snippet));
  };
  for (let round = 0; round < MAX_HANDOVERS; round++) {
    const sources = readers();
    for (const one of written((snippet) => sources.has(snippet))) holders.add(nameOf(one));
  }
  const isNear = (snippet: Snippet): number => Number(snippet.section === code.section);
  const ownLines = sectionIndex(code.section).snippets.filter((one) => one.statement === statement);
  const comparisons = [...new Set([...ownLines, ...readers()])]
    .sort((a, b) => isNear(b) - isNear(a))
    .flatMap((snippet) => nodesOf(snippet).filter(isComparison))
    .map((node) => nodesIn([node]));
  const compared = new Set(comparisons.flat().map((node) => dottedName(node)?.replace(/.*\./, "")));
  const constants = references
    .filter((one) => isWrite(one) && compared.has(nameOf(one)) && !holders.has(nameOf(one)))
    .flatMap(({ snippet }) =>
      sectionIndex(snippet.section).snippets.filter(
        (one) => one.statement === snippet.statement && one.line === snippet.line,
      ),
    )
    .flatMap((snippet) => wordsIn(nodesOf(snippet)));
  return [...new Set([...comparisons.flatMap(wordsIn), ...constants])].slice(0, MAX_WORDS);
}
