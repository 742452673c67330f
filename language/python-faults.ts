import { tokenize } from "../graph-model/index.ts";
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
