import { parseExpression } from "./parse.ts";
import { dottedName, type Expression, type StringPart } from "./tree.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  "\n": "",
  "\\": "\\",
  '"': '"',
  "'": "'",
};

/** What `_p()` makes of its text: lines run together, and each blank one parts two paragraphs. */
function paragraphs(text: string): string {
  const trimmed = text.split("\n").map((line) => line.trim());
  return trimmed
    .filter((line, at) => line !== "" || (at > 0 && at < trimmed.length - 1))
    .map((line, at, lines) =>
      line === "" ? "\n\n" : lines[at + 1] && !/\{p[^}]*\}$/.test(line) ? `${line} ` : line,
    )
    .join("");
}

/**
 * The text of one literal, with its escapes read. The fields of an f-string stay as they are
 * written.
 */
export function partValue({ prefix, body }: StringPart): string {
  if (!body.includes("\\") || /r/i.test(prefix)) return body;
  return body.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/gs, (whole, code: string) =>
    code.length > 1
      ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
      : (ESCAPES[code] ?? whole),
  );
}

/**
 * The value of an expression that is only a string, perhaps marked for translation with `_()` or
 * `_p()`.
 */
export function textOf(node: Expression | undefined): string | null {
  if (node?.kind === "string")
    return node.parts.some(({ prefix }) => /[fb]/i.test(prefix))
      ? null
      : node.parts.map(partValue).join("");
  if (node?.kind === "group") return textOf(node.items[0]);
  if (node?.kind !== "call" || node.items.length !== 1) return null;
  const mark = dottedName(node.callee);
  const text = mark === "_" || mark === "__" || mark === "_p" ? textOf(node.items[0]) : null;
  return text !== null && mark === "_p" ? paragraphs(text) : text;
}

/** `textOf`, for source. */
export function stringValue(source: string): string | null {
  // Translation files hold thousands of these, which need no parser.
  if (/^"[^"\\\n]*"$/.test(source)) return source.slice(1, -1);
  const { expression, isValid } = parseExpression(source);
  return isValid ? textOf(expression) : null;
}
