import { expect, test } from "vitest";
import { Animation } from "../../engine-runtime/stage/motion/animation.ts";
import { warp } from "../../engine-runtime/stage/motion/warpers.ts";
import { Typing } from "../../engine-runtime/stage/text/typing.ts";
import { playing } from "../support/runtime.ts";

/** The state of an image's ATL at each of some moments. */
async function statesOf(atl: string, moments: (number | [number, string])[], before = "") {
  const game = await playing(
    `${before}\nlabel start:\n    show black:\n${atl.replace(/^/gm, "        ")}\n    "."\n`,
  );
  const [{ steps, base }] = game.shapes("transform");
  const animation = new Animation(steps, base, ["show"], 0);
  animation.room = { width: 800, height: 600 };
  expect(game.notices).toEqual([]);
  return moments.map((moment) => {
    animation.advance(...(Array.isArray(moment) ? moment : [moment, null]));
    return animation.state;
  });
}

test.each([
  ["a warper", "alpha 0.0\nlinear 2 alpha 1.0", [0, 0.5, 3], [0, 0.25, 1]],
  [
    "pause and a counted repeat",
    "alpha 0.0\npause 1\nlinear 1 alpha 1.0\nrepeat 2",
    [0.5, 1.5, 2.5, 3.5, 9],
    [0, 0.5, 0, 0.5, 1],
  ],
  [
    "parallel",
    "alpha 0.0\nparallel:\n    pause 3\nparallel:\n    linear 1 alpha 0.5\nlinear 1 alpha 1.0",
    [0.5, 2, 3.5],
    [0.25, 0.5, 0.75],
  ],
  [
    "time, which cuts a loop short",
    "block:\n    alpha 0.2\n    pause 1\n    repeat\ntime 2.5\nalpha 0.9",
    [2, 2.6],
    [0.2, 0.9],
  ],
  [
    "a bare number as a pause",
    "alpha 0.1\n2\nalpha 0.2\n0.25 * 2\nalpha 0.3",
    [1.9, 2.4, 2.6],
    [0.1, 0.2, 0.3],
  ],
  ["a choice by its chances", "choice 0:\n    alpha 0.1\nchoice:\n    alpha 0.7", [0], [0.7]],
  [
    "an event",
    "on show:\n    alpha 0.5\non hide:\n    linear 1 alpha 0.0",
    [0, [4, "hide"], 4.5],
    [0.5, 0.5, 0.25],
  ],
  ["a transform with a parameter", "linear 1 faint(0.5)", [0.5, 1], [0.75, 0.5]],
  ["a loop that takes no time", "alpha 0.3\nrepeat", [0, 1], [0.3, 0.3]],
])("ATL plays %s", async (_, atl, moments, alphas) => {
  const states = await statesOf(atl, moments, "transform faint(level):\n    alpha level");
  expect(states.map(({ alpha }) => alpha)).toEqual(alphas);
});

test("a move starts from the place that the image inherits", async () => {
  const [halfway] = await statesOf("linear 1 xalign 1.0", [0.5]);
  expect(halfway).toMatchObject({ xpos: [0, 0.75], xanchor: [0, 0.75] });
});

test("the warpers agree with the manual's formulas", () => {
  expect(warp("ease", 0.25)).toBeCloseTo(0.5 - Math.cos(Math.PI * 0.25) / 2);
  expect(warp("easein", 0.25)).toBeCloseTo(Math.cos(((1 - 0.25) * Math.PI) / 2));
  expect(warp("easeout", 0.25)).toBeCloseTo(1 - Math.cos((0.25 * Math.PI) / 2));
});

test("typing starts at {fast}, waits at {w} for a click, and a click before that types up to it", () => {
  const glyphs = Array.from({ length: 10 }, () => ({ seconds: 0.1 }));
  const typing = new Typing(
    {
      glyphs,
      stops: new Map([
        [1, Infinity],
        [6, Infinity],
      ]),
      fast: 2,
      autoAdvanceDelay: null,
    },
    0,
    true,
  );
  typing.advance(0.25);
  expect(typing.shown).toBe(4);
  typing.skipAhead(0.3);
  typing.advance(50);
  expect([typing.shown, typing.isDone]).toEqual([6, false]);
  typing.skipAhead(50);
  typing.advance(51);
  expect([typing.shown, typing.isDone]).toEqual([10, true]);
});

test("a function in ATL plays over time, hands on when it is done, and leaves the story's variables alone", async () => {
  const before = `default calls = 0
init python:
    def rise(transform, seconds, _):
        store.calls += 1
        transform.alpha = min(seconds, 1.0) / 2
        return None if seconds >= 1 else 0.25`;
  const states = await statesOf("function rise\nlinear 1 alpha 1.0", [0, 0.6, 1, 1.5], before);
  expect(states.map(({ alpha }) => alpha)).toEqual([0, 0.25, 0.5, 0.75]);
  const game = await playing(
    `${before}\nlabel start:\n    show black at Transform(function=rise)\n    "."\n`,
  );
  expect([game.shapes("move").length > 4, game.variable("calls")]).toEqual([true, "0"]);
});

test("a DynamicDisplayable counts down, and one that ignores the time is a plain image", async () => {
  const game =
    await playing(`image clock = DynamicDisplayable(lambda st, at: (Text(str(3 - int(st))), 0.5 if st < 3 else None))
image still = DynamicDisplayable(lambda st, at: (Text("still"), 0))
label start:
    show clock
    show still
    ""
`);
  expect(game.texts.filter(Boolean)).toEqual(["3", "2", "1", "0", "still"]);
  expect(game.notices).toEqual([]);
});

test.each([
  [
    '{"master": dissolve, None: Pause(2)}',
    { kind: "layers", seconds: 2, layers: { master: { kind: "dissolve" } } },
  ],
  [
    "ComposeTransition(dissolve, after=move)",
    { kind: "composed", parts: [{ kind: "dissolve" }, null, { kind: "move" }] },
  ],
  ["renpy.curry(Motion)(lambda share: (share, 0), 0.5)", { kind: "atl", seconds: 0.5 }],
])("the transition %s is described for the stage", async (source, described) => {
  const game = await playing(
    `define own = ${source}\nlabel start:\n    show black with own\n    "."\n`,
  );
  expect(game.session.status().frame.transition).toMatchObject(described);
  expect(game.notices).toEqual([]);
});
