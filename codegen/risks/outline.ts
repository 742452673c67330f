import { perSection, readMarkup, walk } from "../../graph-model/index.ts";
import { indentOf } from "../text/style.ts";
import type { Edit } from "./risk.ts";

/** A section's text with each run of dialogue cut down to its speakers and its fields. */
const outlineOf = perSection((section) => {
  const parts: string[] = [];
  const names = new Set<string>();
  let done = 0;
  const copyUpTo = (end: number): void => {
    const code = section.text.slice(done, end);
    if (code.trim() === "") return;
    parts.push(...[...names].sort(), code);
    names.clear();
  };
  walk(section.statements, (say) => {
    if (say.kind !== "say" || say.arguments || say.transition) return;
    copyUpTo(say.span.lineStart);
    names.add(`${indentOf(section, say.span)}${say.who}`);
    for (const { value } of say.parts)
      for (const { kind, from, to } of readMarkup(value, "%["))
        if (kind !== "escape") names.add(value.slice(from, to));
    done = say.span.lineEnd;
  });
  copyUpTo(section.text.length);
  return [section.id, section.file, ...parts, ...[...names].sort()].join("\n");
});

/** Most edits only add, split or delete dialogue. They need no look at the whole story's routes. */
export const keepsOutline = ({ before, after }: Edit): boolean =>
  before.changed.map(outlineOf).join() === after.changed.map(outlineOf).join();
