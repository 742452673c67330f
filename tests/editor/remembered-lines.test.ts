import { expect, test } from "vitest";
import { rememberedLines } from "../../editor/search/remembered-lines.ts";
import { readScripts } from "../../importer/index.ts";

const story = readScripts([
  [
    "script.rpy",
    `label start:
    "The lantern? Don't forget it."
    m "{i}Don’t{/i} forget the lantern, Zoë!"
    menu:
        "我要去明天。":
            pass
`,
  ],
]);

test.for([
  ["dont forget the lantern", [3, 2]],
  ["ZOE", [3]],
  ["never forget the lantern", [2, 3]],
  ["明天", [5]],
  ["never forget", []],
  ["th", []],
] as const)("%s finds the lines %j", ([typed, lines]) => {
  expect(rememberedLines(story, typed).map(({ line }) => line)).toEqual(lines);
});
