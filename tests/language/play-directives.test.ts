import { expect, test } from "vitest";
import { readScripts } from "../../importer/index.ts";
import {
  directivesIn,
  directivesWithVerb,
  mistakeInPlayDirective,
  namedStates,
  readAssumption,
} from "../../language/index.ts";

function read(script: string) {
  const story = readScripts([["script.rpy", script]]);
  return { story, directives: [...story.sections.values()].flatMap(directivesIn) };
}

test("a remark is cut off a comment, but not a # inside a string", () => {
  const { story } = read(`# forkline: state Ada's day: tint = "a #fff"  # pale
label start:
    return  # forkline: always tint != " #000" # never black
`);
  expect(directivesWithVerb(story, "always")).toMatchObject([{ rest: 'tint != " #000"' }]);
  expect(namedStates(story)).toMatchObject([{ name: "Ada's day", code: 'tint = "a #fff"' }]);
});

test.each([
  ["return", { code: "_return = True", label: null }],
  ['score = 3; return "a;b"', { code: 'score = 3; _return = "a;b"', label: null }],
  ["won = True; jump cave.exit", { code: "won = True", label: "cave.exit" }],
  ["jump = 2", { code: "jump = 2", label: null }],
  ["score =", null],
  ["", null],
])("the assumption %j is read", (text, expected) => {
  expect(readAssumption(text)).toEqual(expected);
});

test("each mistake in a comment is named", () => {
  const { story, directives } = read(`# forkline: state rich: coins = 9
# forkline: state rich: coins = 8
# forkline: state coins = 8
label start:
    # forkline: assume jump nowhere
    # forkline: assume jump start
    # forkline: assume 3 +
    # forkline: always coins >
    return
    # forkline: always coins
`);
  expect(directives.map((one) => mistakeInPlayDirective(one, story)?.slice(0, 17))).toEqual([
    undefined,
    "Another state is ",
    'Write "state", a ',
    "There is no label",
    undefined,
    "An assumption is ",
    'Write "always" an',
    'Put "always" on a',
  ]);
});
