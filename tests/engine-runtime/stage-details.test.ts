import { expect, test } from "vitest";
import { finish, playing } from "../support/runtime.ts";

const LINES = 'label start:\n    "One."\n    "Again."\n    "Two."\n    "Again."\n    "Three."\n';

test.each([
  ["lines were added above it", LINES.replace('"One."', '"New."\n    "Newer."\n    "One."')],
  ["a line above it was deleted", LINES.replace('    "One."\n', "")],
  [
    "lines changed above and below",
    LINES.replace('"One."', '"A."\n    "B."').replace("Three", "C"),
  ],
])("a save loads at its own line after %s", async (_, edited) => {
  const game = (await playing(LINES)).answer(null, null);
  const saved = JSON.parse(JSON.stringify(game.session.bookmark()));
  game.session.stop();
  game.edit(edited);
  finish(game.session.resume(saved));
  expect(game.event.what).toBe("Two.");
});

test("a save from before saves had digests loads as it did", async () => {
  const game = (await playing(LINES)).answer(null, null);
  const { digests: _, ...old } = game.session.bookmark();
  finish(game.session.resume(old));
  expect(game.event.what).toBe("Two.");
});

// The first row's tags, but for the named image, are what 8.0.3 and 8.3.4 give.
test.each([
  ["", ['"#000"', "bg red"]],
  ["define config.old_show_expression = True", ['"#000"', '"bg red"']],
  ["define config.script_version = (8, 1, 3)", ['"#000"', '"bg red"']],
  ["define config.script_version = (8, 4, 0)", ["#000", "bg red"]],
])("a shown expression gets its tag by the game's release: %s", async (setting, images) => {
  const game = await playing(`${setting}
image bg red = "#f00"
label start:
    scene expression "#000"
    show expression "bg red"
    "Shown."
    hide expression "#000"
    hide expression "bg red"
    "Hidden."
`);
  expect([game.event.images, game.answer(null).event.images]).toEqual([images, []]);
});
