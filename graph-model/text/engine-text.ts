import { idRules } from "../id-rules.ts";
import { expandPrivateNames } from "../private-names.ts";
import type { Prose } from "../statements.ts";
import type { ParsedSection, Story } from "../story.ts";
import { unescapeProse } from "./escapes.ts";

/** Before 7.6 and 8.1, the engine turned every kind of whitespace in a string into plain spaces. */
export const collapsesAllWhitespace = (story: Story): boolean => idRules(story).collapseAll;

/** The string that the engine holds for a line or a choice. */
export function engineText(
  section: ParsedSection,
  { value, range, raw }: Prose,
  collapseAll: boolean,
): string {
  const differs = collapseAll && !raw && /[^\S \n]/.test(value);
  const text = differs
    ? unescapeProse(section.text.slice(range.from, range.to).replace(/[^\S\ufeff]+/g, " "))
    : value;
  return expandPrivateNames(text, section.file);
}
