import { describe, expect, test } from "vitest";
import { finish, playing } from "../support/runtime.ts";
import { STORY } from "./market-story.ts";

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
    game.edit(
      STORY.replace('        "Work":', '        "Sing":\n            pass\n        "Work":'),
    );
    finish(game.session.resume(saved));
    expect([game.event.what, game.variable("coins")]).toEqual(["You eat.", "5"]);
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
  expect(game.from("never").session.status().route.limits).toEqual(["outside"]);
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
    const game = await playing(
      'label start:\n    pause 0.1\n    jump start\nlabel never:\n    "No."\n',
    );
    expect(game.from("never").session.status().route.outcome).toBe("none");
  });

  test("what the preview lacks is listed once with its line, and play goes on", async () => {
    const game = await playing('label start:\n    $ renpy.scry()\n    $ renpy.scry()\n    "On."\n');
    expect(game.event.what).toBe("On.");
    expect(game.session.status().notices).toEqual([
      { message: "The preview does not support renpy.scry.", spot: { section: "s0", line: 1 } },
    ]);
  });

  test("a creator-defined displayable's screen takes a result by hand", async () => {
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
    expect(game.answer({ result: '"Ada"' }).event.what).toBe("Ada wins.");
  });

  test("a variable can be set while a line waits", async () => {
    const game = (await playing(STORY)).answer({ run: "coins = 40" });
    expect(game.event.what).toBe("One.");
    expect(game.answer(null, 1, null).event.what).toBe("You have 40.");
  });
});

describe("persistent", () => {
  const COUNTER = `default persistent.visits = 0
label start:
    "Hello."
    $ persistent.visits += 1
    "Visit [persistent.visits]."
    if persistent.visits > 1:
        return
label first_time:
    "Welcome."
`;

  test("lasts into the next playthrough, and through going back and loading", async () => {
    const game = await playing(COUNTER);
    const { session } = game;
    const saved = session.bookmark();
    game.answer(null).session.rollBack();
    expect([game.event.what, game.variable("persistent.visits")]).toEqual(["Hello.", "1"]);
    session.settings = { ...session.settings, lasting: session.status().lasting };
    expect(game.from("start").answer(null).event.what).toBe("Visit 2.");
    finish(session.restore(saved));
    expect([game.event.what, game.variable("persistent.visits")]).toEqual(["Hello.", "1"]);
  });

  test("does not bar a scene that only a first playthrough has", async () => {
    const game = (await playing(COUNTER)).answer(null);
    const { session } = game;
    session.settings = { ...session.settings, lasting: session.status().lasting };
    expect(game.from("first_time").session.status().route.outcome).toBe("found");
  });
});

test("a state can be written out, and any node played with it", async () => {
  const script = `init python:
    class Pack(object):
        coins = 0
default keys = []
default name = "Io"
default pack = Pack()
label start:
    $ keys.append("a #1")
    $ pack.coins = 3
    "Taken."
    return
label door:
    "[keys], [pack.coins]."
`;
  const game = await playing(script);
  const { session } = game;
  const code = session.changedVariables().join("; ");
  expect([code, game.event.what]).toEqual(["keys = ['a #1']; pack.coins = 3", "Taken."]);
  game.edit(`${script}# forkline: state rich: ${code}\n`);
  session.settings = { ...session.settings, state: "rich" };
  expect(game.from("door").session.status()).toMatchObject({
    state: "rich",
    event: { what: "['a #1'], 3." },
  });
  game.edit(`${script}# forkline: state rich: pack.coins = 4; keys = lost\n`);
  expect(game.event.what).toBe("[], 4.");
  expect(game.notices).toEqual([expect.stringContaining("NameError")]);
});
