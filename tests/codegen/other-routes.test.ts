import { expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

test.each([
  'if renpy.seen_label("park"):\n        "Again."',
  '$ known = renpy.has_label("park")',
  '"Back to the {a=jump:park}park{/a}?"',
  '$ memory = Replay("park")',
])("a label is not merged away while this names it: %s", (line) => {
  const script = `label start:\n    jump park\nlabel park:\n    "Trees."\n    jump home\nlabel home:\n    ${line}\n`;
  const { run, text } = projectOf(script);
  expect(() => run((draft) => edit.mergeLabel(draft, "park"))).toThrow(/has to stay|leads/);
  expect(text()).toBe(script);
});

test("turning one choice's way into a call leaves its siblings jumping", () => {
  const scriptOf = (own: string) => `label start:
    menu:
        "Left":
            "Mud."
${own}        "Right":
            "Sand."
    jump park
label park:
    return
`;
  const { live, run, text } = projectOf(scriptOf(""));
  const edge = live.flow.edges.find(({ port }) => port.caption === "Left");
  run((draft) => edit.toggleCall(draft, edge));
  expect(text()).toBe(scriptOf("            call park\n            return\n"));
});

test("a duplicate takes neither a line's translation id nor a call's return label", () => {
  const script = `label start:\n    "Hi." id hello\n    call start from back\n`;
  const { live, run, text } = projectOf(script);
  for (const at of [1, 0]) {
    const { section, statement } = live.flow.labels.get("start");
    run((draft) => edit.duplicateStatement(draft, section, statement.block[at]));
  }
  expect(text()).toBe(
    `label start:\n    "Hi." id hello\n    "Hi."\n    call start from back\n    call start from back_2\n`,
  );
});
