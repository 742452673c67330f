import { type Site, UserError } from "../../graph-model/index.ts";
import { lex } from "../../importer/index.ts";
import type { Draft } from "../draft.ts";

/** Writes a `# forkline:` comment on a line of its own, above the statement that it speaks of. */
export function addDirectiveAbove(draft: Draft, { section, line }: Site, text: string): void {
  const found = lex(section.text).lines.find((one) => one.line === line);
  if (!found) throw new UserError("That line has changed. Choose it again.");
  const indent = section.text.slice(found.lineStart, found.start);
  const comment = `${indent}# forkline: ${text.replace(/\s*\n\s*/g, " ").trim()}\n`;
  draft.replace(section, found.lineStart, found.lineStart, comment);
}
