import { describe, expect, test } from "vitest";
import { describeRuns, formatShare, type Odds, simulate } from "../../../analysis/index.ts";
import { Counts, spreadOf } from "../../../analysis/reach/simulate/spread.ts";
import { playItinerary } from "../../../engine-runtime/index.ts";
import { finish, playing } from "../../support/runtime.ts";

async function simulated(script: string, runs: number, playsAll = false) {
  const { interpreter, flow } = (await playing(script)).session;
  const odds = finish(simulate(interpreter, flow, { runs, seed: 0, playsAll }));
  const titleOf = (id: string) => flow.nodes.get(id).title;
  const edges = odds.edges.map(({ port, kind, target, share }) => {
    const { caption } = flow.nodes.get(port.node).ports.find(({ id }) => id === port.id);
    return [`${caption || titleOf(port.node)} ${kind} ${titleOf(target)}`, share];
  });
  return { odds, interpreter, flow, edges: Object.fromEntries(edges) };
}

const sharesOf = ({ endings }: Odds) =>
  Object.fromEntries(endings.map(({ name, share }) => [name, share]));

/** Every share within 0.075, which is three standard deviations of 400 runs. */
function expectNear(found: Record<string, number>, wanted: Record<string, number>) {
  expect(Object.keys(found).sort()).toEqual(Object.keys(wanted).sort());
  for (const [name, share] of Object.entries(wanted))
    expect(Math.abs(found[name] - share), name).toBeLessThan(share === 1 ? 1e-9 : 0.075);
}

const PLAIN = `default coins = 0
define PRICE = 3
label start:
    "One two."
    menu:
        "Well?"
        "Work hard":
            $ coins += 3
        "Rest":
            pass
        "Never" if coins > 9:
            jump shop
    call count
    if coins >= PRICE:
        jump shop
label home:
    # forkline: always coins == 1
    "Three."
    return
label count:
    $ day = 0
    while day < 2:
        $ day += 1
        "Tick."
    return
label shop:
    menu:
        "Buy":
            $ coins -= PRICE
            return
        "Leave":
            return
`;

describe.each([
  ["in the model", false],
  ["in the interpreter", true],
])("%s", (_, playsAll) => {
  test("endings, edges, scores and words are counted", async () => {
    const { odds, edges } = await simulated(PLAIN, 400, playsAll);
    expect(odds.played).toBe(playsAll ? 400 : 3);
    expectNear(sharesOf(odds), { home: 0.5, "shop, line 30": 0.25, "shop, line 32": 0.25 });
    expectNear(edges, {
      "start next Menu": 1,
      "Work hard next start": 0.5,
      "Rest next start": 0.5,
      "start call count": 1,
      "start next Condition": 1,
      "coins >= PRICE jump shop": 0.5,
      "Otherwise fallthrough home": 0.5,
      "shop next Menu": 0.5,
    });
    const share = (text: string) => odds.parts.find((part) => part.text === text).share;
    expect(["Never", "day < 2", "count"].map(share)).toEqual([0, 1, 1]);
    expect(share("Rest")).toBe(sharesOf(odds).home);
    expect(odds.scores.map(({ name, min, max }) => [name, min, max])).toEqual([
      ["coins", 0, 3],
      ["day", 2, 2],
    ]);
    expect(odds.words).toMatchObject({ min: 7, max: 8 });
  });

  test("each player has luck of their own, drawn once for each condition", async () => {
    const { odds } = await simulated(
      `label start:
    $ roll = renpy.random.randint(1, 4)
    if roll == 1:
        jump one
    elif renpy.random.random() < 0.5:
        jump heads
    return
label one:
    return
label heads:
    return
`,
      400,
      playsAll,
    );
    expect(odds.played < 50).toBe(!playsAll);
    expectNear(sharesOf(odds), { one: 0.25, heads: 0.375, start: 0.375 });
  });

  test("a story that never ends is cut off", async () => {
    const script = 'label start:\n    menu:\n        "Again":\n            jump start\n';
    const { odds } = await simulated(script, 2, playsAll);
    expect(odds).toMatchObject({
      runs: 2,
      cutOff: [{ line: 2, share: 1 }],
      endings: [],
      words: null,
    });
  });
});

test("an error that the model cannot see has its share, and a route that replays", async () => {
  const { odds, interpreter, flow } = await simulated(
    `label start:
    menu:
        "Safe":
            return
        "Risky":
            if renpy.random.randint(0, 1):
                nobody "Hello."
    return
`,
    400,
  );
  expect(odds.played).toBe(400);
  const [error] = odds.errors;
  expect(error).toMatchObject({ file: "script.rpy", line: 7, choices: [1] });
  expectNear({ error: error.share }, { error: 0.25 });
  const { playthrough } = playItinerary(interpreter, flow, error.itinerary);
  expect(playthrough.event).toMatchObject({ event: "error", message: error.message });
});

test("players are new, press what they can see, wait for timers, and can be stuck", async () => {
  const { odds, edges } = await simulated(
    `screen doors():
    vbox:
        textbutton "Left" action Jump("left")
        textbutton "Right" action Return()
        showif False:
            textbutton "Secret" action Jump("again")
screen card():
    timer 2 action Return()
screen wall():
    text "No way on"
label start:
    if persistent.played:
        jump again
    $ persistent.played = True
    call screen doors
    call screen card
    return
label left:
    call screen wall
label again:
    return
`,
    400,
  );
  expectNear(sharesOf(odds), { start: 0.5 });
  expect(odds.stuck).toMatchObject([{ line: 19, choices: [0] }]);
  expect(odds.stuck[0].share + odds.endings[0].share).toBeCloseTo(1);
  expect(edges).toMatchObject({ "start screen doors": 1, "left screen left": odds.stuck[0].share });
});

test("players take the results that comments assume, and the answer says so", async () => {
  const { odds } = await simulated(
    `screen puzzle():
    text "Only a person can solve this"
label start:
    # forkline: assume return True
    # forkline: assume return False
    call screen puzzle
    if _return:
        jump won
    return
label won:
    return
`,
    400,
  );
  expectNear(sharesOf(odds), { won: 0.5, start: 0.5 });
  expect(describeRuns(odds)).toContain("For 100% of them, the route rests on an assumption.");
});

test("it can be stopped, and gives the runs so far", async () => {
  const { interpreter, flow } = (await playing(PLAIN)).session;
  const task = simulate(interpreter, flow, { runs: 1000, seed: 0 });
  expect([task.next().value, task.next().value]).toEqual([1, 2]);
  expect(task.next(true)).toMatchObject({ done: true, value: { runs: 2 } });
});

test("a spread has bars of equal width, and a share is never rounded to nobody", () => {
  const { bars, median, mean } = spreadOf(
    new Counts([
      [-1, 3],
      [47, 1],
    ]),
  );
  expect([median, mean, bars.length]).toEqual([-1, 11, 17]);
  expect([bars[0], bars.at(-1)]).toEqual([
    { from: -1, to: 1, share: 0.75 },
    { from: 47, to: 47, share: 0.25 },
  ]);
  expect([0, 0.0001, 0.034, 0.5, 0.996, 0.9999, 1].map(formatShare).join(" ")).toBe(
    "0% <0.1% 3.4% 50% 99.6% >99.9% 100%",
  );
});
