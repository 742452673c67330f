import { expect, test } from "vitest";
import { playing } from "../support/runtime.ts";

const calling = (body: string, before = "") =>
  playing(
    `${before}\nscreen own():\n${body.replace(/^/gm, "    ")}\nlabel start:\n    call screen own\n    "Got [_return]."\n`,
  );

test("a style inherits by name and by `is`, and a child's plain property beats its parent's prefixed one", async () => {
  const game = await calling(
    'style_prefix "shop"\ntextbutton "A" action Return(1)\ntextbutton "B" action Return(2) text_color "#00f"',
    'style button_text:\n    size 30\n    hover_color "#f00"\nstyle shop_button_text is button_text:\n    idle_color "#0f0"',
  );
  const [first, second] = game.shapes("button");
  expect([first.idle.child, first.hover.child]).toMatchObject([{ size: 30, color: "#00ff00" }, { color: "#ff0000" }]);
  expect([second.idle.child.color, second.hover]).toEqual(["#0000ff", null]);
});

test("a bar changes its variable, and an input its value", async () => {
  const game = await calling(
    'bar value VariableValue("heat", 200, offset=10)\ninput value VariableInputValue("name", returnable=True)',
    'default heat = 10\ndefault name = ""',
  );
  game.answer({ widget: game.shapes("bar")[0].widget, act: "change", value: 0.25 });
  expect([game.variable("heat"), game.shapes("bar")[0].share]).toEqual(["60", 0.25]);
  expect(game.answer({ widget: game.shapes("input")[0].widget, act: "press", value: "Io" }).event.what).toBe("Got Io.");
});

test("a tooltip shows while its button is hovered", async () => {
  const game = await calling('textbutton "A" action Return() tooltip "Tip"\nif GetTooltip():\n    text GetTooltip()');
  expect(game.answer({ widget: 0, act: "hover" }).texts).toContain("Tip");
  expect(game.answer({ widget: 0, act: "unhover" }).texts).not.toContain("Tip");
});

test("a used screen keeps its own variables, and transcludes in its caller's scope", async () => {
  const game = await calling(
    '$ word = "outer"\nuse counter():\n    text word',
    'screen counter():\n    default n = 0\n    $ word = "inner"\n    textbutton "n [n]" action SetLocalVariable("n", n + 1)\n    transclude',
  );
  expect(game.answer(0, 0).texts).toEqual(["n 2", "outer"]);
});

test("a drop tells both drags, and the dragged one stays where it was left", async () => {
  const game = await calling(
    'draggroup:\n    drag:\n        drag_name "key"\n        dragged note\n        text "K"\n    drag:\n        drag_name "lock"\n        draggable False\n        text "L"',
    "init python:\n    def note(drags, drop):\n        return drop and drags[0].drag_name + ' in ' + drop.drag_name",
  );
  game.answer({ widget: 0, act: "drop", value: { x: 40, y: 50, onto: null, boxes: {} } });
  expect(game.shapes("drag")[0]).toMatchObject({ xpos: [40, 0], ypos: [50, 0] });
  expect(game.answer({ widget: 0, act: "drop", value: { x: 0, y: 0, onto: 1, boxes: {} } }).event.what).toBe(
    "Got key in lock.",
  );
});

test("a route may wait for a timer, and never presses a button that showif hides", async () => {
  const game = await playing(`screen own():
    timer 2 action Jump("late")
    showif False:
        textbutton "Hidden" action Jump("secret")
label start:
    call screen own
label late:
    "Late."
    return
label secret:
    "Secret."
`);
  expect(game.from("late").session.status().route.outcome).toBe("found");
  expect(game.from("secret").session.status().route.outcome).toBe("none");
});

test("renpy.imagemap and the ui functions give their results", async () => {
  const game = await playing(`label start:
    $ room = renpy.imagemap("a.png", "b.png", [(0, 0, 9, 9, "hall"), (10, 0, 19, 9, "cellar")])
    python:
        ui.vbox()
        ui.text("In the [room]")
        ui.textbutton("Leave", clicked=ui.returns("out"))
        ui.close()
        way = ui.interact()
    "[way]"
`);
  expect(game.answer(1).texts).toEqual(["In the cellar", "Leave"]);
  expect(game.answer("Leave").texts).toEqual(["out"]);
});

test("gui.rebuild applies a changed gui.preference to the styles", async () => {
  const game = await calling(
    'textbutton "Big" action gui.SetPreference("size", 40)\ntext "Sample"',
    'init -2 python:\n    gui.init(1280, 720)\ndefine gui.text_size = gui.preference("size", 20)\nstyle default:\n    properties gui.text_properties()',
  );
  expect(game.shapes("text").at(-1).size).toBe(20);
  expect(game.answer(0).shapes("text").at(-1).size).toBe(40);
});

test("a layered image draws its defaults, its chosen attributes and its conditions", async () => {
  const files = Object.fromEntries(
    ["base", "face_calm", "face_cross", "hat"].map((part) => [`images/io_${part}.png`, ""]),
  );
  const game = await playing(
    `default cold = False
layeredimage io:
    always "io_base"
    group face auto:
        attribute calm default
    if cold:
        "io_hat"
label start:
    show io
    "One."
    $ cold = True
    show io cross
    "Two."
`,
    files,
  );
  const parts = () => game.shapes("image").map(({ path }) => path.slice(10, -4));
  expect(parts()).toEqual(["base", "face_calm"]);
  game.answer(null);
  expect(parts()).toEqual(["base", "face_cross", "hat"]);
});

test("a game's own modules can be imported, and a side image follows the speaker", async () => {
  const game = await playing(
    'init python:\n    import tides\ndefine a = Character("Ada", image="ada")\nimage side ada glad = "s.png"\nlabel start:\n    a glad "[tides.HIGH]"\n',
    { "python-packages/tides.py": "HIGH = 7", "s.png": "" },
  );
  expect([game.event.what, game.shapes("image")[0]?.path]).toEqual(["7", "s.png"]);
});

test("an error in a screen names the screen's line", async () => {
  const game = await calling('vbox:\n    text "Fine"\n    text missing_name');
  expect(game.event).toMatchObject({
    event: "error",
    message: expect.stringContaining("missing_name"),
    spot: { line: 4 },
  });
});

test("a screen's `on hide` runs when it goes", async () => {
  const game = await calling(
    'on "hide" action SetVariable("closed", True)\ntextbutton "A" action Return()',
    "default closed = False",
  );
  expect([game.variable("closed"), game.answer(0).variable("closed")]).toEqual(["False", "True"]);
});
