import { Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { slotsAt } from "../../../editor/script/completion-slots.ts";

/** The kinds of name, and the words, that fit at the end of a script. */
function offered(script: string): string[] {
  return slotsAt(Text.of(script.split("\n")), script.length).flatMap(
    ({ kinds = [], words = [], typed }) => [
      ...kinds.map((kind) => `<${kind}>`),
      ...[...words].filter((word) => word.startsWith(typed)),
    ],
  );
}

const PYTHON = ["<variable>", "<character>", "<engine>"];

test.each([
  ["stop mu", ["music"]],
  ["stop music f", ["fadeout"]],
  ["stop music fadeout sp", PYTHON],
  ["window h", ["hide"]],
  ["window hide d", ["<transition>"]],
  ["play music th", ["<sound>"]],
  ['play music "a', ["<sound file>"]],
  ['play music "a.ogg" fade', ["fadeout", "fadein"]],
  ["scene bl", ["<image>"]],
  ["show ann glad a", ["<image>", "at", "as"]],
  ["show ann at left, sw", ["<transform>"]],
  ["show ann at left w", ["with"]],
  ["show s", ["<image>", "screen"]],
  ["call screen m", ["<screen>"]],
  ["jump pa", ["<label>"]],
  ["label pa", []],
  ["pause 1", []],
  ["ann gl", ["<attribute>"]],
  ['ann "Hello th', []],
  ["ann \"It's [na", ["<variable>", "<character>"]],
  ['ann "Hello" w', ["with"]],
  ['menu:\n    "Go" if tr', PYTHON],
  ["# jump pa", []],
  ["$ tr", PYTHON],
  ["define a = Ch", PYTHON],
  ['$ renpy.jump("pa', ["<label>"]],
  ["$ renpy.pause(1, ha", [...PYTHON, "hard="]],
  ["$ renpy.pause(1,\n    ha", [...PYTHON, "hard="]],
  ["init 1 python:\n    jump pa", PYTHON],
  ["screen s():\n    textb", ["textbutton"]],
  ['screen s():\n    textbutton "a" acti', expect.arrayContaining(["action"])],
  ['screen s():\n    textbutton "a" action Ju', PYTHON],
  ['screen s():\n    textbutton "a" action Show("ma', ["<screen>"]],
  ["screen s():\n    frame:\n        has vbox\n        if a:\n            spa", ["spacing"]],
  ["screen s():\n    frame:\n        spa", []],
  ["screen s():\n    add a:\n        at transform:\n            linea", ["linear"]],
  ["label a:\n    show ann:\n        linear 1 xal", ["xalign"]],
  ["label a:\n    show ann:\n        xalign 0\n    jum", ["<character>", "jump"]],
  ["style s:\n    colo", ["color"]],
  ["layeredimage ann:\n    group face au", ["auto"]],
])("%j is completed with %j", (script, expected) => {
  expect(offered(script)).toEqual(expected);
});
