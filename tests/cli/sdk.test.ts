import { readdirSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { FORKLINE, hasEngine83, jsonLines, NEEDS_ENGINE_83, run } from "../support/programs.ts";
import { realSdk } from "../support/sdk.ts";
import { newFolder, scratchGame } from "../support/server.ts";

/** The engine itself then says what `score` is, and ends. */
const FINALE = 'label finale:\n    $ raise Exception("The score is %d" % score)\n';

const WINDING = `default score = 0
default name = ""
screen door():
    textbutton "Knock" action IncrementScore()
    textbutton "Enter" action Return(score)
screen purse():
    textbutton "Coin" action SetVariable("coin", True)
screen fuse():
    textbutton "Run" action Return("ran")
    timer 30 action Return("waited")
default coin = False
init python:
    def IncrementScore():
        return SetVariable("score", 10)
label start:
    scene black with dissolve
    menu:
        "Which?"
        "Locked" if False:
            pass
        "Leave":
            return
        "Stay":
            $ score += 1
    $ name = renpy.input("Name?")
    call screen door
    show screen purse
    "A purse."
    hide screen purse
    call screen fuse
    pause 60
    $ roll = renpy.random.randint(1, 6)
    if name == "Mara" and coin and score == 10 and roll == 2 and _return == "waited":
        $ score += roll
        jump finale
    return
${FINALE}`;

const SECOND_TIME = `default score = 0
label start:
    if persistent.cleared:
        $ score = 12
        jump finale
    "Once."
    $ persistent.cleared = True
    return
${FINALE}`;

const BY_THE_TITLE = `default score = 0
init python:
    gui.init(800, 600)
screen main_menu():
    tag menu
    vbox:
        textbutton "Start" action Start()
        textbutton "Extras" action ShowMenu("extras")
screen extras():
    tag menu
    textbutton "Side story" action Start("side_story")
label splashscreen:
    "A logo."
    return
label start:
    "The main story."
    return
label side_story:
    $ score = 12
    "Aside."
${FINALE}`;

async function inEngine(command: string, script: string, flags: string[], root?: string) {
  const sdk = await realSdk({ RENPY_SIMPLE_EXCEPTIONS: "1" }, root);
  onTestFinished(sdk.close);
  const game = scratchGame({ "script.rpy": script });
  const temporary = newFolder();
  const call = [FORKLINE, command, game, "--sdk", sdk.folder, "--json", ...flags];
  const env = { FORKLINE_DATA: newFolder(), TMPDIR: temporary };
  const { status, stdout, stderr } = await run(process.execPath, call, { env });
  expect(readdirSync(game, { recursive: true }).sort()).toEqual(["game", "game/script.rpy"]);
  expect(readdirSync(temporary).filter((name) => name.startsWith("forkline"))).toEqual([]);
  expect(status, stderr).toBe(1);
  return jsonLines(stdout);
}

async function expectTrueState(script: string, root?: string) {
  const line = script.split("\n").indexOf("label finale:") + 1;
  expect(await inEngine("run", script, ["--from", "finale"], root)).toMatchObject([
    { event: "arrival", file: "script.rpy", line, obstacle: null, differing: [] },
    { event: "problem", file: "script.rpy", line: line + 1, message: "Exception: The score is 12" },
  ]);
}

describe.skipIf(!hasEngine83)(`the real engine (${NEEDS_ENGINE_83})`, () => {
  test("follows a route of choices, words, buttons, a timer and luck, and its crash comes back", () =>
    expectTrueState(WINDING));

  test("does so in 8.0.3 too", () => expectTrueState(WINDING, ""));

  test("plays an earlier playthrough first", () => expectTrueState(SECOND_TIME));

  test("goes in by a button of the title screen", () => expectTrueState(BY_THE_TITLE));

  test("gives its lint at the lines", async () => {
    const script = 'label start:\n    show nobody\n    jump nowhere\n    "Never."\n';
    const [{ problems }] = await inEngine("lint", script, ["--fail-on", "warning"]);
    expect(problems.filter(({ file }) => file).map(({ line, message }) => [line, message])).toEqual(
      [
        [2, expect.stringContaining("'nobody' is not an image")],
        [3, expect.stringContaining("nowhere")],
        [4, "Unreachable Statements."],
      ],
    );
  });

  test("gives what it cannot parse at the line", async () => {
    expect(await inEngine("run", "label start:\n    jump\n", [])).toMatchObject([
      { code: "renpy-error", file: "script.rpy", line: 2 },
    ]);
  });
});
