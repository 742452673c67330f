import {
  isModulePath,
  isTranslationPath,
  memoized,
  perSection,
  type Story,
  withoutFields,
  withoutTags,
} from "../../graph-model/index.ts";
import { isShownText, sectionIndex } from "../../language/index.ts";
import { type SourceString, usesString } from "./source-strings.ts";

const shownIn = perSection((section): SourceString[] => {
  if (isTranslationPath(section.file) || isModulePath(section.file)) return [];
  if (!/screen|Character/.test(section.text)) return [];
  return sectionIndex(section)
    .literals.filter(isShownText)
    .filter(({ value }) => /\p{L}/u.test(withoutTags(withoutFields(value))))
    .map(({ line, value }) => ({ section, line, what: value }));
});

/** The engine translates a screen's text and a character's name, even with no `_()` around it. */
export const unmarkedStrings = memoized((story: Story): SourceString[] =>
  [...story.sections.values()].flatMap(shownIn).filter(({ what }) => !usesString(story, what)),
);
