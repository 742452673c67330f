// What a game asks about its sound, its pictures and its files.
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { playing } from "../support/runtime.ts";

const TRACKS = { "audio/a.ogg": "", "audio/b.ogg": "" };

describe("a track's position", () => {
  const SCRIPT = `screen player():
    bar value AudioPositionValue()
label start:
    "[renpy.music.get_pos()] [renpy.music.get_duration()]"
    play music "a.ogg"
    "Playing."
    $ at = renpy.music.get_pos()
    play music "b.ogg"
    "[at] [renpy.music.get_pos()]"
    call screen player
`;
  const timesOf = (game, position: number) => ({
    music: { serial: game.session.status().frame.channels.music.serial, position, duration: 80 },
  });

  test("is what the stage last said of that track", async () => {
    const game = await playing(SCRIPT, TRACKS);
    expect(game.event.what).toBe("None 0.0");
    const { frame } = game.answer(null).session.status();
    expect([frame.readsTrackTimes, frame.ticks]).toEqual([true, undefined]);
    game.answer({ cue: { kind: "times", times: timesOf(game, 12.5) } }, null);
    expect([game.event.what, game.notices]).toEqual(["12.5 0.0", []]);
  });

  test("moves a bar, for which the stage is asked to keep telling it", async () => {
    const game = (await playing(SCRIPT, TRACKS)).answer(null, null, null);
    expect(game.session.status().frame.ticks).toBe(true);
    game.answer({ cue: { kind: "tick", times: timesOf(game, 20) } });
    expect(game.shapes("bar")[0].share).toBe(0.25);
  });
});

test("a channel that runs out is filled by the game's callback", async () => {
  const game = await playing(
    `init python:
    tracks = ["a.ogg", "b.ogg"]
    def fill():
        tracks.reverse()
        renpy.music.queue(tracks[1], loop=False)
    renpy.music.set_queue_empty_callback(fill)
label start:
    "One."
`,
    TRACKS,
  );
  const queued = () => game.session.status().frame.channels.music.queue.map(({ path }) => path);
  expect(queued()).toEqual(["audio/a.ogg"]);
  game.answer({ cue: { kind: "track", channel: "music", finished: 1 } });
  expect(queued()).toEqual(["audio/b.ogg"]);
});

test("an image's bounds are those at which it comes to rest", async () => {
  const game = await playing(
    `label start:
    show cat:
        xalign 0.0
        linear 1 xalign 1.0
    $ box, gone = renpy.get_image_bounds("cat"), renpy.get_image_bounds("dog")
    $ place = renpy.get_placement(Transform("cat", xpos=0.25, ypos=7))
    "[box] [gone] [place.pos]"
`,
    { "images/cat.png": "" },
    { "images/cat.png": [100, 200] },
  );
  expect([game.event.what, game.notices]).toEqual(["(700, 400, 100, 200) None (0.25, 7)", []]);
});

test("im.Data shows its bytes, and AlphaBlend one picture through another", async () => {
  const game = await playing(`image blend = AlphaBlend("#0008", im.Data(b"abc", "a.png"), "#f00")
label start:
    show blend
    "One."
`);
  expect(game.shapes("image")[0].path).toBe("data:a.png;base64,YWJj");
  expect([game.shapes("mask")[0].child.color, game.notices]).toEqual(["#ff0000", []]);
});

test("renaming a save copies it and then deletes it", async () => {
  const game = await playing(`label start:
    "One."
    $ renpy.rename_save("1-1", "1-2")
    "Two."
`);
  game.session.slots = { "1-1": { time: 1, name: "" } };
  game.session.answer(null);
  expect(game.session.status().requests).toEqual([
    ["copy_save", "1-1", "1-2"],
    ["delete_save", "1-1"],
  ]);
});

test("Help opens the game's label of that name, and says that it cannot open a file", async () => {
  const game = await playing(`label start:
    $ renpy.run(Help("README.html"))
    $ renpy.run(Help("advice"))
label advice:
    "Click."
`);
  expect([game.event.what, game.session.interpreter.eventDepth]).toEqual(["Click.", 1]);
  expect(game.notices).toEqual(["The preview does not support opening README.html."]);
});

test("a game's subclass of ImageButton chooses its own picture", async () => {
  const game = await playing(
    `init python:
    class Lit(ImageButton):
        def get_child(self):
            return self.state_children["hover_" if self.style.prefix == "idle_" else "idle_"]
    def named(state):
        return config.imagemap_auto_function("key_%s.png", state)
screen keys():
    add Lit(named("idle"), named("hover"), insensitive_image=named("insensitive"), action=Return())
label start:
    call screen keys
`,
    { "images/key_idle.png": "", "images/key_hover.png": "" },
  );
  expect(game.shapes("image").map(({ path }) => path)).toEqual(["images/key_hover.png"]);
});

test.each([0, 2, 4, 6] as const)(
  "the pixels of a PNG of colour type %i can be read",
  async (colorType) => {
    const picture = new PNG({ width: 5, height: 4 });
    const alphaAt = (at: number) => (colorType < 4 ? 255 : (at % 2) * 255);
    for (let at = 0; at < 20; at++) picture.data.set([at * 9, at * 9, at * 9, alphaAt(at)], at * 4);
    const files = {
      "map.png": PNG.sync.write(picture, { colorType, filterType: 4 }),
      "big.png": "",
    };
    const game = await playing(
      `label start:
    $ map = renpy.load_surface("map.png")
    $ found = tuple(map.get_at((4, 3))), map.is_pixel_opaque(3, 3), map.is_pixel_opaque(5, 0)
    $ renpy.load_surface("big.png").get_at((0, 0))
    "[found]"
`,
      files,
      { "map.png": [5, 4], "big.png": [500, 400] },
    );
    const isOpaque = colorType < 4 ? "True" : "False";
    expect(game.event.what).toBe(`((171, 171, 171, 255), ${isOpaque}, False)`);
    expect(game.notices).toEqual([expect.stringContaining("anything but a small PNG")]);
  },
);
