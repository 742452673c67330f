import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  exportScripts,
  moveFile,
  renameImage,
  renameLabel,
  renameName,
} from "../../codegen/index.ts";
import { symbolsOf } from "../../graph-model/index.ts";
import { nameUses } from "../../language/index.ts";
import { gameFolder } from "../support/games.ts";
import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef, STORIES } from "../support/programs.ts";
import { projectOf, scriptsIn } from "../support/scripts.ts";

/** In a script, «old» marks what has to change. Everything else has to stay. */
function renames(marked, command, replacement, assets = []) {
  const { run, text } = projectOf(marked.replace(/[«»]/g, ""), assets);
  const { doubtful } = run(command);
  expect(text()).toBe(
    marked.replace(/«(.*?)»/g, (_, old) =>
      typeof replacement === "string" ? replacement : replacement[old],
    ),
  );
  return doubtful.map((use) => use.text);
}

describe("renaming a label", () => {
  test("changes jumps, calls, screens, Python and links, and leaves prose alone", () => {
    const script = `screen map:
    textbutton "park" action [Jump("«park»"), Call(label='«park»'), Function(renpy.jump, "«park»"), Jump("parking")]
label start:
    "The park is {a=jump:«park»}here{/a}."  # park
    call «park»(1) from _call_park
    $ renpy.call("«park».bench")
    $ park = "park"
    jump expression "«park»"
    jump expression "par" + letter
    jump «park».bench
label «park»(x=0):
    jump .bench
label .bench:
    return
`;
    const doubtful = renames(script, (draft) => renameLabel(draft, "park", "garden"), "garden");
    expect(doubtful).toEqual([
      expect.stringContaining("textbutton"),
      '$ park = "park"',
      'jump expression "par" + letter',
    ]);
  });

  test("a local label keeps its scope, and its namesake in another scope stays", () => {
    const script = `label a:\n    jump .«end»\nlabel .«end»:\n    jump b.end\nlabel b:\n    jump a.«end»\nlabel .end:\n    jump .end\n`;
    renames(script, (draft) => renameLabel(draft, "a.end", "close"), "close");
  });

  test.each([
    ["start", "begin", /begins at start/],
    ["other", "start", /already a label/],
    ["other", "two words", /letters, digits/],
    ["absent", "here", /no label/],
  ])("%s to %s is refused", (old, name, message) => {
    const { run } = projectOf("label start:\n    return\nlabel other:\n    return\n");
    expect(() => run((draft) => renameLabel(draft, old, name))).toThrow(message);
  });
});

describe("renaming a variable", () => {
  const rename = (old) => (draft) => renameName(draft, old, "renamed");

  test("changes script, text and Python, but no attribute, keyword, local or word", () => {
    const script = `default «size» = 0
image big = ConditionSwitch("«size» > 2", "size.png", "True", Text("a", size=«size»))
init python:
    def grow():
        global «size»
        «size» += 1
    def shadow(size):
        return size + store.«size»
    def local():
        for size in range(3):
            print(size)
    class Box:
        size = 1
        def more(self):
            return self.size + «size»
init python in other:
    size = 5
label start:
    "The size is [«size»], [«size»:.2f], %(«size»)s, not [[size] or [box.size]."
    $ note = f"{«size»} size"  # size
    show size at Transform(zoom=«size») as size zorder «size»
    pause «size»
    call size(«size»=«size»)
    call plain(size=«size»)
    menu:
        set «size»
        "size" if «size» > 1:
            $ «size», b = 1, "size"
    if not «size»:
        jump size
    elif («size» +
          «size»):
        return «size»
label size(«size»=1):
    return
`;
    expect(renames(script, rename("size"), "renamed")).toEqual(['$ size, b = 1, "size"']);
  });

  test("tells a screen's properties and its own variables from the store's", () => {
    const script = `default «value» = 0
screen a:
    bar value «value» range 10
    text "[«value»]" size «value» + 1
    if «value»:
        bar:
            value VariableValue("«value»", 10)
        textbutton "Up" action [SetVariable("«value»", «value» + 1), SetField(store, "«value»", 2), SetField(box, "value", 1)]
screen b(value):
    text "[value]" size value
screen c:
    default value = 1
    textbutton "[value]" action [SetScreenVariable("value", 2), ToggleVariable("«value»")]
transform slide:
    linear «value» xalign «value»
`;
    expect(renames(script, rename("value"), "renamed")).toEqual([]);
  });

  test("reaches into a _ren.py file", () => {
    const python = (name) =>
      `gold = 0  # for editors only\n"""renpy\ninit python:\n"""\ndef pay():\n    store.${name} -= ${name} // 2`;
    const { run, text } = projectOf({
      "script.rpy": "default gold = 1\n",
      "shop_ren.py": python("gold"),
    });
    run(rename("gold"));
    expect([text(), text("shop_ren.py")]).toEqual(["default renamed = 1\n", python("renamed")]);
  });

  test("a persistent one keeps its owner", () => {
    const script = `default persistent.«seen» = False\nlabel start:\n    $ seen = persistent.«seen»\n    $ SetField(persistent, "«seen»", 1)\n`;
    renames(script, rename("persistent.seen"), "renamed");
  });

  test("a name that something already reads is refused", () => {
    const { run } = projectOf("default a = 1\ninit python:\n    def b():\n        pass\n");
    expect(() => run((draft) => renameName(draft, "a", "b"))).toThrow(
      /already in use, in script.rpy on line 3/,
    );
  });

  test("its uses say where it is set and where it is read", () => {
    const { live } = projectOf(
      'default a = []\nlabel start:\n    $ a += [1]\n    $ a.append(2)\n    $ b = a == 1\n    "[a]"\n',
    );
    expect(nameUses(live.story, "a").map(({ line, role }) => `${line} ${role}`)).toEqual([
      "1 defines",
      "3 sets",
      "4 sets",
      "5 reads",
      "6 reads",
    ]);
  });
});

test("renaming a character changes speakers, but no image, attribute or word", () => {
  const script = `define «e» = Character("e", image="e")\nlabel start:\n    show e e\n    «e» e "e [«e»]"\n    $ «e»("Hi")\n    menu:\n        «e» "Well?"\n        "e":\n            pass\n`;
  renames(script, (draft) => renameName(draft, "e", "eve"), "eve");
  renames(
    `define character.«e» = Character("E")\ndefault e = 1\nlabel start:\n    «e» "[e]"\n`,
    (draft) => renameName(draft, "e", "eve"),
    "eve",
  );
});

describe("renaming an image", () => {
  test("changes what shows it, and the speaker's attributes", () => {
    const script = `define e = Character("E", image="eve")
image «eve happy» = "a.png"
image eve sad = "b.png"
image blink:
    "«eve happy»"
screen s:
    add "«eve happy»"
label start:
    show «eve happy» at left
    e «happy» "eve happy {image=«eve happy»}"
    e sad @ «happy» "Oh."
    hide eve
    $ mood = "eve happy"
`;
    const names = { "eve happy": "eve glad", happy: "glad" };
    expect(renames(script, (draft) => renameImage(draft, "eve happy", "eve glad"), names)).toEqual([
      '$ mood = "eve happy"',
    ]);
  });

  test("a tag follows only when no other image has it", () => {
    const script = `image «cat idle» = "a.png"\nlabel start:\n    show «cat idle»\n    show dog behind «cat»\n    hide «cat»\n`;
    const rename = (draft) => renameImage(draft, "cat idle", "lynx idle");
    const names = { "cat idle": "lynx idle", cat: "lynx" };
    renames(script, rename, names);
    expect(
      renames(script.replaceAll("«cat»", "cat"), rename, names, ["images/cat sad.png"]),
    ).toHaveLength(2);
  });

  test("one that is named after its file gets an image statement, unless the file moves", () => {
    const script = "label start:\n    scene «bg a»\n";
    const { run, text } = projectOf(script.replace(/[«»]/g, ""), ["images/BG a.png"]);
    run((draft) => renameImage(draft, "bg a", "bg b"));
    expect(text()).toBe('image bg b = "images/BG a.png"\n\nlabel start:\n    scene bg b\n');
    const moving = projectOf(script.replace(/[«»]/g, ""), ["images/town/BG a@2.png"]);
    moving.run((draft) => renameImage(draft, "bg a", "bg b", { renameFile: true }));
    expect([moving.text(), ...moving.project.assetPaths()]).toEqual([
      "label start:\n    scene bg b\n",
      "images/town/bg b@2.png",
    ]);
  });
});

test("renaming a file changes each way of naming it", () => {
  const script = `label start:\n    play music "«audio/a.ogg»"\n    play music "<from 2>«a.ogg»"\n    play sound «a» fadein 1\n    "audio/a.ogg"\n`;
  const names = { "audio/a.ogg": "audio/b.ogg", "a.ogg": "audio/b.ogg", a: '"audio/b.ogg"' };
  renames(script, (draft) => moveFile(draft, "audio/a.ogg", "audio/b.ogg"), names, ["audio/a.ogg"]);
});

test.skipIf(!hasEngine)(
  `the real engine plays a story the same after all its names change (${NEEDS_ENGINE})`,
  async () => {
    const folder = join(STORIES, "text");
    const { live, project, run } = projectOf(scriptsIn(join(folder, "game")));
    const { characters, variables } = symbolsOf(live.story);
    const names = [...characters.keys(), ...variables.keys()].filter(
      (name) => !/^(config\.|narrator$)/.test(name),
    );
    const changed = names.map(
      (name, at) => run((draft) => renameName(draft, name, `name_${at}`)).changed,
    );
    expect(changed.filter((count) => count > 1).length).toBeGreaterThan(4);
    const renamed = gameFolder(Object.fromEntries(exportScripts(project)), folder);
    const [before, after] = await Promise.all(
      [folder, renamed].map(async (game) => jsonLines((await renpyRef("play", game)).stdout)),
    );
    expect(before.at(-1)).toMatchObject({ reason: "return" });
    expect(after).toEqual(before);
  },
);
