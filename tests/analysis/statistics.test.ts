import { expect, test } from "vitest";
import {
  actorLinesCsv,
  readingTime,
  routeScreenplay,
  routeStatistics,
  storyStatistics,
} from "../../analysis/index.ts";
import { buildFlow, countWords } from "../../graph-model/index.ts";
import { readScripts } from "../../importer/index.ts";
import { CAST } from "./cast-story.ts";
import { dedent } from "./checks/support.ts";

const storyOf = (script: string, others: [string, string][] = []) =>
  readScripts([["script.rpy", dedent(script)], ...others]);

/** A line that takes so many minutes to read. */
const minutes = (count: number) => `"${"word ".repeat(200 * count)}"`;

test.each([
  ["It's a well-known {b}fact{/b}, isn't it?", 6],
  ["今日はいい天気。", 7],
  ["我爱 Ren'Py", 3],
  ["안녕 하세요", 2],
  ["... {w=0.5}", 0],
  ["Stop{p}Look{p=1}Listen", 3],
  ["Un{w}believ{i}able{/i}", 1],
  ["Up{vspace=9}down{image=heart}left", 3],
  ["[hero.name!t] has [gold:.2f] coins", 4],
  ["1,000 at 9:30, or 2.5", 5],
  ["Wait—no...yes", 3],
  ["{rb}東京{/rb}{rt}とうきょう{/rt}", 2],
  ["Shown{alt}only spoken{/alt}{done} not yet", 1],
  ["ฉันรักคุณ", 3],
])("%s has %i words", (text, words) => {
  expect(countWords(text)).toBe(words);
});

test("words are counted by character, label and chapter, without translations", () => {
  const story = storyOf(CAST, [
    ["two.rpy", 'label two:\n    e "Five"\n'],
    ["tl/fr/a.rpy", 'translate fr a:\n    e "Un"\n'],
  ]);
  const { words, lines, choices, ...groups } = storyStatistics(story);
  const brief = (counts) => counts.map(({ name, words }) => `${name} ${words}`);
  expect({ words, lines, choices }).toEqual({ words: 11, lines: 6, choices: 1 });
  expect(brief(groups.characters)).toEqual(["Eve 6", "Bo 2", "Narrator 1"]);
  expect(brief(groups.labels)).toEqual(["start 6", "last 4", "two 1"]);
  expect(brief(groups.chapters)).toEqual(["script.rpy 10", "two.rpy 1"]);
});

test.each([
  [
    "branches and calls",
    3,
    11,
    `
    label start:
        call aside
        if x:
            ${minutes(4)}
        if y:
            ${minutes(1)}
            return
        call aside
        ${minutes(3)}
        return
    label aside:
        ${minutes(2)}
        return`,
  ],
  [
    "a loop, counted once",
    2,
    7,
    `
    label start:
        ${minutes(1)}
        if a:
            ${minutes(2)}
            jump start
        elif b:
            ${minutes(3)}
            jump start
        ${minutes(1)}`,
  ],
])("reading time through %s", (_, shortest, longest, script) => {
  expect(readingTime(buildFlow(storyOf(script)))).toEqual({ shortest, longest, partial: false });
});

test("a story that never ends has no reading time, and a computed jump makes it partial", () => {
  expect(readingTime(buildFlow(storyOf("label start:\n    jump start")))).toBeNull();
  expect(readingTime(buildFlow(storyOf("label start:\n    jump expression x")))?.partial).toBe(
    true,
  );
});

test("a chain of 20,000 labels does not overflow the stack", () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => `label l${at}:\n    "Hi"\n`).join("");
  expect(readingTime(buildFlow(storyOf(`label start:\n${chain}`)))?.longest).toBeCloseTo(100);
});

test("a route is counted and written as a screenplay", () => {
  const story = storyOf(CAST);
  const at = (line: number, who: string | null, what: string, picked = false) => ({
    file: "script.rpy",
    line,
    who,
    what,
    picked,
  });
  const route = {
    title: "The end",
    lines: [at(3, "Eve", "One {b}two{/b}"), at(6, null, "Go on", true), at(9, null, "Done.")],
  };
  expect(routeStatistics(route)).toMatchObject({
    words: 5,
    lines: 2,
    characters: [{ name: "Eve" }, { name: "Narrator" }],
  });
  expect(routeScreenplay(story, buildFlow(story), route)).toBe(
    "The end\n\n\nstart\n-----\n\nEVE\n    One two\n\n> Go on\n\n\nlast\n----\n\nDone.\n",
  );
});

test.each(["=1+1", "+1", "- Hello", "@a", "1/2", "007", "1e5", "3:15 pm", "May 5", "TRUE"])(
  "the line %s stays text in a spreadsheet",
  (line) => {
    expect(actorLinesCsv(storyOf(`label a:\n    "${line}"`))).toContain(`,"'${line}",`);
  },
);
