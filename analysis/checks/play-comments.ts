// Commands that write the `# forkline:` comments which speak of playing.
import type { Draft } from "../../codegen/index.ts";
import type { SourceLocation } from "../../engine-runtime/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { lex } from "../../importer/index.ts";
import { addDirective } from "./fixes.ts";

/** Puts an `assume` comment on a line of its own, above a statement. */
export function addAssumption(draft: Draft, spot: SourceLocation, text: string): void {
  const section = draft.story.sections.get(spot.section);
  const line = section && lex(section.text).lines.find((found) => found.line === spot.line);
  if (!section || !line) throw new UserError("That line has changed since. Try again.");
  const lineStart = section.text.lastIndexOf("\n", line.start) + 1;
  const indent = section.text.slice(lineStart, line.start);
  draft.replace(section, lineStart, lineStart, `${indent}# forkline: assume ${text.trim()}\n`);
}

export function addNamedState(draft: Draft, name: string, code: string): void {
  addDirective(draft, `state ${name.trim()}: ${code}`);
}
