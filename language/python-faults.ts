import {
  expressionsIn,
  isAssignment,
  memoizedByText,
  type ParsedSection,
  type PythonStatement,
  parseExpression,
  parsePython,
  type Refusal,
  tokenize,
} from "../graph-model/index.ts";
import {
  expressionFault,
  fault,
  firstFault,
  onlyPython2,
  type PythonFault,
  parametersFault,
  targetFault,
} from "./expression-faults.ts";
import { placementFaults } from "./placement-faults.ts";
import { sectionIndex } from "./section-index.ts";
import type { Snippet } from "./types.ts";

/** `shape` is the code without its strings. */
function adviceFor(shape: string, isStatement: boolean): string {
  if (/&&|\|\||!(?!=)/.test(shape)) return ' Python writes "and", "or" and "not".';
  if (/\+\+$|--$/.test(shape)) return " Write += 1 or -= 1.";
  if (/=[<>]/.test(shape)) return " Write >= or <=.";
  const isCondition = !isStatement || /^(if|elif|while)\b/.test(shape);
  if (isCondition && /^[^([]*[^=!<>]=(?!=)/.test(shape))
    return " Compare with ==, since = assigns.";
  return isStatement && /^(if|elif|else|for|while|def|class|try)\b[^:]*$/.test(shape)
    ? " It needs a colon."
    : "";
}

function describe(code: string, isStatement: boolean): string {
  const tokens = tokenize(code);
  const foreign = tokens.find(({ type, text }) => type === "symbol" && text > "\x7f");
  if (foreign) return `Python does not know the character ${foreign.text}.`;
  const shape = tokens.reduceRight(
    (rest, { type, text, start }) =>
      type === "string" ? `${rest.slice(0, start)}""${rest.slice(start + text.length)}` : rest,
    code,
  );
  return `This is not valid Python.${adviceFor(shape.trim(), isStatement)}`;
}

/** Why a snippet that has to be Python is not, or null. */
export function snippetFault({ code, form, isValid, block }: Snippet): string | null {
  if (form !== "statement" && form !== "expression") return null;
  if (!isValid) return describe(code, form === "statement");
  const opens = code.endsWith(":");
  if (!block || opens === block.length > 0) return null;
  return opens
    ? "This line needs an indented block below it."
    : "The line below is indented, but this one opens no block.";
}

function statementFault(statement: PythonStatement, code: string): PythonFault | null {
  const { keyword, targets, parameters } = statement;
  if (keyword === "exec") return onlyPython2("An exec without brackets");
  if (keyword === "except" && targets.length > 0) return onlyPython2("A comma in place of as");
  if (["import", "global", "nonlocal"].includes(keyword) && code.endsWith(","))
    return fault("A name is missing after the last comma.");
  if (keyword === "def") return parametersFault(parameters, code);
  if (keyword === "del") return firstFault(statement.values, (value) => targetFault(value));
  if (!isAssignment(statement) && keyword !== "for") return null;
  return firstFault(targets, (target) => targetFault(target, keyword !== "=" && keyword !== "for"));
}

const lineFault = memoizedByText((code): PythonFault | null => {
  const line = parsePython(code);
  const [header] = line.statements;
  // A pattern has rules of its own, and a class's bases are arguments.
  if (header?.keyword === "case" || header?.keyword === "class") return null;
  const hasBreak =
    code.includes("\n") &&
    tokenize(code).some(
      ({ type, text }) =>
        type === "string" && !/^\w*("""|''')/.test(text) && /(?<!\\)\n/.test(text),
    );
  if (hasBreak) return fault("Only a string in triple quotes can run over several lines here.");
  return (
    firstFault(line.statements, (statement) => statementFault(statement, code)) ??
    firstFault(expressionsIn(line), (node) => expressionFault(node, code))
  );
});

const PLAIN = /^(?:[a-z_][\w.]*|[1-9]\d*|\d*\.\d+|"[^"\\]*")$/i;

function faultOf(snippet: Snippet): PythonFault | null {
  const { code, form, isValid } = snippet;
  if (form !== "statement" && form !== "expression" && form !== "property") return null;
  const message = snippetFault(snippet) ?? (isValid ? null : describe(code, false));
  if (message) return fault(message);
  if (PLAIN.test(code)) return null;
  if (form === "statement") return lineFault(code);
  return expressionFault(parseExpression(code).expression, code);
}

/** Why Python would not compile the code of a section. */
export function pythonFaults(section: ParsedSection): Refusal[] {
  const { snippets } = sectionIndex(section);
  const ofLines = snippets.flatMap((snippet): Refusal[] => {
    const found = faultOf(snippet);
    return found ? [{ ...found, line: snippet.line }] : [];
  });
  return [...ofLines, ...placementFaults(snippets)];
}
