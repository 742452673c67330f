import { describe, expect, test } from "vitest";
import { explore } from "../../analysis/index.ts";
import { finish, playing } from "../support/runtime.ts";
import { STORY } from "./market-story.ts";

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
  expect([complete, limits]).toEqual([true, []]);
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
    outcome: "budget",
    limits: ["chance"],
    obstacle: { message: expect.stringContaining("ZeroDivisionError") },
  });
  expect(game.from("lucky").session.status().route).toMatchObject({
    outcome: "found",
    needs: { seed: expect.any(Number) },
  });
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
