import { expect, test } from "vitest";
import { playing } from "../support/runtime.ts";

test("Python finds the scripts among the game's files, and may use a namespace that the preview lacks", async () => {
  const game = await playing(`default director.enable = False
label start:
    $ director.state.show_director = False
    $ first = open(config.gamedir + "/script.rpy").read(7)
    "[first]"
`);
  expect(game.event.what).toBe("default");
});

test("Python that the engine accepts loads: early imports of stores, old modules, late globals, requests", async () => {
  const game = await playing(
    `init -5 python:
    import store.tides as tides
    import Charts, oldfinder, oldfinder_made, os, requests
    def count(up):
        if up:
            global level
            level = 1
        else:
            global level
    class Blink(renpy.display.layout.DynamicDisplayable):
        pass
    try:
        requests.get("no address")
    except requests.exceptions.RequestException:
        online = False
init python in tides:
    high = 7
label start:
    $ count(True)
    "[tides.high] [Charts.SCALE] [oldfinder_made.OK] [level] [online] [os.listdir(config.gamedir + '/images')]"
`,
    {
      "python-packages/charts/__init__.py": "SCALE = 2",
      "oldfinder.py": `import sys, types
class Finder:
    def find_module(self, name, path=None):
        return self if name == "oldfinder_made" else None
    def load_module(self, name):
        return sys.modules.setdefault(name, type("Made", (types.ModuleType,), {"OK": True})(name))
sys.meta_path.append(Finder())`,
      "images/a.png": "",
    },
  );
  expect([game.event.what, game.notices]).toEqual([
    "7 2 True 1 False ['a.png']",
    ["The preview does not support the network."],
  ]);
});

test("a Ren'Py 6 theme's colours reach its buttons, and a game's own image manipulator shows its source", async () => {
  const game = await playing(
    `init python:
    theme.marker(widget="#f00", widget_text="#00f")
    class Fit(im.ImageBase):
        def __init__(self, name):
            super(Fit, self).__init__(im.image(name), 80, 60)
image sea = Fit("sea.png")
screen own():
    textbutton "A" action Return()
label start:
    show sea
    call screen own
`,
    { "sea.png": "" },
  );
  expect(game.shapes("canvas")[0].strokes.at(-1).color).toBe("#ff0000");
  expect(game.shapes("button")[0].idle.child.color).toBe("#0000ff");
  expect(game.shapes("image")).toMatchObject([{ path: "sea.png" }]);
});
