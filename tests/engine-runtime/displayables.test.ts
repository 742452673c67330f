// Displayables that a game writes in Python, ticked as the stage would.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { finish, playing } from "../support/runtime.ts";

type Game = Awaited<ReturnType<typeof playing>>;

/** One tick, in which each displayable stands 100 pixels from the stage's left edge. */
function tick(game: Game, seconds = 0, inputs: object[] = [], measures = {}) {
  const keys = game.shapes("custom").map(({ key }) => key);
  return game.session.tick({
    events: game.session.status().frame.events,
    seconds,
    measures,
    rooms: Object.fromEntries(keys.map((key) => [key, [800, 600]])),
    listeners: keys.map((key) => [key, [1, 0, 0, 1, -100, 0]]),
    inputs: inputs.map((input) => ("widget" in input ? input : { to: keys, ...input })),
  } as never);
}

const click = (x: number, y: number) => ({ kind: "down", at: [x, y], button: 1 });
const key = (code: string, typed = code, modifiers: string[] = []) => ({
  kind: "keydown",
  code,
  key: typed,
  modifiers,
  isRepeat: false,
});
const pictureOf = (ticked) => Object.values(ticked.pictures)[0];

const TARGET = `init python:
    import pygame
    class Hit:
        def __init__(self, x):
            self.x = x
    class Target(renpy.Displayable):
        def __init__(self):
            super().__init__()
            self.hits = []
            self.time = 0
        def render(self, width, height, st, at):
            self.time = st
            renpy.random.random()
            drawn = renpy.Render(width, height)
            drawn.blit(renpy.render(Solid("#f00", xysize=(20, 20)), width, height, st, at), (st * 10, 5))
            renpy.redraw(self, 0.5)
            return drawn
        def event(self, ev, x, y, st):
            if ev.type == pygame.MOUSEBUTTONDOWN:
                self.hits.append(Hit(x))
                store.best = self.hits[-1]
                store.score += 1
                raise renpy.IgnoreEvent()
            if renpy.map_event(ev, "K_RETURN"):
                return [hit.x for hit in self.hits]
            if ev.type == pygame.KEYDOWN and ev.key == pygame.K_q:
                renpy.jump("quits")
            if renpy.map_event(ev, "shift_K_m"):
                renpy.call_in_new_context("aside")
default score = 0
screen target():
    default target = Target()
    add target
label start:
    "Ready."
    call screen target
    "[_return] [score] [best.x]"
    $ luck = renpy.random.randint(0, 10**9)
    "[luck]"
label quits:
    "Left with [score]."
label aside:
    "Aside."
    return
`;

async function afterTwoHits() {
  const game = (await playing(TARGET)).answer(null);
  tick(game);
  tick(game, 2, [click(130, 0), click(170, 0)]);
  return game;
}

describe("a mini-game", () => {
  test("is drawn when it asks to be, by the time for which it has been shown", async () => {
    const game = (await playing(TARGET)).answer(null);
    expect(pictureOf(tick(game, 9))).toMatchObject({ size: [800, 600], parts: [{ x: 0, y: 5 }] });
    expect(tick(game, 0.25)).toMatchObject({ pictures: {}, nextIn: 0.25, status: null });
    expect(pictureOf(tick(game, 0.25)).parts).toMatchObject([{ x: 5 }]);
    expect(game.notices).toEqual([]);
  });

  test("takes events in its own coordinates, and ends the wait with its value", async () => {
    const game = await afterTwoHits();
    expect(tick(game, 0, [key("KeyA", "a"), click(101, 0)]).taken).toEqual([1]);
    expect(tick(game, 0, [key("Enter")]).status.event.what).toBe("[30, 70, 1] 3 1");
  });

  test("may jump, or call a label and go on afterwards", async () => {
    const game = await afterTwoHits();
    tick(game, 0, [key("KeyM", "M", ["shift"])]);
    expect(game.event.what).toBe("Aside.");
    game.answer(null);
    tick(game, 0, [key("KeyQ", "q")]);
    expect(game.event.what).toBe("Left with 2.");
  });

  test("begins afresh after going back, and gives its result again going forward", async () => {
    const game = await afterTwoHits();
    tick(game, 0, [key("Enter")]);
    game.session.rollBack();
    expect([game.event.event, game.variable("score")]).toEqual(["screen", "0"]);
    expect(pictureOf(tick(game, 1)).parts).toMatchObject([{ x: 0 }]);
    game.session.rollForward();
    expect(game.event.what).toBe("[30, 70] 2 70");
  });

  test("goes on from where it was after an edit, and from a save in another session", async () => {
    const game = await afterTwoHits();
    const edited = TARGET.replace('"Ready."', '"Steady."\n    "Ready."').replace("#f00", "#0f0");
    game.edit(edited);
    expect(pictureOf(tick(game)).parts).toMatchObject([{ x: 20 }]);
    const saved = JSON.parse(JSON.stringify(game.session.bookmark()));
    const other = await playing(edited);
    finish(other.session.restore(saved));
    tick(other, 0, [click(105, 0), key("Enter")]);
    expect([other.event.what, other.notices]).toEqual(["[30, 70, 5] 3 5", []]);
  });

  test("says so when an edit has taken away what it changed", async () => {
    const game = await afterTwoHits();
    game.session.bookmark();
    game.edit(TARGET.replace("self.hits = []", "pass"));
    expect(game.notices).toEqual([expect.stringContaining("no longer fits the script")]);
  });

  test("does not change the story's luck, however many frames it draws", async () => {
    const lucks = [];
    for (const frames of [1, 7]) {
      const game = await afterTwoHits();
      for (let frame = 0; frame < frames; frame++) tick(game, 1);
      tick(game, 0, [key("Enter")]);
      lucks.push(game.answer(null).event.what);
    }
    expect(lucks[0]).toBe(lucks[1]);
  });

  test("that Python holds in a local variable has its changes when the wait is over", async () => {
    const game = await playing(
      TARGET.replace(
        "    call screen target",
        `    python hide:
        own = Target()
        ui.add(own)
        ui.interact()
        store._return = own.time`,
      ),
    );
    tick(game.answer(null));
    tick(game, 3, [click(140, 0)]);
    tick(game, 0, [key("Enter")]);
    expect(game.event.what).toBe("3.0 1 40");
  });

  test("that fails is a placeholder, with the error and its line", async () => {
    const game = (await playing(TARGET.replace("self.time = st", "1 / 0"))).answer(null);
    const { status, pictures } = tick(game);
    expect(Object.values(pictures)).toEqual([{ kind: "missing", label: "Target" }]);
    expect(status.notices).toMatchObject([
      { message: expect.stringContaining("Target cannot be played: Zero"), spot: { line: 11 } },
    ]);
  });
});

const drawing = (body: string, rest = "") =>
  playing(`init python:
    class Own(renpy.Displayable):
        sizes = None
        def render(self, width, height, st, at):
            drawn = renpy.Render(50, 40)
${body.replace(/^/gm, " ".repeat(12))}
            return drawn
${rest}
screen own():
    default own = Own()
    add own
label start:
    show screen own
    "One."
    "Two."
`);

test("a first picture waits for the sizes that it asks for", async () => {
  const game = await drawing(`turned = renpy.render(Transform(Null(3, 3), zoom=2), 9, 9, st, at)
word = Text("ab", size=10).render(99, 99, st, at)
self.sizes = self.sizes or (turned.width, word.width)
drawn.blit(turned, self.sizes)`);
  const first = tick(game);
  expect(first).toMatchObject({ pictures: {}, nextIn: 0 });
  const glyph = { font: "", ascent: 8, height: 10, advance: { own: 7, kerning: 0 } };
  const measures = first.unmeasured.map(({ name }) => [name, glyph]);
  expect(pictureOf(tick(game, 0, [], Object.fromEntries(measures))).parts).toMatchObject([
    { x: 6, y: 14 },
  ]);
});

test("a render can be placed in, cut, zoomed and drawn on", async () => {
  const game = await drawing(`drawn.place(Solid("#00f", xalign=1.0, xsize=5))
drawn.blit(drawn.subsurface((1, 2, 3, 4)), (0, 0))
drawn.canvas().rect("#fff", (0, 0, 8, 6))
drawn.zoom(2, 3)`);
  expect(pictureOf(tick(game))).toMatchObject({
    zoom: [2, 3],
    parts: [
      { isPlaced: true, room: [50, 40], shape: { kind: "solid", xpos: [0, 1] } },
      { shape: { size: [3, 4], clips: true, parts: [{ x: -1, y: -2 }] } },
      { shape: { strokes: [{ width: 0, points: expect.arrayContaining([[8, 6]]) }] } },
    ],
  });
});

test("a canvas draws an ellipse about its first two numbers, as the engine's does", async () => {
  const game = await drawing('drawn.canvas().ellipse("#fff", (20, 10, 8, 4))');
  const [{ points }] = pictureOf(tick(game)).parts[0].shape.strokes;
  expect(points).toEqual(
    expect.arrayContaining([
      [28, 10],
      [20, 6],
      [12, 10],
    ]),
  );
});

test("a save from the first release that played displayables still loads", async () => {
  const saved = JSON.parse(readFileSync("tests/fixtures/formats/played-1.json", "utf8"));
  const game = await playing(TARGET);
  finish(game.session.restore(saved));
  expect([game.event.what, game.notices]).toEqual(["[30, 70] 2 70", []]);
});

test("a button that a displayable draws can be pressed", async () => {
  const game = await drawing(
    'drawn.place(TextButton("Add", action=SetVariable("coins", 4)))',
    "default coins = 0",
  );
  const { widget } = pictureOf(tick(game)).parts[0].shape;
  expect(tick(game, 0, [{ kind: "widget", widget, act: "press" }]).status).not.toBeNull();
  expect(game.answer(null).variable("coins")).toBe("4");
});

test("an effect goes on from line to line, and adds nothing to a save", async () => {
  const game = await drawing(`self.sizes = (self.sizes or 0) + 1
drawn.fill("#000", (self.sizes, st, 1, 1))`);
  tick(game);
  tick(game, 2);
  expect(pictureOf(tick(game.answer(null), 1)).parts).toMatchObject([{ x: 2, y: 3 }]);
  expect(game.session.bookmark().decisions).toEqual([]);
});

test("sprites are drawn by their order, where the game's function puts them", async () => {
  const game = await playing(`init python:
    def update(st):
        first.x = st * 4
        if st > 1:
            second.destroy()
        return 0
label start:
    python:
        manager = SpriteManager(update=update)
        first, second = manager.create("#f00"), manager.create("#0f0")
        first.zorder, second.x = 1, 9
    show expression manager as sprites
    "One."
`);
  expect(pictureOf(tick(game)).parts.map(({ x }) => x)).toEqual([9, 0]);
  expect(pictureOf(tick(game, 2)).parts.map(({ x }) => x)).toEqual([8]);
});

test("a custom tag puts displayables in a line", async () => {
  const game = await playing(`init python:
    class Rising(renpy.Displayable):
        def __init__(self, letter):
            super().__init__()
            self.child = Text(letter)
        def render(self, width, height, st, at):
            drawn = renpy.Render(10, 10)
            drawn.blit(renpy.render(self.child, width, height, st, at), (0, -st))
            renpy.redraw(self, 0)
            return drawn
    config.custom_text_tags["rise"] = lambda tag, argument, contents: [
        (renpy.TEXT_DISPLAYABLE, Rising(letter)) for _, text in contents for letter in text]
label start:
    "Go {rise}up{/rise}."
`);
  tick(game);
  const parts = Object.values(tick(game, 3).pictures).map((one) => one.parts[0]);
  expect(parts.map(({ y, shape }) => [y, shape.parts[0].shape.parts[0]])).toEqual([
    [-3, "u"],
    [-3, "p"],
  ]);
});

test("the story can ask where the pointer is", async () => {
  const game = await playing(`label start:
    pause
    $ place = renpy.get_mouse_pos()
    "[place]"
`);
  expect(game.session.status().frame.readsPointer).toBe(true);
  tick(game, 0, [{ kind: "move", at: [12.5, 34], button: 0 }]);
  game.answer(null);
  finish(game.session.restore(game.session.bookmark()));
  expect(game.event.what).toBe("(12, 34)");
});

test.each([
  "show expression Solid('#f00') at Transform(function=follow)",
  "show expression Solid('#f00') at following",
  "show expression DynamicDisplayable(lambda st, at: (Transform('#f00', xpos=renpy.get_mouse_pos()[0]), 0))",
])("an animation's function follows the pointer: %s", async (statement) => {
  const game = await playing(`init python:
    def follow(transform, st, at):
        transform.xpos = renpy.get_mouse_pos()[0]
        return 0
transform following:
    function follow
label start:
    ${statement}
    "One."
`);
  tick(game);
  const picture = pictureOf(tick(game, 0, [{ kind: "move", at: [120, 5], button: 0 }]));
  expect(picture.steps).toMatchObject([{ to: { xpos: [120, 0] } }]);
  expect(game.shapes("custom")).toMatchObject([{ isPlacedByPicture: true }]);
});

test("pygame's rectangles and held keys work, under both of its names", async () => {
  const game = await drawing(
    `import pygame, pygame_sdl2
from pygame.locals import K_LEFT
box = pygame.Rect((0, 0), (10, 20))
box.center = (50, 50)
box.move_ip(-5 * pygame_sdl2.key.get_pressed()[K_LEFT], 0)
drawn.fill("#000", box.clip(0, 0, 48, 99))
renpy.redraw(self, 0)`,
  );
  expect(pictureOf(tick(game)).parts).toMatchObject([{ x: 45, y: 40, room: [3, 20] }]);
  expect(pictureOf(tick(game, 0, [key("ArrowLeft")])).parts).toMatchObject([
    { x: 40, room: [8, 20] },
  ]);
});

test("Python 2's way to set the encoding passes", async () => {
  const game = await playing(`init python:
    import sys
    reload(sys)
    sys.setdefaultencoding("utf-8")
label start:
    "Done."
`);
  expect([game.event.what, game.notices]).toEqual(["Done.", []]);
});

test("a speech bubble stands where it was put, and a retained one stays", async () => {
  const game = await playing(
    `define bubble.properties = {"plain": {"window_background": "#123"}}
define bubble.expand_area = {None: (0, 0, 0, 10)}
define a = Character(None, kind=bubble, image="a")
screen bubble(who, what):
    window id "window":
        text what id "what"
label start:
    a "One." id first
    a "Two."
    scene
    a "Three." (retain=True)
    a "Four." (retain=True)
    "Five."
`,
    { "bubble.json": '{"first": {"area": [10, 20, 300, 100]}}' },
  );
  const areas = () =>
    game.shapes("window").map((one) => [one.xpos, one.ypos, one.ymaximum].map(([part]) => part));
  expect(areas()).toEqual([[10, 20, 110]]);
  expect(game.answer(null) && areas()).toEqual([[10, 20, 110]]);
  expect(game.answer(null) && areas()).toEqual([[500, 25, 135]]);
  expect(game.answer(null).texts).toEqual(["Three.", "Four."]);
  expect([game.answer(null).texts, game.notices]).toEqual([["Five."], []]);
});
