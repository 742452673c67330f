import { expandPrivateNames } from "../private-names.ts";
import type { Prose } from "../statements.ts";
import {
  configSource,
  madeBefore,
  type ParsedSection,
  perFile,
  perSection,
  type Story,
} from "../story.ts";
import { unescapeProse } from "./escapes.ts";

const callsTemplate = perSection(({ text }) => /^\s*(\$ *)?(gui\.init|theme\.\w+)\(/m.test(text));
const usesTemplate = perFile(({ sections }) => sections.some(callsTemplate));

/** Whether a game began from one of the engine's templates, but lacks what 7.6 and 8.1 added to it. */
export const predatesTemplateOf81 = (story: Story): boolean =>
  configSource(story, "check_conflicting_properties") === undefined &&
  story.files.some(usesTemplate);

/**
 * Before 7.6 and 8.1, the engine turned every kind of whitespace in a string into plain spaces.
 * That changes translation ids, so it matters which a game was made for. Its stated version or its
 * template tells.
 */
export function collapsesAllWhitespace(story: Story): boolean {
  const isOld = madeBefore(story, [8]) ? madeBefore(story, [7, 6]) : madeBefore(story, [8, 1]);
  return isOld ?? predatesTemplateOf81(story);
}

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
