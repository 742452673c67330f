import { expect, test } from "vitest";
import { explain, onStageAt, valuesAt } from "../../../analysis/index.ts";
import { finish } from "../../support/runtime.ts";
import { projectOf } from "../../support/scripts.ts";
import { dedent, problemsOf } from "../checks/support.ts";
import { gameOf } from "./game.ts";

const DATES = dedent(`
  default love = 0
  default letter = False
  define DEBUG = False
  label start:
      menu:
          "Write to {b}her{/b}":
              $ letter = True
          "Visit":
              $ love += 2
      menu:
          "Dance":
              $ love += 3
          "Sulk":
              $ love -= 1
  label finale:
      if DEBUG:
          "Testing."
      if love >= 4 and letter:
          if love > 100:
              "Too much."
          jump vow
      elif love >= 5:
          jump wedding
      return
  label vow:
      "I do."
      return
  label wedding:
      return
`);

const why = (script: string, label: string) => {
  const game = gameOf(script);
  return finish(explain(game, game.label(label)));
};

const proved = async (script: string) =>
  (await problemsOf(projectOf(script).live))
    .filter(({ code }) => /^(impossible|broken)-/.test(code))
    .map(({ line, severity, message }) => `${line} ${severity}: ${message}`);

test("an ending behind a score says the best that a player can do, and which choices help", () => {
  const { isImpossible, gates } = why(DATES, "vow");
  expect(isImpossible).toBe(true);
  expect(gates).toMatchObject([
    {
      line: 18,
      condition: "love >= 4 and letter",
      reason: "Needs `love >= 4`; with `letter`, `love` is at most 3.",
    },
  ]);
  expect(gates[0].shortfalls[0].helps.map(({ line, choice }) => [line, choice])).toEqual([
    [9, "Visit"],
    [12, "Dance"],
  ]);
});

test("an ending that can be reached has a plan, and lists the conditions on the way", () => {
  const { isImpossible, plans, gates } = why(DATES, "wedding");
  expect(isImpossible).toBe(false);
  expect(plans[0].map(({ choice }) => choice)).toEqual([1, 0]);
  expect(gates.map(({ condition, needs }) => [condition, needs])).toEqual([
    ["love >= 4 and letter", false],
    ["love >= 5", true],
  ]);
});

test.each([
  ["love < -1", "`love` is at least -1"],
  ["love == 4", "`love` is -1, 1, 3 or 5"],
  ["letter and love > 3", "with `letter`, `love` is at most 3"],
  ["letter is None", "`letter` is False or True"],
])("%s is never met, since %s", (condition, best) => {
  const { gates } = why(DATES.replace("love >= 4 and letter", condition), "vow");
  expect(gates[0].shortfalls.map((one) => one.best)).toEqual([best]);
});

test("a line knows what each variable can hold there", () => {
  const game = gameOf(DATES);
  const at = (target) => finish(valuesAt(game, target)).map(({ name, text }) => `${name}: ${text}`);
  expect(at(game.label("finale"))).toEqual(["letter: False or True", "love: -1, 1, 3 or 5"]);
  expect(at(game.line("jump wedding"))).toEqual(["letter: False", "love: 5"]);
  expect(at(game.line('"I do."'))).toEqual([]);
});

test("check names the branch and the ending, but not what a constant or that branch shuts off", async () => {
  const reason = "Needs `love >= 4`; with `letter`, `love` is at most 3.";
  expect(await proved(DATES)).toEqual([
    `18 warning: No player can take this branch. ${reason}`,
    `25 warning: No player can reach the ending vow. ${reason}`,
  ]);
});

test("check finds a choice that is never offered, and a branch that an earlier one hides", async () => {
  const script = dedent(`
    default coins = 5
    label start:
        menu:
            "Buy" if coins > 9:
                pass
            "Work":
                $ coins += 1
        if coins > 1:
            pass
        elif coins > 3:
            pass
        else:
            pass
  `);
  const hidden = "Needs `coins > 1` to be false, and it never is here.";
  expect(await proved(script)).toEqual([
    "4 warning: No player is ever offered this choice. Needs `coins > 9`; `coins` is always 5 here.",
    `10 warning: No player can take this branch. ${hidden}`,
    `12 hint: No player can take this branch. ${hidden}`,
  ]);
});

test("check gives the choices that break a pinned fact, and passes one that holds", async () => {
  const pinned = (fact) => DATES.replace("    if DEBUG:", `    # forkline: always ${fact}\n$&`);
  expect((await proved(pinned("love >= 0")))[0]).toBe(
    "16 warning: `love >= 0` is false for a player who picks “Write to her”, “Sulk”.",
  );
  expect((await proved(pinned("love >= -1"))).join()).not.toContain("is false for");
});

const LOCKED = dedent(`
  default key = False
  default bag = []
  DECLARATIONS
  label start:
      STATEMENT
  label door:
      "A door."
      if key or "pick" in bag:
          jump inside
      return
  label inside:
      return
`);
const locked = (statement: string, declarations = "") =>
  LOCKED.replace("STATEMENT", statement).replace("DECLARATIONS", declarations);
const screen = (action) => `screen hud():\n    textbutton "Go" action ${action}`;
const python = (...lines) => ["init python:", ...lines].join("\n    ");
const UNLOCK = ["def unlock(*args, **more):", "    store.key = True"];

test.each([
  ["no key", "pass", ""],
  ["a screen that does something else", "show screen hud", screen('SetVariable("other", True)')],
  ["a function that is never called", "pass", python(...UNLOCK)],
  ["something else in the bag", '$ bag.append("rope")', ""],
])("a door with %s is proved shut", (_, statement, declarations) => {
  expect(why(locked(statement, declarations), "inside").isImpossible).toBe(true);
});

test.each([
  ["a shown screen's button", "show screen hud", screen('SetVariable("key", True)')],
  ["a called screen's button", "call screen hud", screen('[ToggleVariable("key"), Return()]')],
  ["a field of the store", "show screen hud", screen('SetField(store, "key", True)')],
  ["a button that jumps", "show screen hud", screen('Jump("inside")')],
  ["a button that fills the bag", "show screen hud", screen('AddToSet(bag, "pick")')],
  ["a method as an action", "show screen hud", screen('Function(bag.append, "pick")')],
  ["a title-screen entry", "pass", screen('Start("inside")').replace("hud", "main_menu")],
  ["a replay", "pass", screen('Replay("inside")').replace("hud", "gallery")],
  ["a replay's scope", "pass", screen('Replay("door", scope=dict(key=True))')],
  [
    "a Start in mid-game",
    "pass\n    $ key = False",
    `${screen('Start("door")')}\nlabel splashscreen:\n    $ key = True\n    show screen hud\n    pause\n    $ key = False\n    return`,
  ],
  [
    "a link that shows a screen",
    '"{a=show:hud}Go{/a}"',
    `${screen('SetVariable("key", True)')}\nlabel unused:\n    call screen hud\n    return`,
  ],
  ["a hyperlink", '"{a=jump:inside}In{/a}"', ""],
  ["a function", "$ unlock()", python(...UNLOCK)],
  ["a function in dialogue", '"[unlock()]"', python(...UNLOCK)],
  [
    "a character's callback",
    'e "Hi."',
    `${python(...UNLOCK)}\ndefine e = Character("E", callback=unlock)`,
  ],
  ["an engine callback", "pass", python(...UNLOCK, "config.interact_callbacks.append(unlock)")],
  ["a function in ATL", "show e at t", `${python(...UNLOCK)}\ntransform t:\n    function unlock`],
  [
    "a method",
    "$ Lock().pick()",
    python("class Lock:", "    def pick(self):", "        store.key = True"),
  ],
  ["a named store", "python in tools:\n        renpy.store.key = True", ""],
  ["a hidden block", "python hide:\n        store.key = True", ""],
  ["a computed name", '$ setattr(store, "k" + "ey", True)', ""],
  ["the store's dictionary", '$ globals()["key"] = True', ""],
  ["exec", '$ exec("key = True")', ""],
  ["another name for the bag", '$ sack = bag\n    $ sack.append("pick")', ""],
  ["a function given the bag", "$ fill(bag)", python("def fill(it):", '    it.append("pick")')],
  ["a typed word", '$ key = renpy.input("?") == "open"', ""],
  ["chance", "$ key = renpy.random.random() > 0.999", ""],
  ["an earlier playthrough", "$ key = persistent.won", ""],
  ["a label's parameter", "call go(True)", "label go(key):\n    jump door"],
  ["a computed jump", 'jump expression renpy.input("?")', ""],
  ["loading a save", "pass", "label after_load:\n    $ key = True\n    return"],
  ["the splash screen", "pass", "label splashscreen:\n    $ key = True\n    return"],
  ["an assumption", "# forkline: assume key = True\n    pause", ""],
  ["an assumption before a jump", "# forkline: assume key = True\n    jump door\n    return", ""],
  ["a translation", '"Hi." id hi', "translate french hi:\n    $ key = True"],
])("%s can open it, so it is not called impossible", (_, statement, declarations) => {
  expect(why(locked(statement, declarations), "inside").isImpossible).toBe(false);
});

test("nothing is proved of a game with Python files of its own", () => {
  const game = gameOf(locked("pass"), ["python-packages/cheat.py"]);
  expect(finish(explain(game, game.label("inside")))).toMatchObject({
    isImpossible: false,
    hidden: { reason: "files that may hold code of their own" },
  });
});

test("a line knows who is on stage on every way to it, and who only on some", () => {
  const game = gameOf(
    dedent(`
      default rich = False
      label start:
          show old
          scene bg park
          show ada calm
          show bo
          show rain onlayer overlay
          if rich:
              show butler
          menu:
              "Joke":
                  show ada happy
                  hide bo
              "Wait":
                  call visit
          "Here."
          show later
          $ renpy.show("ghost")
          "There."
          return
      label visit:
          show dog as cy
          return
    `),
  );
  expect(onStageAt(game, game.line('"Here."'))).toEqual({
    isUncertain: false,
    images: [
      { tag: "ada", names: ["ada calm", "ada happy"], isAlways: true },
      { tag: "bg", names: ["bg park"], isAlways: true },
      { tag: "bo", names: ["bo"], isAlways: false },
      { tag: "cy", names: ["dog"], isAlways: false },
    ],
  });
  expect(onStageAt(game, game.line('"There."')).isUncertain).toBe(true);
});
