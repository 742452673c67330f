import { expect, test } from "vitest";
import { Typing } from "../../../engine-runtime/stage/text/typing.ts";
import { frameOf, logOf, story } from "./support.ts";

const LISTENER = `init python:
    def listen(event, start=None, end=None, **rest):
        log.append(event if start is None else f"{event} {start}-{end}")
define ida = Character("Ida", callback=listen)`;
const typed = (progress: number) => ({ cue: { kind: "typed", progress } });

test("a character's callback hears of each part of a line as the stage types it", async () => {
  const game = await story(LISTENER, ['ida "One,{w} two."', '"Next."']);
  const first = "begin, show 0-4, show_done 0-4";
  expect([logOf(game), frameOf(game).typed]).toEqual([`[${first}]`, 0]);
  expect(logOf(game.answer(typed(1)))).toBe(`[${first}, slow_done 0-4]`);
  const second = `${first}, slow_done 0-4, interact_done 0-4, show 4-12, show_done 4-12`;
  expect(logOf(game.answer(typed(2)))).toBe(`[${second}]`);
  expect(logOf(game.answer(null))).toBe(`[${second}, slow_done 4-12, interact_done 4-12, end]`);
  expect(frameOf(game).typed).toBeUndefined();
  expect(game.session.bookmark()).toMatchObject({ decisions: [], passed: 0 });
});

test("typing counts its progress as the callbacks do", () => {
  const glyphs = Array.from({ length: 4 }, () => ({ seconds: 1 }));
  const typing = new Typing({ glyphs, stops: new Map([[2, Infinity]]), fast: 0 }, 0, true);
  const at = (now: number) => typing.advance(now) && typing.progress;
  expect([at(1), at(9)]).toEqual([0, 1]);
  typing.skipAhead(9);
  expect([at(10), at(11)]).toEqual([2, 3]);
});

test("a jump out of a line ends it for its callback, and takes back a temporary attribute", async () => {
  const game = await story(
    `${LISTENER}\nimage ida calm = "#111"\nimage ida sly = "#222"\nlabel away:\n    "Away."`,
    ["show ida calm", '$ own = Character(kind=ida, image="ida")', 'own @ sly "Hm."'],
  );
  expect(game.event.images).toEqual(["ida sly"]);
  expect(game.answer({ run: 'renpy.jump("away")' }).event.images).toEqual(["ida calm"]);
  expect(logOf(game)).toMatch(/end]$/);
});

test("say_attribute_transition_callback is told how the attributes change", async () => {
  const game = await story(
    `image ida calm = "#111"\nimage ida sly = "#222"\ndefine ida = Character("Ida", image="ida")
define config.say_attribute_transition_callback = lambda *change: (log.append(change), None)`,
    ["show ida calm", 'ida @ sly "Hm."', 'ida sly "So."'],
  );
  expect(logOf(game.answer(null))).toBe(
    "[(ida, temporary, {calm}, {sly}), (ida, restore, {sly}, {calm}), (ida, permanent, {calm}, {sly})]",
  );
});

test("a side image comes in by the transform for the same speaker, or for another", async () => {
  const game = await story(
    `image side ida = "#111"\nimage side bo = "#222"
define ida = Character("Ida", image="ida")\ndefine bo = Character("Bo", image="bo")
define config.side_image_same_transform = lambda old, new: Text("same")
define config.side_image_change_transform = lambda old, new: Text(f"to {new.name[1]}")`,
    ['ida "A."', 'ida "B."', 'bo "C."'],
  );
  const marks = [game.texts.at(-1), game.answer(null).texts.at(-1), game.answer(null).texts.at(-1)];
  expect(marks).toEqual(["to ida", "same", "to bo"]);
});

test("say_allow_dismiss decides whether a click goes on", async () => {
  const game = await story("define config.say_allow_dismiss = lambda: log", ['"Wait."']);
  const click = () => game.answer({ widget: game.shapes("key")[0].widget, act: "press" });
  expect(click().session.status().requests).toEqual([]);
  game.answer({ run: "log.append(1)" });
  expect(click().session.status().requests).toEqual([["queue_event", "dismiss"]]);
  expect(game.shapes("key")).toEqual([]);
});

test("periodic callbacks run at the stage's ticks", async () => {
  const game = await story("define config.periodic_callbacks = [lambda: log.append(1)]", ['"A."']);
  expect(frameOf(game).ticks).toBe(true);
  expect(logOf(game.answer({ cue: { kind: "tick" } }))).toBe("[1]");
});

test("a menu can repeat the last line, and pick by itself", async () => {
  const game = await story(
    "define config.choice_empty_window = extend\ndefine config.auto_choice_delay = 3",
    ['"Tea?"', "menu:", '    "Yes":', '        "Good."'],
  );
  expect(game.answer(null).texts).toEqual(["Tea?", "Yes"]);
  const [{ widget, seconds }] = game.shapes("timer");
  expect([seconds, game.answer({ widget, act: "press" }).event.what]).toEqual([3, "Good."]);
});

test("overlay functions draw at each wait, and again after an action", async () => {
  const game = await story(
    `init python:
    def count():
        ui.textbutton(f"n {len(log)}", clicked=lambda: log.append(1))
    config.overlay_functions.append(count)`,
    ['"A."', "$ suppress_overlay = True", '"B."'],
  );
  expect(game.answer("n 0").texts).toEqual(["A.", "n 1"]);
  expect(game.answer(null).texts).toEqual(["B."]);
});

test.each([
  ["", ["window show None"], '"parts":[]'],
  ["define config.implicit_with_none = False", [], '"parts":["A."]'],
])("a transition after a line starts from the right textbox (%s)", async (setting, first, old) => {
  const game = await story(setting, [...first, '"A."', "show black", "with dissolve"]);
  game.session.answer(null);
  expect(JSON.stringify(frameOf(game).transition.old)).toContain(old);
});

test("pause_with_transition makes a timed pause a transition", async () => {
  const game = await story("define config.pause_with_transition = True", ["pause 2"]);
  expect(frameOf(game).transition).toMatchObject({ kind: "pause", seconds: 2 });
});

test("the last line of an NVL page has the page's mark, and rolling back goes by pages", async () => {
  const game = await story(
    'define config.nvl_page_ctc = Text("turn")\ndefine config.nvl_paged_rollback = True',
    [
      'nvl_narrator "A."',
      'nvl_narrator "B."',
      "nvl clear",
      'nvl_narrator "C."',
      'nvl_narrator "D."',
    ],
  );
  expect([game.texts, game.answer(null).texts]).toEqual([["A."], ["A.", "B.", "turn"]]);
  game.answer(null, null).session.rollBack();
  expect(game.event.what).toBe("B.");
});

test("an NVL menu stands under its page, on a game's own nvl_choice screen too", async () => {
  const game = await story(
    'screen nvl_choice(dialogue, items):\n    text "[dialogue[0].what] [items[0].caption]"',
    ['nvl_narrator "Tea?"', "menu (nvl=True):", '    "Yes":', "        pass"],
  );
  expect(game.answer(null).texts).toEqual(["Tea? Yes"]);
});

test("voice callbacks hear a line's voice start and end, and the history keeps it", async () => {
  const game = await story(
    `define config.history_length = 5
define config.voice_callbacks = [lambda event, info, **rest: log.append(f"{event} {info.filename}")]`,
    ['voice "a.ogg"', '"A."', '"[_history_list[0].voice.filename]"'],
    ["a.ogg"],
  );
  expect(logOf(game)).toBe("[play a.ogg]");
  game.answer({ cue: { kind: "track", channel: "voice", finished: 1 } });
  expect([logOf(game), game.answer(null).event.what]).toEqual([
    "[play a.ogg, stop a.ogg]",
    "a.ogg",
  ]);
});

test("a channel is told to yield to the voice, and an automatic one to overlap", async () => {
  const game = await story(
    'default preferences.emphasize_audio = True\ndefine config.auto_channels["steps"] = ("sfx", "steps/", ".ogg")',
    ['play steps "left"', '"A."'],
    ["steps/left.ogg"],
  );
  expect(frameOf(game).channels.steps).toMatchObject({
    queue: [{ path: "steps/left.ogg" }],
    overlaps: true,
    yields: { to: ["voice"], volume: 0.8, seconds: 0.5 },
  });
});

test("a call from a translated line's screen returns to the story", async () => {
  const game = await story('translate french own:\n    "Bonjour."\nlabel aside:\n    return', [
    '$ renpy.change_language("french")',
    '"Hello." id own',
    '"After."',
  ]);
  expect(game.event.what).toBe("Bonjour.");
  expect(game.answer({ run: 'renpy.call("aside")' }).event.what).toBe("After.");
});
