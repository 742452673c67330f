import { expect, test } from "vitest";
import {
  cellText,
  changedVariables,
  choiceRows,
  choicesCsv,
  sortedChoices,
} from "../../analysis/index.ts";
import { setChoiceEffect } from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT = `default trust = 0
label start:
  menu:
    "What now?"
    "{b}Help{/b}" if trust > 0:
      $ store.trust += 2  # kindness
      $ met = True
      jump start
    "=Leave":
      $ trust -= 10
    "Search":
      $ bag.append("key")
      if met:
        $ trust += 1
      menu inner:
        "Deeper":
          python:
            ada.fear = trust * 2
          $ a, b = 1, 2
          $ trust *= 2; met = False
    "Wait":
      pass
`;

const cellsOf = (row) =>
  Object.fromEntries(
    [...row.cells.keys()].map((name) => [name, cellText(row, { kind: "variable", name })]),
  );

function edited(choice: string, name: string, text: string) {
  const game = projectOf(SCRIPT);
  const row = choiceRows(game.live.story).find((one) => one.text === choice);
  game.run((draft) => setChoiceEffect(draft, row, name, text));
  return game.text();
}

test("a choice has the changes of its own lines", () => {
  const rows = choiceRows(projectOf(SCRIPT).live.story);
  expect(rows.map((row) => [row.text, row.label, cellsOf(row)])).toEqual([
    ["Help", "start", { trust: "+2", met: "= True" }],
    ["=Leave", "start", { trust: "-10" }],
    ["Search", "start", { bag: 'bag.append("key")', trust: "(+1)" }],
    [
      "Deeper",
      "inner",
      {
        "ada.fear": "(= trust * 2)",
        a: "a, b = 1, 2",
        b: "a, b = 1, 2",
        trust: "trust *= 2; met = False",
        met: "trust *= 2; met = False",
      },
    ],
    ["Wait", "start", {}],
  ]);
  expect(changedVariables(rows).slice(0, 2)).toEqual(["trust", "met"]);
});

test("amounts sort as numbers, and empty cells stay last", () => {
  const rows = choiceRows(projectOf(SCRIPT).live.story);
  const sorted = (isDescending: boolean) =>
    sortedChoices(rows, { kind: "variable", name: "trust" }, isDescending).map(({ text }) => text);
  expect(sorted(true)).toEqual(["Help", "Search", "=Leave", "Deeper", "Wait"]);
  expect(sorted(false)).toEqual(["=Leave", "Search", "Help", "Deeper", "Wait"]);
});

test("the table's cells stay text in a spreadsheet", () => {
  const { story } = projectOf(SCRIPT).live;
  expect(choicesCsv(story, choiceRows(story).slice(0, 2), ["trust"]).split("\r\n")).toEqual([
    '\ufeff"Choice","Label","File","Line","Condition","trust"',
    `"Help","start","script.rpy",5,"trust > 0","'+2"`,
    `"'=Leave","start","script.rpy",9,"","'-10"`,
    "",
  ]);
});

test.each([
  ["Help", "trust", "- 3", "store.trust += 2  #", "store.trust -= 3  #"],
  ["Help", "trust", "= -1", "store.trust += 2", "store.trust = -1"],
  ["Help", "trust", "+= max(a, 1)", "store.trust += 2", "store.trust += max(a, 1)"],
  ["Help", "met", "False", "met = True", "met = False"],
  ["Help", "met", "", "      $ met = True\n", ""],
  ["Help", "name", '"Al"', "met = True\n", 'met = True\n      $ name = "Al"\n'],
  ["=Leave", "trust", " ", "$ trust -= 10", "pass"],
  ["Wait", "trust", "+1", "pass", "$ trust += 1"],
])("in %s, %s becomes “%s”", (choice, name, text, from, to) => {
  expect(edited(choice, name, text)).toBe(SCRIPT.replace(from, to));
});

test.each([
  ["Help", "yes", "Write a change"],
  ["Help", "== 1", "Write a change"],
  ["Help", "+", "Write a change"],
  ["Help", "= 1; met = 2", "not a valid Python expression"],
  ["Search", "+1", "more than a plain line"],
  ["Deeper", "", "more than a plain line"],
])("in %s, “%s” is refused", (choice, text, message) => {
  expect(() => edited(choice, "trust", text)).toThrow(message);
});
