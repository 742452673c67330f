import { expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

test.each([
  ["trust = 2", "trust == 2"],
  ["trust=2 && met", "trust == 2 and met"],
  ["trust => 2 || trust =< 0", "trust >= 2 or trust <= 0"],
  ['name = "a = b"', 'name == "a = b"'],
  ["score(of=1) = 2", "score(of=1) == 2"],
  ["trust ≥ 2", "trust >= 2"],
  ["trust == 2", null],
  ["trust is high enough", null],
])("what was meant by %s is %s", (typed, meant) => {
  expect(edit.mendedCondition(typed)).toBe(meant);
});

test.each(["trust = 2", "trust >", "", "a, b", "x for x in y"])(
  "no command writes the condition %j",
  (condition) => {
    const script = `label start:\n    menu:\n        "Go":\n            pass\n    if a:\n        return\n    "End."\n`;
    const { live, run, text } = projectOf(script);
    const { section, statement } = live.flow.labels.get("start");
    const [menu, fork] = statement.block;
    const [port] = [...live.flow.nodes.values()].find(({ kind }) => kind === "menu").ports;
    for (const command of [
      (draft) => edit.setChoiceCondition(draft, section, menu.choices[0], condition),
      (draft) => edit.setBranchCondition(draft, section, fork.branches[0], condition),
      (draft) => edit.addBranch(draft, section, fork, condition),
      (draft) => edit.addCondition(draft, port, condition),
    ])
      expect(() => run(command)).toThrow(edit.expressionFault(condition));
    expect(text()).toBe(script);
  },
);
