import { expect, test } from "vitest";
import { placeSprite, positionFor, runCommand } from "../../codegen/index.ts";
import { walk } from "../../graph-model/index.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT = `image ada = "#f00"
transform flip:
    xzoom -1.0
label start:
    show ada at left, flip with dissolve # She enters.
    "Hello."
`;

/** The script after the sprite, a fifth wide and half high, was dropped at some corners in turn. */
function dropped(script: string, ...corners: [number, number][]) {
  const { live } = projectOf(script);
  for (const [x, y] of corners)
    runCommand(live, (draft) => {
      const position = positionFor(draft.story, { x, y, width: 0.2, height: 0.5 });
      for (const section of [...draft.story.sections.values()])
        walk(section.statements, (one) => {
          if (one.kind === "show") placeSprite(draft, section, one, position);
        });
    });
  return [...live.story.files[0].sections].map(({ text }) => text).join("");
}

test.each([
  ["right", 0.79, 0.51],
  ["center", 0.41, 0.5],
  ["truecenter", 0.4, 0.26],
  ["topleft", 0.01, -0.02],
])("a sprite dropped near %s is given that, and keeps the rest of its line", (name, x, y) => {
  expect(dropped(SCRIPT, [x, y])).toBe(SCRIPT.replace("left, flip", `flip, ${name}`));
});

test("anywhere else gets a transform, which is written once and used again", () => {
  const text = dropped(SCRIPT, [0.2, 0.49], [0.8, 0.5], [0.2, 0.5]);
  expect(text).toContain("show ada at flip, spot_30_100 with dissolve # She enters.");
  expect(text.match(/transform spot.*\n.*\n.*/g)).toEqual([
    "transform spot_30_100:\n    anchor (0.5, 1.0)\n    pos (0.30, 1.00)",
  ]);
});

test("a name that the game has given another meaning is not used", () => {
  const own = `transform right:\n    xalign 0.7\ntransform spot_90_100:\n    alpha 0.5\n${SCRIPT}`;
  expect(dropped(own, [0.8, 0.5])).toContain("at flip, spot_90_100_2 with");
});

test("a sprite that its own block places is left alone, with the reason", () => {
  const script = 'image ada = "#f00"\nlabel start:\n    show ada:\n        xalign 0.1\n    "Hi."\n';
  expect(() => dropped(script, [0.8, 0.5])).toThrow("placed by the block");
});
