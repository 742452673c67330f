import { expect, test } from "vitest";
import { frameOf, logOf, story } from "./support.ts";

test("the pointer is the game's own for each kind of wait, and can be hidden", async () => {
  const game = await story(
    'define config.mouse = {"default": [("a.png", 1, 2)], "say": [("b.png", 0, 0)], "button": [("c.png", 0, 0)]}',
    ['"A."', "pause", "$ mouse_visible = False", '"B."'],
    ["a.png", "b.png", "c.png"],
  );
  expect(frameOf(game).cursors).toMatchObject({
    plain: { path: "b.png" },
    button: { path: "c.png" },
  });
  expect(frameOf(game.answer(null)).cursors.plain).toEqual({ path: "a.png", x: 1, y: 2 });
  expect([frameOf(game.answer(null)).cursors.isHidden, game.notices]).toEqual([true, []]);
});

test("a bold run takes the font that replaces it, at that font's size", async () => {
  const game = await story(
    `define config.font_replacement_map["a.ttf", True, False] = ("b.ttf", False, False)
define config.font_size_adjust["b.ttf"] = 1.5`,
    ['"{font=a.ttf}plain {b}loud{/b}{/font}"'],
    ["a.ttf", "b.ttf"],
  );
  expect(game.shapes("text")[0].parts.slice(1, 6)).toMatchObject([
    "plain ",
    { tag: "b" },
    { tag: "size", value: "*1.5" },
    { look: { fonts: ["b.ttf"], bold: false } },
    "loud",
  ]);
});

test("a layer is clipped to its rectangle, over the colour that the window is cleared to", async () => {
  const game = await story(
    'define config.layer_clipping["master"] = (10, 20, 300, 200)\ndefine config.gl_clear_color = "#123"',
    ['"A."'],
  );
  const [cleared, master] = frameOf(game).scene.children;
  expect(cleared).toEqual({ kind: "solid", color: "#112233" });
  expect(master.steps[0].to).toMatchObject({ xpos: [10, 0], ypos: [20, 0] });
  expect(master.steps[0].to.crop.map(([pixels]) => pixels)).toEqual([0, 0, 300, 200]);
});

test("without transition_screens and keep_running_transform, screens and motion change at once", async () => {
  const game = await story(
    `define config.transition_screens = False\ndefine config.keep_running_transform = False
screen sign():\n    text "Sign"\ntransform drift:\n    linear 9 xpos 50`,
    ["show black at drift", '"A."', "show black", "show screen sign", "with dissolve"],
  );
  game.session.answer(null);
  const { transition, scene } = frameOf(game);
  expect(JSON.stringify(transition.old)).toMatch(/"seconds":9.*Sign/);
  expect(JSON.stringify(scene)).not.toContain('"seconds":9');
});

test("a movie is as loud as its mixer", async () => {
  const game = await story(
    'define config.movie_mixer = "sfx"\ndefault preferences.volume.sfx = 0.25\nimage film = Movie(play="a.webm")',
    ["show film", '"A."'],
    ["a.webm"],
  );
  expect(game.shapes("movie")).toMatchObject([{ volume: 0.25 }]);
});

test("a grid fills from the right, and a keymap of the underlay takes its key", async () => {
  const game = await story(
    `init python:\n    config.underlay.append(renpy.Keymap(K_j=lambda: log.append("j")))
screen cells():\n    grid 2 2 right_to_left True:\n        for word in "abc":\n            text word`,
    ["show screen cells", "pause"],
  );
  expect(game.texts).toEqual(["b", "a", "c"]);
  const [{ widget, keys }] = game.shapes("key");
  expect([keys, logOf(game.answer({ widget, act: "press" }))]).toEqual([["K_j"], "[j]"]);
});
