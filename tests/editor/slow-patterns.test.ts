import { expect, test } from "vitest";
import { mayNeverFinish } from "../../editor/search/slow-patterns.ts";

test.each(["(\\w+\\s?)+!", "(.*)*x", "(?:[a-z]+ *){2,}x", "(.+ )+x", "(no|\\p{L}+)*x"])(
  "%s is too slow to search for",
  (pattern) => expect(mayNeverFinish(pattern)).toBe(true),
);

test.each([
  "(\\w+ )+end",
  "(very )+",
  "(.*) and (.*)",
  "\\(a+\\)+",
  "[(a+)]+",
  "(\\w+)?",
  "(\\.+ )+",
])("%s is searched for", (pattern) => expect(mayNeverFinish(pattern)).toBe(false));
