import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { explore, printRoutes, readRoutes, replayRoute, savedRoute } from "../../analysis/index.ts";
import { finish, playing } from "../support/runtime.ts";

const GOAL = 'label goal:\n    "There."\n    return\n';
const TITLE = (button: string) => `screen main_menu():
    tag menu
    textbutton "Start" action Start()
    ${button}
`;

async function explored(script: string) {
  const game = await playing(script);
  const { interpreter, flow } = game.session;
  const found = finish(explore(interpreter, flow, { seed: 0, input: "Alex" }, null));
  return { game, found, interpreter, flow };
}

const BEYOND_CHOICES: [name: string, needs: object, script: string][] = [
  [
    "a card on a timer",
    { timers: 1 },
    `screen card():
    timer 2.0 action Return()
label start:
    call screen card
`,
  ],
  [
    "a countdown beside a menu",
    { timers: 1 },
    `default left = 3.0
screen countdown():
    timer 0.05 repeat True action If(left > 0, SetVariable("left", left - 0.05), [Hide("countdown"), Jump("goal")])
label start:
    show screen countdown
    menu:
        "Answer":
            return
`,
  ],
  [
    "a button that shows during a line",
    { presses: ["phone: Call"] },
    `default has_number = False
screen phone():
    textbutton "Call" action Jump("goal") sensitive has_number
label start:
    show screen phone
    "No number yet."
    hide screen phone
    $ has_number = True
    show screen phone
    "Now there is."
    return
`,
  ],
  [
    "a key",
    { presses: ["lock: the key K_x"] },
    `screen lock():
    key "K_x" action Return()
label start:
    call screen lock
`,
  ],
  [
    "words that the script compares with",
    { typed: ["open sesame", "43"] },
    `define passwords = ["open sesame"]
label start:
    $ typed = renpy.input("Word?")
    $ word = typed.strip().lower()
    if word not in passwords:
        return
    $ age = renpy.input("Age?")
    if not (age.isdigit() and int(age) > 42):
        return
`,
  ],
  [
    "a screen's text field",
    { typed: ["1234"] },
    `default code = ""
screen keypad():
    input value VariableInputValue("code")
    textbutton "OK" action Return()
label start:
    call screen keypad
    if code != "1234":
        return
`,
  ],
  [
    "a rare draw",
    { seed: expect.any(Number) },
    `label start:
    if renpy.random.randint(1, 100) != 100:
        return
`,
  ],
  [
    "a draw among the defaults",
    { seed: expect.any(Number) },
    `default weather = renpy.random.random()
label start:
    if weather > 0.2:
        return
`,
  ],
  [
    "one rare draw after another",
    { luck: expect.any(Number) },
    `label start:
${'    menu:\n        "Roll":\n            pass\n    if renpy.random.randint(1, 13) != 13:\n        return\n'.repeat(4)}`,
  ],
  [
    "two earlier playthroughs",
    { earlierPlaythroughs: 2 },
    `label start:
    menu:
        "Ada":
            $ persistent.ada = True
            return
        "Bo":
            $ persistent.bo = True
            return
        "Both" if persistent.ada and persistent.bo:
            pass
`,
  ],
  [
    "a label seen in an earlier playthrough",
    { earlierPlaythroughs: 1 },
    `label start:
    if renpy.seen_label("first"):
        jump goal
label first:
    return
`,
  ],
  [
    "a way in from the title screen that an ending unlocks",
    { titleScreen: true, earlierPlaythroughs: 1 },
    `${TITLE('textbutton "Extra" action Start("goal") sensitive bool(persistent.is_done)')}label start:
    $ persistent.is_done = True
    return
`,
  ],
  [
    "a setting on the title screen",
    { titleScreen: true },
    `${TITLE('textbutton "Unlock" action SetField(persistent, "is_open", True)')}label start:
    if not persistent.is_open:
        return
`,
  ],
  [
    "an assumption",
    { assumptions: [{ text: 'score = 9; return "won"' }] },
    `default score = 0
screen pong():
    drag:
        text "Ball"
label start:
    # forkline: assume return "lost"
    # forkline: assume score = 9; return "won"
    call screen pong
    if _return != "won" or score < 9:
        return
`,
  ],
];

test.each(BEYOND_CHOICES)(
  "a route through %s is found, saved and replayed",
  async (_, needs, script) => {
    const { game, found, interpreter, flow } = await explored(script + GOAL);
    const ending = found.endings.find(({ label }) => label === "goal");
    expect(ending?.needs).toMatchObject(needs);
    const [saved] = readRoutes("routes.json", printRoutes([savedRoute("goal", ending, "goal")]));
    expect(replayRoute(interpreter, flow, saved)).toBeNull();
    expect(game.from("goal").session.status().route).toMatchObject({ outcome: "found", needs });
    expect(game.event.what).toBe("There.");
    // An edit is played again from the bookmark, which must hold all that the route needed.
    game.edit(`${script}${GOAL.replace("There", "Here")}define changed = 1\n`);
    expect(game.event.what).toBe("Here.");
  },
);

test("a replay from the title screen is a way to a label", async () => {
  const game = await playing(
    `${TITLE('textbutton "Again" action Replay("goal", locked=False)')}label start:\n    return\n${GOAL}`,
  );
  expect(game.from("goal").session.status().route.needs).toEqual({
    titleScreen: true,
    presses: ["main_menu: Again"],
  });
  expect(game.event.what).toBe("There.");
});

describe("a search is complete only if nothing was left untried", () => {
  test.each([
    ["chance", "$ roll = renpy.random.random()"],
    ["input", '$ name = renpy.input("Name?")'],
    ["outside", "$ import datetime\n    $ hour = datetime.datetime.now().hour"],
    ["outside", "$ is_french = _preferences.language == 'french'"],
    ["playthroughs", "$ persistent.runs = (persistent.runs or 0) + 1"],
    ["unsupported", "$ renpy.display.core.no_such_function()"],
    ["controls", "call screen dial"],
    ["timers", "call screen clock"],
    ["entrances", '"See {a=jump:goal}this{/a}."'],
    [
      "playthroughs",
      'if persistent.is_in:\n        jump goal\n    $ persistent.is_in = True\n    menu:\n        "Leave":\n            $ del persistent.is_in',
    ],
    ["buttons", 'show screen bell\n    "One."\n    "Two."'],
  ])("%s: %s", async (limit, line) => {
    const { found } = await explored(`default level = 0
screen dial():
    bar value VariableValue("level", 9)
    textbutton "OK" action Return()
screen bell():
    textbutton "Ring" action SetVariable("level", 1)
screen clock():
    timer 1 action SetVariable("level", 1)
    timer 2 action Return()
label start:
    ${line}
    return
${GOAL}`);
    expect(found).toMatchObject({ complete: false, limits: [limit] });
    expect(found.unreached.at(-1)).toMatchObject({ text: "goal", verdict: "unknown" });
  });

  test("which it can be with a title screen, a quick menu, a timer and earlier playthroughs", async () => {
    const { found } = await explored(`${TITLE('textbutton "Quit" action Quit()')}screen quick():
    textbutton "Back" action Rollback()
    textbutton "Save" action ShowMenu("save")
screen card():
    timer 1 action Return()
label start:
    show screen quick
    call screen card
    "One."
    "Two."
    if persistent.is_done:
        return
    $ persistent.is_done = True
    return
${GOAL}`);
    expect(found).toMatchObject({ complete: true, unreached: [{ verdict: "impossible" }] });
    expect(found.endings.map(({ name }) => name)).toEqual(["start, line 18", "start, line 16"]);
  });
});

test("only the timer that is due first can end a screen", async () => {
  const { found } = await explored(`screen race():
    timer 5 action Jump("goal")
    timer 1 action Return()
label start:
    call screen race
    return
${GOAL}`);
  expect(found.unreached).toMatchObject([{ text: "goal" }]);
});

test("a screen that a search cannot play is named, and what rests on an assumption is listed", async () => {
  const script = `screen pong():
    drag:
        text "Ball"
label start:
    call screen pong
${GOAL}`;
  const { game, found } = await explored(script);
  expect(found).toMatchObject({ blocked: [{ screen: "pong", line: 5 }], deadEnds: [] });
  expect(game.from("goal").session.status().route).toMatchObject({
    outcome: "budget",
    blockedAt: { line: 1 },
  });
  const assumed = await explored(
    script.replace("screen pong\n", "screen pong # forkline: assume return\n"),
  );
  expect(assumed.found).toMatchObject({ blocked: [], assumed: [{ text: "goal" }] });
});

test("a timer whose action waits for a mini-game is not run again and again", async () => {
  const { interpreter, found } = await explored(`init python:
    import renpy.game as counts
    counts.builds = 0
screen sorting():
    $ counts.builds += 1
    timer 0.2 repeat True action If(False, Return())
    drag:
        text "Boot"
label start:
    call screen sorting
${GOAL}`);
  expect(found).toMatchObject({ blocked: [{ screen: "sorting" }], complete: false });
  expect(interpreter.invoke("fault_in_fact", "0 < counts.builds < 100")).toBeNull();
});

test("a way in from the title screen is played through, though the story has endless states", async () => {
  const rooms = ["a", "b", "c", "d", "e", "f"];
  const { found } = await explored(`${TITLE('textbutton "Learn" action Start("lesson")')}
default is_lesson = False
default log = []
label lesson:
    $ is_lesson = True
label start:
    menu:
${rooms.map((room) => `        "${room}":\n            $ log.append("${room}")`).join("\n")}
    if not is_lesson or len(set(log)) < 6:
        jump start
${GOAL}`);
  expect(found.endings).toMatchObject([{ label: "goal", needs: { titleScreen: true } }]);
});

test("leaving by the game's menu in the middle of a scene is no ending", async () => {
  const { found } = await explored(`screen bar():
    textbutton "Map" action ShowMenu("map")
screen map_screen():
    tag menu
    textbutton "Leave" action MainMenu(confirm=False)
    textbutton "Back" action Return()
label start:
    show screen bar
    menu:
        "On":
            hide screen bar
${GOAL}`);
  expect(found).toMatchObject({ endings: [{ label: "goal" }], errors: [] });
});

test("a route that breaks an always comment is given", async () => {
  const { found } = await explored(`default met_ada = False
label start:
    menu:
        "Library":
            $ met_ada = True
        "Park":
            pass
    # forkline: always met_ada
    "Ada waves."
    "Bye." # forkline: always met_ada in (True, False)
    return # forkline: always met_bo
`);
  expect(found.brokenFacts).toMatchObject([
    { line: 11, message: expect.stringContaining("NameError") },
    { line: 9, condition: "met_ada", choices: [1] },
  ]);
});

test("play is steered by how far a comparison is from holding", async () => {
  const day = (index: number) => `    menu:
        "A":
            $ stats["wit"] += ${index % 3 === 0 ? 2 : 0}
        "B":
            $ stats["wit"] += ${index % 3 === 1 ? 2 : -1}
        "C":
            $ stats["wit"] += ${index % 3 === 2 ? 2 : 1}
    $ log.append(stats["wit"])
`;
  const days = Array.from({ length: 20 }, (_, index) => day(index)).join("");
  const game = await playing(`default stats = {"wit": 0}
default log = []
label start:
${days}    if stats["wit"] < 40:
        return
${GOAL}`);
  expect(game.from("goal").session.status().route).toMatchObject({ outcome: "found", choices: 20 });
});

test.each([
  "for n in itertools.count():\n            pass",
  "total = sum(n for n in itertools.count())",
])("an endless loop is stopped: %s", async (loop) => {
  const game = await playing(
    `label start:\n    python:\n        import itertools\n        ${loop}\n`,
  );
  expect(game.event).toMatchObject({ event: "error", message: expect.stringContaining("loop") });
});

test("a file of routes in version 1 still replays", async () => {
  const read = (path: string) =>
    readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8");
  const { session } = await playing(read("stories/routes/game/script.rpy"));
  const [route] = readRoutes("routes.json", read("formats/routes-1.json"));
  expect(replayRoute(session.interpreter, session.flow, route)).toBeNull();
});
