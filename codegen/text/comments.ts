import { readComment } from "../../graph-model/index.ts";

/** Any text as whole lines of comment, which neither the engine nor Forkline takes for an order. */
export function printComment(text: string, indent = ""): string {
  return text
    .toWellFormed()
    .split(/\r\n|[\n\r\v\f\x85\u2028\u2029]/)
    .map((line) => {
      const printable = line.replaceAll("\t", "    ").replace(/[\p{Cc}\ufeff]/gu, " ");
      const comment = `# ${printable}`.replace(/(#\s*(?:forkline|Conflict)):/g, "$1 :");
      return `${indent}${comment.trimEnd()}\n`;
    })
    .join("");
}

/** Keeps a line of a synopsis, such as "Status: unknown", from being read as a field. */
export const asProse = (text: string): string =>
  text.replace(/^.+$/gm, (line) =>
    readComment(line).kind === "field" ? line.replace(":", " :") : line,
  );
