import type { Text } from "@codemirror/state";
import { SCREEN_HOLDERS, SCREEN_WIDGETS, type ScreenContainer } from "../../graph-model/index.ts";

/** The language of the lines in a block. */
export type EnclosingBlock =
  | { readonly kind: "script" | "python" | "atl" | "style" | "layers" }
  | { readonly kind: "screen"; readonly parent: ScreenContainer };

const indentOf = (text: string): number => text.search(/\S|$/);

/** The lines that a line is indented under, the outermost first. A `has` counts as one. */
function headersAbove(doc: Text, lineNumber: number): string[] {
  const headers: string[] = [];
  let depth = indentOf(doc.line(lineNumber).text);
  for (let number = lineNumber - 1; number > 0 && depth > 0; number--) {
    const { text } = doc.line(number);
    const code = text.trim();
    const indent = indentOf(text);
    if (code === "" || code.startsWith("#")) continue;
    if (indent < depth || (indent === depth && code.startsWith("has "))) headers.unshift(code);
    depth = Math.min(depth, indent);
  }
  return headers;
}

const OPENS: readonly (readonly [RegExp, EnclosingBlock])[] = [
  [/^(python|translate \S+ python)\b/, { kind: "python" }],
  [/^(transform|image|show|scene|camera)\b/, { kind: "atl" }],
  [/^(style|translate \S+ style)\b/, { kind: "style" }],
  [/^layeredimage\b/, { kind: "layers" }],
  [/^screen\b/, { kind: "screen", parent: SCREEN_HOLDERS.screen }],
];

function inside(outer: EnclosingBlock, header: string): EnclosingBlock {
  if (outer.kind === "script") {
    const statement = header.replace(/^init\s+([-+]?\d+\s+)?/, "");
    return OPENS.find(([opening]) => opening.test(statement))?.[1] ?? outer;
  }
  if (outer.kind !== "screen" && outer.kind !== "layers") return outer;
  if (/\bat transform\s*:|\bimage\s*:$/.test(header)) return { kind: "atl" };
  if (outer.kind === "layers") return outer;
  const word = /^(?:has\s+)?(\w*)/.exec(header)?.[1] ?? "";
  if (word === "python") return { kind: "python" };
  const isHolder = word === "for" || word === "use" || word === "showif";
  const parent = isHolder ? SCREEN_HOLDERS[word] : SCREEN_WIDGETS.get(word);
  return parent ? { kind: "screen", parent } : outer;
}

export const enclosingBlock = (doc: Text, lineNumber: number): EnclosingBlock =>
  headersAbove(doc, lineNumber).reduce<EnclosingBlock>(inside, { kind: "script" });
