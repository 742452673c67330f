import { expect, test } from "vitest";
import { layOutText } from "../../engine-runtime/stage/text/lines.ts";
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

test("spaces take room at the end of a text, and none where a line wraps", () => {
  const look = { fonts: [], size: 10, color: "", outlines: [], alpha: 1 };
  const widthOf = (words: string, room: number) => {
    const metrics = { look, font: "", advance: 10, ascent: 8, height: 10, seconds: 0 };
    const glyphs = [...words].map((text) => ({ text, ...metrics }));
    return layOutText(glyphs, look, room, 10).width;
  };
  expect([widthOf(" ", 99), widthOf("ab ", 99), widthOf("ab c", 25)]).toEqual([10, 30, 20]);
});

test("a game's own center does not move what is shown without a place", async () => {
  const game = await playing(`define center = Position(xpos=0.3)
define reset = 1
label start:
    show black
    "One."
`);
  const [{ base }] = game.shapes("transform");
  expect([base.xpos, base.xanchor, game.notices]).toEqual([[0, 0.5], [0, 0.5], []]);
});

test("an undefined image is a backdrop if it comes first or is tagged so, else a figure", async () => {
  const game = await playing(`image tom = Placeholder("boy", flip=True)
label start:
    scene room
    show eileen happy
    show cg kiss
    show tom sad
    "One."
`);
  expect(game.texts.slice(0, 4)).toEqual(["room", "eileen\nhappy", "cg kiss", "tom\nsad"]);
  expect(game.shapes("solid").filter(({ color }) => color === "#aaaaaa")).toHaveLength(2);
  expect(game.shapes("render").map(({ size }) => size)).toEqual([
    [228, 600],
    [211, 600],
  ]);
});

test("Blink stays between its high and its low", async () => {
  const game = await playing(`label start:
    show expression anim.Blink("#f00", on=2, high=0.9, low=0.8)
    "One."
`);
  const { steps } = game.shapes("transform").find((one) => one.steps.length > 2);
  expect(steps.slice(0, -1).map(({ seconds, to }) => [seconds, to.alpha])).toEqual([
    [0, 0.9],
    [2, 0.9],
    [0.5, 0.8],
    [0.5, 0.8],
    [0.5, 0.9],
  ]);
});

test("without screens, an empty name takes no line and choices stand in a window", async () => {
  const game = await playing(`define nobody = Character("")
label start:
    nobody "One."
    menu:
        "Left":
            pass
`);
  expect(game.texts).toEqual(["One."]);
  game.answer(null);
  const [{ background, child }] = game.shapes("window");
  expect([background.color, child.children[0].idle.child.color]).toEqual(["#000000c0", "#00ffff"]);
});
