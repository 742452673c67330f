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
  expect([first.idle.child, first.hover.child]).toMatchObject([
    { size: 30, color: "#00ff00" },
    { color: "#ff0000" },
  ]);
  expect([second.idle.child.color, second.hover]).toEqual(["#0000ff", null]);
});

test("a bar changes its variable, and an input its value", async () => {
  const game = await calling(
    'bar value VariableValue("heat", 200, offset=10)\ninput value VariableInputValue("name", returnable=True)',
    'default heat = 10\ndefault name = ""',
  );
  game.answer({ widget: game.shapes("bar")[0].widget, act: "change", value: 0.25 });
  expect([game.variable("heat"), game.shapes("bar")[0].share]).toEqual(["60", 0.25]);
  expect(
    game.answer({ widget: game.shapes("input")[0].widget, act: "press", value: "Io" }).event.what,
  ).toBe("Got Io.");
});

test("a button beside an input reads what has been typed so far", async () => {
  const game = await calling(
    'input id "name" default "Io"\ntextbutton "Go" action Function(lambda: renpy.get_widget("own", "name").content)',
  );
  const [{ widget, reports, text }] = game.shapes("input");
  expect([reports, text]).toEqual([true, "Io"]);
  expect(game.answer({ widget, act: "change", value: "Ione" }, "Go").event.what).toBe("Got Ione.");
});

test("a tooltip shows while its button is hovered", async () => {
  const game = await calling(
    'textbutton "A" action Return() tooltip "Tip"\nif GetTooltip():\n    text GetTooltip()',
  );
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

const DRAGS = `draggroup:
    drag drag_name "key" dragged note PROPERTIES:
        text "K"
    drag drag_name "tag" droppable False:
        text "T"
    drag drag_name "lock" draggable False drop_allowable (lambda drop, drags: not jammed):
        text "L"`;
const NOTE = `default jammed = False
init python:
    def note(drags, drop):
        return drop and " and ".join(one.drag_name for one in drags) + " in " + drop.drag_name`;
const dropping = (by: number[], pointer = [0, 0]) => ({
  widget: 0,
  act: "drop",
  value: {
    by,
    pointer,
    room: [800, 600],
    boxes: { 0: [0, 0, 50, 50], 1: [0, 100, 9, 9], 2: [300, 0, 50, 50] },
  },
});

test.each([
  ["", [900, -20], [750, 0]],
  ["drag_offscreen True", [900, -20], [900, -20]],
  ['drag_offscreen "vertical"', [900, -20], [750, -20]],
  ["drag_offscreen (10, 10)", [900, -90], [790, -40]],
  ["drag_offscreen (lambda x, y: (x // 100 * 100, 200))", [170, 0], [100, 200]],
])("a drag with %j that is moved by %j stays at %j", async (properties, by, [x, y]) => {
  const game = await calling(DRAGS.replace("PROPERTIES", properties), NOTE);
  expect(game.answer(dropping(by)).shapes("drag")[0]).toMatchObject({ xpos: [x, 0], ypos: [y, 0] });
});

test.each([
  ["", "Got key in lock."],
  ["mouse_drop True", undefined],
  ['drag_joined (lambda own: [(own, 0, 0), ("tag", 0, 60)])', "Got key and tag in lock."],
])("a drag with %j that is let go over another gives %j", async (properties, what) => {
  const game = await calling(DRAGS.replace("PROPERTIES", properties), NOTE);
  expect(game.answer(dropping([260, 0], [270, 10])).event.what).toBe(what);
});

test("a drop can be refused, and a drag that is picked up comes to the front", async () => {
  const game = await calling(DRAGS.replace("PROPERTIES", ""), NOTE.replace("False", "True"));
  expect(game.answer(dropping([300, 0])).event.event).toBe("screen");
  const order = () => game.shapes("drag").map(({ idle }) => idle.parts[0]);
  expect([order(), game.answer({ widget: 0, act: "grab" }) && order()]).toEqual([
    ["K", "T", "L"],
    ["T", "L", "K"],
  ]);
});

test("only one input takes what is typed, also when its value is made anew with the screen", async () => {
  const game = await calling(
    `for name in ("first", "last"):
    $ value = VariableInputValue(name, default=name == "first")
    input value value
    textbutton name action value.Enable()
textbutton "None" action DisableAllInputValues()`,
    'default first = ""\ndefault last = ""',
  );
  const editable = () => game.shapes("input").map((one) => one.editable);
  expect([editable(), game.answer(1) && editable(), game.answer(2) && editable()]).toEqual([
    [true, false],
    [false, true],
    [false, false],
  ]);
});

test("a style preference starts at its first alternative, and can be changed", async () => {
  const game = await calling(
    'textbutton "Large" action StylePreference("text", "large")\ntext "Sample"',
    `init python:
    renpy.register_style_preference("text", "small", style.text, "size", 11)
    renpy.register_style_preference("text", "large", style.text, "size", 33)`,
  );
  expect([game.shapes("text").at(-1).size, game.answer(0).shapes("text").at(-1).size]).toEqual([
    11, 33,
  ]);
});

test("a character's voice has its own volume, and can be muted", async () => {
  const game = await playing(
    `define a = Character("Ada", voice_tag="ada")
label start:
    $ renpy.run(SetCharacterVolume("ada", 0.5))
    voice "a.ogg"
    a "One."
    $ renpy.run(ToggleVoiceMute("ada"))
    voice "a.ogg"
    a "Two."
    voice "a.ogg"
    "Three."
`,
    { "a.ogg": "" },
  );
  const volume = () => game.session.status().frame.channels.voice.volume;
  expect([volume(), game.answer(null) && volume(), game.answer(null) && volume()]).toEqual([
    0.5, 0, 1,
  ]);
});

test("several speakers show at once, each in the styles of their block", async () => {
  const game = await playing(`style block2_multiple2_say_dialogue:
    size 40
screen say(who, what):
    text what id "what"
label start:
    "Ada" "Left." (multiple=2)
    "Bo" "Right." (multiple=2)
    "Alone."
`);
  expect(game.shapes("text").map(({ parts, size }) => [parts[0], size])).toEqual([
    ["Left.", 22],
    ["Right.", 40],
  ]);
  expect(game.answer(null).texts).toEqual(["Alone."]);
});

test("a line of the game's history can be gone back to", async () => {
  const game = await playing(`define config.history_length = 9
screen own():
    textbutton "Back" action RollbackToIdentifier(_history_list[1].rollback_identifier)
label start:
    "One."
    "Two."
    "Three."
    call screen own
`);
  const [[name, count]] = game.answer(null, null, null, 0).session.status().requests;
  game.session.rollBackToEvent(count);
  expect([name, game.event.what]).toEqual(["rollback", "Two."]);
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
