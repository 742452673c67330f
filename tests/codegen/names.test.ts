import { describe, expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { symbolsOf } from "../../graph-model/index.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT = `define e = Character("Eileen")
default trust = 0
default persistent.seen = False
init python:
    import math
    def roll():
        return 4
label start:
    e "Hello."
label park:
    return
`;

describe("a generated name", () => {
  test.each(["Director", "Narrator", "List", "Max", "Math", "Roll", "Scene", "If"])(
    "for a character called %s takes no name that has a meaning",
    (shownName) => {
      const name = projectOf(SCRIPT).run((draft) => edit.addCharacter(draft, { shownName }));
      expect(name).toBe(`${shownName.toLowerCase()}_2`);
    },
  );

  test("for a pasted speaker is free too", () => {
    const { live, run, text } = projectOf(SCRIPT);
    const { section, ports } = live.flow.labels.get("start");
    run((draft) =>
      edit.pasteDialogue(draft, edit.slotAfter(section, ports[0].lines[0]), "Director: Cut!\nOh."),
    );
    expect(text()).toContain('define director_2 = Character(_("Director"))');
    expect(text()).toContain('director_2 "Cut!"');
  });
});

describe("a typed name", () => {
  test.each(["director", "config", "len", "str", "dissolve", "Jump", "ｌｅｎ", "class"])(
    "cannot be %s",
    (name) => {
      const { run, text } = projectOf(SCRIPT);
      for (const command of [
        (draft) => edit.addVariable(draft, name, "0"),
        (draft) => edit.renameName(draft, "trust", name),
        (draft) => edit.renameName(draft, "e", name),
      ])
        expect(() => run(command)).toThrow(`keeps the word "${name}"`);
      expect(text()).toBe(SCRIPT);
    },
  );

  test("cannot be that of a function or an import", () => {
    const { run } = projectOf(SCRIPT);
    expect(() => run((draft) => edit.addVariable(draft, "roll", "0"))).toThrow("on line 6");
    expect(() => run((draft) => edit.addVariable(draft, "math", "0"))).toThrow("already in use");
  });

  test("can be one of the engine's in another store", () => {
    const { run, text } = projectOf(SCRIPT);
    run((draft) => edit.renameName(draft, "persistent.seen", "director"));
    expect(text()).toContain("default persistent.director = False");
  });

  test("of a label cannot be one that the engine runs", () => {
    const { run } = projectOf(SCRIPT);
    expect(() => run((draft) => edit.renameLabel(draft, "park", "quit"))).toThrow("by itself");
  });
});

test.each([
  ['Character("A", nvl)', { nvl: false }, 'Character("A", adv)'],
  ['Character("A", **style_of_a)', { nvl: true }, 'Character("A", **style_of_a, kind=nvl)'],
  ['DynamicCharacter("hero")', { shownName: "Ann" }, 'Character("Ann")'],
  ['Character("hero", dynamic=True)', { shownName: "Ann" }, 'Character("Ann")'],
])("editing %s leaves a call that the engine takes", (old, traits, expected) => {
  const { live, run, text } = projectOf(`define a = ${old}\n`);
  run((draft) => edit.setCharacter(draft, symbolsOf(live.story).characters.get("a"), traits));
  expect(text()).toBe(`define a = ${expected}\n`);
});

describe("the game's title", () => {
  test("changes where it is set, and stays marked for translation", () => {
    const { live, run, text } = projectOf('define config.name = _("Old")\n');
    expect(edit.gameTitle(live.story)).toBe("Old");
    run((draft) => edit.setGameTitle(draft, 'The "New"'));
    expect(edit.gameTitle(live.story)).toBe('The "New"');
    expect(text()).toMatch(/^define config.name = _\(.*\)\n$/);
  });

  test("is added to a game that has none", () => {
    const { live, run } = projectOf(SCRIPT);
    run((draft) => edit.setGameTitle(draft, "Harbor"));
    expect(edit.gameTitle(live.story)).toBe("Harbor");
  });

  test("is left alone if Python works it out", () => {
    const { live, run } = projectOf('define config.name = "A" + suffix\n');
    expect(edit.gameTitle(live.story)).toBeNull();
    expect(() => run((draft) => edit.setGameTitle(draft, "B"))).toThrow("Python works out");
  });
});

test("a new default joins the file that has most of them, outside their init block", () => {
  const variables = "init 998:\n    default coins = 0\n    default day = 1\n";
  const { run, text } = projectOf({
    "a_variables.rpy": variables,
    "script.rpy": "label start:\n    return\n",
    "timer.rpy": "default timeout = 5\n",
  });
  run((draft) => edit.addVariable(draft, "trust", "0"));
  expect(text("a_variables.rpy")).toMatch(/default day = 1\n+default trust = 0\n$/);
});
