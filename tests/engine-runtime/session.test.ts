import { describe, expect, test } from "vitest";
import { explore } from "../../analysis/index.ts";
import { finish, playing } from "../support/runtime.ts";

const STORY = `default coins = 1
image bg quay = Solid("#123")

label start:
    scene bg quay
    play music "sea.ogg"
    "One."
    menu:
        "Work":
            $ coins += 4
        "Idle":
            pass
    call market
    "Home with [coins]."
    return

label market:
    "Stalls."
    if coins > 3:
        jump feast
    return

label feast:
    "You have [coins]."
    "You eat."
    return

label attic:
    "Dust, and [coins] coin."
    return
`;

describe("play from here", () => {
  test("arrives with the variables, the call stack, the stage and the music", async () => {
    const game = (await playing(STORY, { "sea.ogg": "" })).from("feast");
    expect(game.event).toMatchObject({ what: "You have 5.", images: ["bg quay"] });
    expect(game.session.status().route).toMatchObject({ outcome: "found", choices: 1 });
    expect(game.session.status().frame.channels.music.loop).toEqual([{ path: "sea.ogg" }]);
    expect(game.answer(null, null).event).toMatchObject({ what: "Home with 5." });
  });

  test("says that no route exists, and starts there with the defaults", async () => {
    const game = (await playing(STORY)).from("attic");
    expect(game.session.status().route.outcome).toBe("none");
    expect(game.event).toMatchObject({ what: "Dust, and 1 coin." });
  });

  test("without a route, the stage has the nearest scene before the label", async () => {
    const game = (await playing(STORY.replace("coins > 3", "coins > 30"))).from("feast");
    expect(game.event).toMatchObject({ what: "You have 1.", images: ["bg quay"] });
  });

  test("tells a search that gave up from one that proved there is no route", async () => {
    const script =
      'default n = 0\nlabel start:\n    menu:\n        "More":\n            $ n += 1\n    if n < 0:\n        jump far\n    jump start\nlabel far:\n    "Far."\n';
    const game = await playing(script);
    const search = game.session.playFrom(game.spotOf("far"));
    while (!search.next(true).done);
    expect(game.session.status().route.outcome).toBe("budget");
  });

  test("a changed choice on the route leads to the same place if it can, and else shows where it does lead", async () => {
    const game = (await playing(STORY)).from("market");
    finish(game.session.changeChoice(game.session.status().choices[0].turn, 1));
    expect([game.event.what, game.variable("coins")]).toEqual(["Stalls.", "1"]);
    game.from("feast");
    finish(game.session.changeChoice(game.session.status().choices[0].turn, 1));
    expect([game.session.status().route.outcome, game.event.what]).toEqual(["diverted", "Stalls."]);
  });
});

describe("going back", () => {
  test("rollback undoes a choice, and roll forward makes it again", async () => {
    const game = (await playing(STORY)).answer(null, 0);
    game.session.rollBack();
    expect([game.event.event, game.variable("coins")]).toEqual(["menu", "1"]);
    game.session.rollForward();
    expect([game.event.what, game.variable("coins")]).toEqual(["Stalls.", "5"]);
  });

  test("rollback restores objects in place, and draws the same random numbers", async () => {
    const game = await playing(`init python:
    class Bag:
        def __init__(self):
            self.items = []
default bag = Bag()
default alias = bag.items
label start:
    "Empty."
    $ bag.items.append(renpy.random.randint(1, 10**9))
    "[alias]"
`);
    const { what } = game.answer(null).event;
    game.session.rollBack();
    expect(game.variable("alias")).toBe("[]");
    expect(game.answer(null).event.what).toBe(what);
    expect(what).toMatch(/^\[\d+\]$/);
  });

  test("a bookmark returns to its line after the story has been edited", async () => {
    const game = (await playing(STORY)).answer(null, 0, null, null);
    const saved = JSON.parse(JSON.stringify(game.session.bookmark()));
    game.session.stop();
    game.edit(STORY.replace('        "Work":', '        "Sing":\n            pass\n        "Work":'));
    finish(game.session.resume(saved));
    expect([game.event.what, game.variable("coins")]).toEqual(["You eat.", "5"]);
  });
});

describe("after an edit", () => {
  test.each([
    ["the line is reworded", '"You eat."', '"You dine."', "You dine."],
    ["lines are added above it", '    "You have', '    "A."\n    "B."\n    "You have', "You eat."],
    ["an earlier label changes", '"One."', '"One."\n    "Two."', "You eat."],
    ["the line is deleted", '    "You eat."\n', "", "Home with 5."],
    ["a declaration changes", "coins = 1", "coins = 2", "You eat."],
  ])("the preview is at the same place when %s", async (_, old, text, shown) => {
    const game = (await playing(STORY)).answer(null, 0, null, null);
    game.edit(STORY.replace(old, text));
    expect(game.event.what).toBe(shown);
    expect(game.variable("coins")).toBe(text === "coins = 2" ? "6" : "5");
  });

  test("another route is found when the old choices no longer lead there", async () => {
    const game = (await playing(STORY)).answer(null, 0, null);
    game.edit(
      STORY.replace("$ coins += 4\n", "pass\n").replace(
        '"Idle":\n            pass',
        '"Idle":\n            $ coins += 9',
      ),
    );
    expect(game.event.what).toBe("You have 10.");
  });
});

describe("never stuck", () => {
  test("an exception names its own line, inside a function too, and can be stepped over", async () => {
    const game = await playing(
      'init python:\n    def share(n):\n        return 10 // n\nlabel start:\n    $ share(0)\n    "After."\n',
    );
    expect(game.event).toMatchObject({
      event: "error",
      message: expect.stringContaining("ZeroDivisionError"),
      spot: { section: "s0", line: 2 },
    });
    expect(game.answer(null).event.what).toBe("After.");
  });

  test("an endless Python loop is stopped, even under a bare except", async () => {
    const game = await playing(
      "label start:\n    python:\n        while True:\n            try:\n                pass\n            except:\n                pass\n",
    );
    expect(game.event.message).toContain("without ending");
  });

  test("a loop of pauses that shows nothing ends as stuck", async () => {
    const game = await playing('label start:\n    pause 0.1\n    jump start\nlabel never:\n    "No."\n');
    expect(game.from("never").session.status().route.outcome).toBe("none");
  });

  test("what the preview lacks is listed once with its line, and play goes on", async () => {
    const game = await playing('label start:\n    $ renpy.gl_test()\n    $ renpy.gl_test()\n    "On."\n');
    expect(game.event.what).toBe("On.");
    expect(game.session.status().notices).toEqual([
      { message: "The preview does not support renpy.gl_test.", spot: { section: "s0", line: 1 } },
    ]);
  });

  test("a creator-defined displayable is a placeholder, and its screen takes a result by hand", async () => {
    const game = await playing(`init python:
    class Pong(renpy.Displayable):
        def render(self, width, height, st, at):
            return renpy.Render(width, height)
screen pong():
    add Pong()
label start:
    call screen pong
    "[_return] wins."
`);
    expect(game.shapes("missing")).toMatchObject([{ label: "Pong" }]);
    expect(game.notices).toEqual([expect.stringContaining("creator-defined displayable Pong")]);
    expect(game.answer({ result: '"Ada"' }).event.what).toBe("Ada wins.");
  });

  test("a variable can be set while a line waits", async () => {
    const game = (await playing(STORY)).answer({ run: "coins = 40" });
    expect(game.event.what).toBe("One.");
    expect(game.answer(null, 1, null).event.what).toBe("You have 40.");
  });
});

describe("the game's own menus", () => {
  test("from the title screen, Start begins, the game menu opens and closes, and the end returns there", async () => {
    const game = await playing(
      'default n = 0\ndefault persistent.runs = 0\nlabel start:\n    $ n += 1\n    $ persistent.runs += 1\n    "[n] [persistent.runs]"\n',
    );
    game.session.playFromTitle();
    expect(game.answer("Start Game").event.what).toBe("1 1");
    expect(game.answer({ open: "game-menu" }, "Preferences").texts).toContain("Display");
    expect(game.answer("Return").event.what).toBe("1 1");
    expect(game.answer(null, "Start Game").event.what).toBe("1 2");
  });

  test("a save that is made in the game menu loads at the line under it", async () => {
    const game = (await playing(STORY)).answer(null, 0, { open: "game-menu" }, "Empty");
    expect(game.session.status().requests).toEqual([["save", { slot: "1-6", name: "" }]]);
    finish(game.session.resume(game.session.bookmark(true)));
    expect([game.event.what, game.variable("coins")]).toEqual(["Stalls.", "5"]);
  });

  test("rollback leaves the player's preferences as they are", async () => {
    const game = (await playing(STORY)).answer(null, { preferences: { afm_enable: true } });
    game.session.rollBack();
    expect([game.event.what, game.session.status().frame.autoSeconds]).toEqual(["One.", 3]);
  });

  test("a Ren'Py 6 game starts, and its own entries are in the plain main menu", async () => {
    const game = await playing(`init -1 python hide:
    layout.button_menu()
    theme.roundrect(widget="#003c78", rounded_window=False)
    config.main_menu.insert(1, (u"Extras", "extras", "True"))
    config.preferences["prefs_left"].append(_Preference("Gore", "gore", [("Mild", 1, None)], base=persistent))
    assert 010 == 8 and 1 <> 2 and {"a": 1}.has_key("a")
label start:
    "Story."
label extras:
    "Extras."
`);
    game.session.playFromTitle();
    expect(game.texts).toEqual(expect.arrayContaining(["Start Game", "Extras", "Quit"]));
    expect(game.answer("Preferences", "More Preferences", "Mild", "Return").variable("persistent.gore")).toBe("1");
    expect(game.answer("Extras").event.what).toBe("Extras.");
    expect(game.notices).toEqual([]);
  });
});

test("a checkpoint can be taken whatever kinds of object the game keeps", async () => {
  const game = await playing(`init python:
    import collections, datetime, decimal, enum, functools, io, js, re, weakref
    class Slotted:
        __slots__ = ("a", "b")
    class Mood(enum.Enum):
        CALM = 1
    kept = [js, Slotted(), Mood.CALM, io.StringIO(), re.compile("a"), datetime.date.today(), (n for n in "ab"), weakref.ref(Slotted)]
    kept += [collections.Counter("aab"), collections.defaultdict(list), functools.partial(max, 1), decimal.Decimal(1), open("/dev/null")]
label start:
    menu:
        "Count":
            $ kept[8].update("a")
    $ count = kept[8]["a"]
    "[count]"
    return
label never:
    return
`);
  game.answer(0).session.rollBack();
  expect(game.answer(0).event.what).toBe("3");
  expect(game.from("never").session.status().route.outcome).toBe("none");
});

test("Python finds the scripts among the game's files, and may use a namespace that the preview lacks", async () => {
  const game = await playing(`default director.enable = False
label start:
    $ director.state.show_director = False
    $ first = open(config.gamedir + "/script.rpy").read(7)
    "[first]"
`);
  expect(game.event.what).toBe("default");
});

test("lines that are passed without Python leave the state that Python would", async () => {
  const story = (hook: string) => `define config.history_length = 3
define a = Character("Ada", image="ada")
define b = Character("Bo", what_prefix="> ")
image side ada = "s.png"
init python:
    ${hook}
label start:
    voice "v.ogg"
    "One."
    a "Two."
    "Three."
    b "Four."
    a "Five."
    "Six."
    a "Seven."
    extend " Eight."
    a "Nine."
    a "Ten."
    $ kept = [(line.who, line.what, line.rollback_identifier) for line in _history_list], _last_say_what
label last:
    menu:
        "[kept!q]":
            return
`;
  const stateWith = async (hook: string) => {
    const game = (await playing(story(hook), { "v.ogg": "", "s.png": "" })).from("last");
    const { event, frame, history } = game.session.status();
    return { event, history, events: frame.events, voice: frame.channels.voice.queue };
  };
  const plain = await stateWith("pass");
  expect(plain.event.choices[0]).toContain("('Ada', 'Ten.', 10)");
  expect(plain).toEqual(await stateWith("config.statement_callbacks.append(lambda name: None)"));
});

test("a route may press a button that shows during a pause", async () => {
  const game = await playing(`default has_key = False
screen room():
    textbutton "Take" action SetVariable("has_key", True)
    textbutton "Door" action Jump("door") sensitive has_key
label start:
    show screen room
    pause
    return
label door:
    "Key: [has_key]."
`);
  expect(game.from("door").event.what).toBe("Key: True.");
  expect(game.session.status().route.outcome).toBe("found");
  const { complete, limits } = finish(
    explore(game.session.interpreter, game.session.flow, { seed: 0, input: "", budget: 99 }),
  );
  expect([complete, limits]).toEqual([false, ["buttons"]]);
});

test("a place that takes luck is sought with other seeds, and an error that bars the way is named", async () => {
  const game = await playing(`label start:
    if renpy.random.random() < 0.5:
        jump lucky
    $ 1 / 0
    jump barred
label lucky:
    "Lucky."
    return
label barred:
    "Barred."
`);
  expect(game.from("barred").session.status().route).toMatchObject({
    outcome: "none",
    obstacle: { message: expect.stringContaining("ZeroDivisionError") },
  });
  expect(game.from("lucky").session.status().route).toMatchObject({ outcome: "found", otherSeed: 1 });
});

test("Python that the engine accepts loads: early imports of stores, old modules, late globals, requests", async () => {
  const game = await playing(
    `init -5 python:
    import store.tides as tides
    import Charts, oldfinder, oldfinder_made, os, requests
    def count(up):
        if up:
            global level
            level = 1
        else:
            global level
    class Blink(renpy.display.layout.DynamicDisplayable):
        pass
    try:
        requests.get("no address")
    except requests.exceptions.RequestException:
        online = False
init python in tides:
    high = 7
label start:
    $ count(True)
    "[tides.high] [Charts.SCALE] [oldfinder_made.OK] [level] [online] [os.listdir(config.gamedir + '/images')]"
`,
    {
      "python-packages/charts/__init__.py": "SCALE = 2",
      "oldfinder.py": `import sys, types
class Finder:
    def find_module(self, name, path=None):
        return self if name == "oldfinder_made" else None
    def load_module(self, name):
        return sys.modules.setdefault(name, type("Made", (types.ModuleType,), {"OK": True})(name))
sys.meta_path.append(Finder())`,
      "images/a.png": "",
    },
  );
  expect([game.event.what, game.notices]).toEqual([
    "7 2 True 1 False ['a.png']",
    ["The preview does not support the network."],
  ]);
});

test("a Ren'Py 6 theme's colours reach its buttons, and a game's own image manipulator shows its source", async () => {
  const game = await playing(
    `init python:
    theme.marker(widget="#f00", widget_text="#00f")
    class Fit(im.ImageBase):
        def __init__(self, name):
            super(Fit, self).__init__(im.image(name), 80, 60)
image sea = Fit("sea.png")
screen own():
    textbutton "A" action Return()
label start:
    show sea
    call screen own
`,
    { "sea.png": "" },
  );
  expect(game.shapes("button")[0].idle).toMatchObject({
    background: { color: "#ff0000" },
    child: { color: "#0000ff" },
  });
  expect(game.shapes("image")).toMatchObject([{ path: "sea.png" }]);
});
