import { describe, expect, test } from "vitest";
import {
  matchesOf,
  mentionsOf,
  type Query,
  replaceHits,
  replaceMentions,
  searchStory,
} from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

const scriptOf = (line: string) =>
  `default company_name = "Acme"\ndefault firm = 1\nlabel start:\n    "${line}"\n`;

/** A line of dialogue as it is written after a replacement. */
function replaced(line: string, text: string, replacement: string, options: Partial<Query> = {}) {
  const { live, run, text: script } = projectOf(scriptOf(line));
  const query: Query = { text, scope: "dialogue", ...options };
  run((draft) => replaceHits(draft, searchStory(live.story, query), query, replacement));
  return /^ {4}"(.*)"$/m.exec(script())[1];
}

describe("replacing in dialogue", () => {
  test.each([
    ["The company is [company_name].", "company", "firm", "The firm is [company_name]."],
    ["{color=#f00}color{/color}", "color", "hue", "{color=#f00}hue{/color}"],
    ["{a=jump:park}park{/a}", "park", "mill", "{a=jump:park}mill{/a}"],
    ["A {image=star.png} star", "star", "moon", "A {image=star.png} moon"],
    ["%(company_name)s company", "company", "firm", "%(company_name)s firm"],
    ["{#door}A door", "door", "gate", "{#door}A gate"],
    ["[company_name!u] u", "u", "you", "[company_name!u] you"],
  ])("leaves the variables and tags of %s alone", (line, text, replacement, expected) => {
    expect(replaced(line, text, replacement)).toBe(expected);
  });

  test("does not list a line that has the word only in a variable", () => {
    const { live } = projectOf(scriptOf("At [company_name]."));
    expect(searchStory(live.story, { text: "company", scope: "dialogue" })).toEqual([]);
  });

  test("finds words across a tag, and keeps each pair of tags whole", () => {
    expect(replaced("The {i}old{/i} mill.", "old mill", "barn")).toBe("The {i}barn{/i}.");
    expect(replaced("The old {b}mill{/b}.", "old mill", "barn")).toBe("The barn{b}{/b}.");
  });

  test("reads and writes escapes as players see them", () => {
    expect(replaced("[[sighs] 50%% sure", "[sighs] 50%", "{hm} 100%")).toBe("{{hm} 100%% sure");
  });

  test("can put a variable in the place of a word, or of another variable", () => {
    expect(replaced("At Acme.", "Acme", "[company_name]")).toBe("At [company_name].");
    expect(replaced("At [company_name].", "[company_name]", "[firm]")).toBe("At [firm].");
  });

  test("keeps capitals only when asked, and never raises a variable's name", () => {
    const line = "Company, company, COMPANY";
    expect(replaced(line, "company", "firm")).toBe("firm, firm, firm");
    expect(replaced(line, "company", "firm", { keepCase: true })).toBe("Firm, firm, FIRM");
    expect(replaced("THEY", "they", "the [firm]", { keepCase: true })).toBe("THE [firm]");
    expect(replaced("Acme", "acme", "[firm] and co", { keepCase: true })).toBe("[firm] and co");
    expect(replaced("Acme", "acme", "{i}we{/i}", { keepCase: true })).toBe("{i}We{/i}");
    expect(replaced("Old Mill", "old mill", "new barn", { keepCase: true })).toBe("New Barn");
  });

  test("a straight apostrophe finds a curly one, and the line stays curly", () => {
    expect(replaced("I don’t. I don't.", "don't", "can't")).toBe("I can’t. I can't.");
    expect(matchesOf("don’t", { text: "don't", scope: "script" }, "")).toEqual([]);
  });
});

test("a character's mentions are whole words, as the name is written or in capitals", () => {
  const { live, run, text } = projectOf(scriptOf("Will will. WILL! Willow, Will's [firm]."));
  run((draft) => replaceMentions(draft, searchStory(live.story, mentionsOf("Will")), "Will", "Jo"));
  expect(text()).toBe(scriptOf("Jo will. JO! Willow, Jo's [firm]."));
});
