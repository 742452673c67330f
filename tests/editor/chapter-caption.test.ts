import { expect, test } from "vitest";
import { chapterCaption } from "../../editor/canvas/view/chapter-caption.ts";

test.each([
  [30, "scripts/labels/harbor.rpy"],
  [12, "harbor.rpy"],
  [8, "harbor"],
])("with room for %i letters, a chapter is called %s", (most, caption) => {
  expect(chapterCaption("scripts/labels/harbor.rpy", most)).toBe(caption);
});
