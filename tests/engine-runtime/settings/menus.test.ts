import { expect, test } from "vitest";
import { imageSizes } from "../../../importer/index.ts";
import { finish, playing } from "../../support/runtime.ts";
import { frameOf, logOf, story } from "./support.ts";

const OPEN = { open: "game-menu" };

test("the game menu has its own music, and the story's comes back after it", async () => {
  const game = await story(
    'define config.game_menu_music = "menu.ogg"\ndefine config.context_fadein_music = 2',
    ['play music "story.ogg"', '"A."'],
    ["menu.ogg", "story.ogg"],
  );
  expect(frameOf(game.answer(OPEN)).channels.music.loop).toEqual([{ path: "menu.ogg" }]);
  expect(frameOf(game.answer("Return")).channels.music).toMatchObject({
    loop: [{ path: "story.ogg" }],
    fadein: 2,
  });
});

test("loading a save runs the game's callbacks and its after_load label, and says the line once", async () => {
  const game = await story(
    `define config.after_load_callbacks = [lambda: log.append("callback")]
define config.after_load_transition = Dissolve(3)
label after_load:
    $ log.append("label")
    return`,
    ['nvl_narrator "A."', 'nvl_narrator "B."', '"C."'],
  );
  const link = game.answer(null).session.bookmark();
  const save = game.answer(OPEN).session.bookmark(true);
  finish(game.session.restore(link));
  expect(logOf(game)).toBe("[]");
  finish(game.session.restore(save));
  expect([logOf(game), game.texts]).toEqual(["[callback, label]", ["A.", "B."]]);
  expect(frameOf(game)).toMatchObject({ followsLoad: true, transition: { seconds: 3 } });
  const again = game.answer(null, OPEN).session.bookmark(true);
  finish(game.session.restore(again));
  expect([logOf(game), game.event.what]).toEqual(["[callback, label, callback, label]", "C."]);
});

test("a game names its slots, and keeps values of its own in them", async () => {
  const game = await story(
    `define config.file_slotname_callback = lambda page, name: f"own-{page}-{name}"
define config.save_json_callbacks = [lambda fields: fields.update(day=4)]`,
    ['"A."', "\"Day [FileJson(2, 'day')].\""],
  );
  const [[, slot, name, extra]] = game.answer({ run: "FileSave(2)()" }).session.status().requests;
  expect(slot).toBe("own-1-2");
  game.session.slots = { [slot]: { time: 1, name, extra } };
  expect(game.answer(null).event.what).toBe("Day 4.");
});

test("a language's Python changes gui and styles, and the next language starts without that", async () => {
  const game = await story(
    `init python:
    gui.init(800, 600)
define gui.text_size = 20
style say_thought:
    size gui.text_size
translate greek python:
    gui.text_size = 31
    style.say_thought.color = "#0f0"`,
    ['$ renpy.change_language("greek")', '"A."', "$ renpy.change_language(None)", '"B."'],
  );
  expect(game.shapes("text")).toMatchObject([{ size: 31, color: "#00ff00" }]);
  expect(game.answer(null).shapes("text")).toMatchObject([{ size: 20, color: "#ffffff" }]);
});

test("a game that names an old release gets that release's settings", async () => {
  const script = `define config.tag_layer = {"sky": "transient"}
label start:
    $ hold, tea = {"tea": 1, "x": 2}, "x"
    show black
    scene sky
    "[hold[tea]]"`;
  expect((await playing(script)).event).toMatchObject({ what: "2", images: ["black"] });
  const old = await playing(script, { "script_version.txt": "(8, 1, 3)" });
  expect(old.event).toMatchObject({ what: "1", images: [] });
});

test("pictures are named by their paths, and measured from their files", async () => {
  const png = Buffer.from("89504e470d0a1a0a0000000d49484452000001400000002a08060000", "hex");
  const sizes = await imageSizes(new Map([["art/bg/sea.png", { read: async () => png }]]));
  const game = await playing(
    `define config.automatic_images = True
define config.automatic_images_strip = ["art"]
label start:
    show bg sea
    "[renpy.image_size('art/bg/sea.png')]"`,
    { "art/bg/sea.png": "" },
    sizes,
  );
  expect([game.event.what, game.notices]).toEqual(["(320, 42)", []]);
  expect(game.shapes("image")).toMatchObject([{ path: "art/bg/sea.png" }]);
});

test("a Ren'Py 6 theme colours every menu, and a game's own page has the navigation", async () => {
  const game = await story(
    `init python:
    theme.roundrect(widget="#f00", mm_root="#123456")
    _remove_preference("Skip")
label load_screen:
    $ layout.navigation("load")
    $ layout.label("Own page", None)
    $ ui.interact()
    jump _return`,
    ['"A."'],
  );
  game.session.playFromTitle();
  expect(game.shapes("solid").map(({ color }) => color)).toContain("#123456");
  expect(JSON.stringify(game.shapes("button")[0].idle.background)).toContain('"#ff0000"');
  expect(game.answer("Load Game").texts).toContain("Own page");
  expect(game.answer("Preferences").texts).toEqual(expect.arrayContaining(["Text Speed", "All"]));
  expect(game.texts).not.toContain("Seen Messages");
  expect(game.answer("Return", "Start Game", OPEN).texts).toContain("1. Empty");
  expect(game.answer("Main Menu", "Yes").texts).toContain("Start Game");
  expect(game.notices).toEqual([]);
});

test("imagemap layouts act by the names of their hotspots", async () => {
  const game = await story(
    `init python:
    layout.imagemap_main_menu("#111", "#222", [(0, 0, 9, 9, "Preferences"), (9, 0, 19, 9, "extra")])
    layout.imagemap_preferences("#111", "#222", "#333", "#444", "#555",
        [(0, 0, 9, 9, "Return"), (9, 0, 19, 9, "None"), (0, 9, 99, 19, "Music Volume")])
label extra:
    "Transitions: [preferences.transitions]."`,
    ['"A."'],
  );
  const press = (name: string) =>
    game.answer({
      widget: game.shapes("button").find(({ alt }) => alt === name).widget,
      act: "press",
    });
  game.session.playFromTitle();
  expect(press("Preferences").shapes("bar")).toMatchObject([{ share: 1 }]);
  for (const name of ["None", "Return", "extra"]) press(name);
  expect([game.event.what, game.notices]).toEqual(["Transitions: 0.", []]);
});

test("Confirm takes a screen and its arguments, and a bar an action", async () => {
  const game = await story(
    `screen ask(message, yes_action, no_action, tone):
    text "[message] [tone]"
    bar value 1 range 4 action Function(log.append, "moved")`,
    ['$ Confirm("Sure?", NullAction(), screen="ask", tone="calm")()', '"A."'],
  );
  expect(game.texts).toContain("Sure? calm");
  game.answer({ widget: game.shapes("bar")[0].widget, act: "change", value: 0.5 });
  expect(logOf(game)).toBe("[moved]");
});

test("a game's own classes build on the engine's actions and values", async () => {
  const game = await story(
    `default word = "tea"
init python:
    class Leave(Jump):
        def __init__(self):
            Jump.__init__(self, "away")
        def __call__(self):
            log.append(self.label)
            return super().__call__()
    class Shouted(VariableInputValue):
        def get_text(self):
            return super().get_text().upper()
screen own():
    input value Shouted("word")
    textbutton "Go" action Leave()
label away:
    "[isinstance(Jump('a'), Jump)] [isinstance(Return(), Jump)] [isinstance(Leave(), Jump)]"`,
    ["call screen own"],
  );
  expect(game.shapes("input")).toMatchObject([{ text: "TEA" }]);
  expect([game.answer("Go").event.what, logOf(game)]).toEqual(["True False True", "[away]"]);
});
