import { expect, test } from "vitest";
import { actorLinesCsv, storyStatistics } from "../../analysis/index.ts";
import { readScripts } from "../../importer/index.ts";
import { dedent } from "./checks/support.ts";

const CAST = 'define a = Character("Ann")\ndefine b = Character("Bo")\n';
const storyOf = (script: string) => readScripts([["script.rpy", CAST + dedent(script)]]);

/** The speaker and the words of each row of the actors' sheet. */
const rowsOf = (script: string) =>
  [...actorLinesCsv(storyOf(script)).matchAll(/^"\w+","(\w+)","(.*?)"/gm)].map(
    ([, who, what]) => `${who}:${what}`,
  );

const BRANCHES = `
  label start:
      a "I will take"
      menu:
          "Tea":
              extend " tea."
              b "Coming up."
          "Milk":
              extend " more"`;

test.each([
  ["in a choice", ["Ann"], BRANCHES],
  [
    "in an else",
    ["Ann"],
    `
    label start:
        a "One"
        if x:
            b "Two"
        else:
            extend " more"`,
  ],
  [
    "after a branch that may be skipped",
    ["Ann", "Bo"],
    `
    label start:
        a "One"
        if x:
            b "Two"
        extend " more"`,
  ],
  [
    "after a branch that leaves",
    ["Ann"],
    `
    label start:
        a "One"
        if x:
            b "Two"
            return
        extend " more"`,
  ],
  [
    "after a menu's prompt",
    ["Bo"],
    `
    label start:
        a "One"
        menu:
            b "Two?"
            "Yes":
                extend " more"`,
  ],
  [
    "after a jump",
    ["Ann"],
    `
    label start:
        a "One"
        jump last
    label other:
        b "Two"
        return
    label last:
        extend " more"`,
  ],
  [
    "after a call",
    ["Bo"],
    `
    label start:
        a "One"
        call aside
        extend " more"
        return
    label aside:
        b "Two"
        return`,
  ],
  [
    "after a silent call that another speaker makes too",
    ["Ann"],
    `
    label start:
        b "One"
        call silence
        a "Two"
        call silence
        extend " more"
        return
    label silence:
        pause
        return`,
  ],
])("an extend %s belongs to %j", (_, speakers, script) => {
  const rows = rowsOf(script).filter((row) => row.endsWith(" more"));
  expect(rows.sort()).toEqual(speakers.map((name) => `${name}: more`));
});

test("an extend's words count for whoever spoke last on its path", () => {
  const { characters } = storyStatistics(storyOf(BRANCHES));
  expect(characters.map(({ name, words }) => `${name} ${words}`)).toEqual(["Ann 5", "Bo 2"]);
});

test.each([
  ["Stop{p}Look{p=1}Listen", "Stop Look Listen"],
  ["Un{w}believ{i}able{/i}", "Unbelievable"],
  ["Left{space=30}right", "Left right"],
  ["{rb}Tokyo{/rb}{rt}toh kyoh{/rt} now{done} later", "Tokyo now"],
])("an actor reads %s as %s", (written, read) => {
  expect(rowsOf(`label start:\n    a "${written}"`)).toEqual([`Ann:${read}`]);
});
