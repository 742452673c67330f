// Holds the API table against the Python layer, so that the manual's page made from it is true.
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import {
  listedName,
  listedNames,
  namesInRow,
  previewOf,
  SUPPORT_ROWS,
  supportRowOf,
} from "../../graph-model/index.ts";
import { playing } from "../support/runtime.ts";
import { supportPage } from "../tools/support-page.ts";

const LAYER = Object.values(
  import.meta.glob<string>(
    ["../../engine-runtime/python/**/*.py", "../../engine-runtime/script/*"],
    {
      query: "?raw",
      import: "default",
      eager: true,
    },
  ),
).join("\n");

const names = listedNames().filter(
  (row) => row.kind !== "built-in" && listedName(row.name)?.kind === row.kind,
);
const isSetting = (name: string): boolean => /^(config|preferences)\./.test(name);
const isCalled = (kind: string): boolean => /^(function|class|action)$/.test(kind);
const said = async (...lines: string[]) =>
  playing(`label start:\n${lines.map((line) => `    ${line}\n`).join("")}`);

const PROBE = `
init python:
    def what_is(name):
        from engine.core.library import Inert, nothing
        try:
            value = eval(name)
        except Exception:
            return "missing"
        is_made = getattr(value, "__module__", None) == "engine.fall_backs"
        return "stand-in" if is_made or isinstance(value, Inert) or value is nothing else "code"
label start:
    $ found = " ".join(map(what_is, renpy.open_file("names.txt", "utf-8").read().split()))
    "[found]"
`;
let found: Map<string, string>;

beforeAll(async () => {
  const game = await playing(PROBE, { "names.txt": names.map(({ name }) => name).join("\n") });
  const answers = game.event.what.split(" ");
  found = new Map(names.map(({ name }, at) => [name, answers[at]]));
});

const namesWhere = (test: (row: (typeof names)[number]) => unknown): string[] =>
  names.filter(test).map(({ name }) => name);

test("each name of the support table is the engine's, and stands in one row", () => {
  const all = SUPPORT_ROWS.flatMap(namesInRow);
  expect(all.filter((name, at) => all.indexOf(name) !== at)).toEqual([]);
  const isOwner = (name: string) => names.some((row) => row.name.startsWith(`${name}.`));
  expect(all.filter((name) => !listedName(name) && !isOwner(name))).toEqual([]);
});

test("a documented name that the table says plays has code", () => {
  // A game's own gui.rpy defines the variables of `gui`.
  const lacking = namesWhere(
    ({ name, kind }) =>
      previewOf(name) === "plays" &&
      found.get(name) !== "code" &&
      !(name.startsWith("gui.") && kind === "variable"),
  );
  expect(lacking).toEqual([]);
});

test("every function of gui, NVL, layout and theme has code, or nothing to do", async () => {
  const own = names.filter(
    ({ name, kind }) => isCalled(kind) && /^(gui\.|layout\.|theme\.|nvl_|NVL)/.test(name),
  );
  expect(own.length).toBeGreaterThan(130);
  // These choose the game's own screens, which are used anyway, or a page for joysticks.
  const idle = own.map(({ name }) => name).filter((name) => found.get(name) !== "code");
  expect(idle.filter((name) => !/^layout\.(screen_|classic_joystick)/.test(name))).toEqual([]);
  const game = await said(...idle.map((name) => `$ ${name}()`), '"Done."');
  expect([game.event.what, game.notices]).toEqual(["Done.", []]);
  expect(namesWhere(({ name }) => /nvl/i.test(name) && supportRowOf(name))).toEqual([]);
});

test("a function that has code is not in the support table", () => {
  const understated = namesWhere(
    ({ name, kind }) =>
      isCalled(kind) && supportRowOf(name) && !isSetting(name) && found.get(name) === "code",
  );
  expect(understated).toEqual([]);
});

test("the Python layer reads a documented setting exactly if the table says that it plays", () => {
  const wrong = namesWhere(
    ({ name, page }) =>
      page &&
      name.startsWith("config.") &&
      new RegExp(`\\b${name}\\b`).test(LAYER) !== (previewOf(name) === "plays"),
  );
  expect(wrong).toEqual([]);
});

test("no name of any release raises", () => {
  // The engine's own loops leave the first four behind, `with` is a keyword, and the rest need
  // Steam or a browser.
  const raising = namesWhere(
    ({ name, kind, page }) =>
      found.get(name) === "missing" &&
      kind !== "method" &&
      !/^(angle|gl|gles|message)$|^renpy\.with$|^(achievement\.steam|renpy\.emscripten)\./.test(
        name,
      ) &&
      !(name.startsWith("gui.") && page),
  );
  expect(raising).toEqual([]);
});

test("what has no effect gives no notice, and what is not supported gives one that names it", async () => {
  const called = names.filter(
    ({ name, kind }) => isCalled(kind) && supportRowOf(name) && found.get(name) === "stand-in",
  );
  const game = await said(
    ...called.map(({ name, kind }) => {
      if (supportRowOf(name)?.placeholder) return `$ renpy.show("${name}", what=${name}())`;
      return kind === "action" ? `$ renpy.run(${name}())` : `$ ${name}("a", b=1)`;
    }),
    '"Done."',
  );
  expect(game.texts).toContain("Done.");
  const unsupported = called.filter(({ name }) => previewOf(name) === "not supported");
  expect(unsupported.length).toBeGreaterThan(80);
  expect(game.notices.map((message) => /([\w.]+)\.$/.exec(message)?.[1]).sort()).toEqual(
    unsupported.map(({ name }) => name).sort(),
  );
});

test("a setting that is not supported gives a notice at the line that changes it", async () => {
  const game = await playing(`define config.after_load_transition = None
define config.perspective = (1, 2, 3)
init python:
    config.gl_blend_func["mine"] = ()
    config.image_cache_size_mb = 5
label start:
    "Done."
`);
  expect(game.session.status().notices.map(({ message, spot }) => [message, spot.line])).toEqual([
    ["The preview does not support config.perspective.", 1],
    ["The preview does not support config.gl_blend_func.", 2],
  ]);
});

test.each([
  ['renpy.jmup("start")', "module 'renpy' has no attribute 'jmup'"],
  ['renpy.music.plya("a.ogg")', "module 'renpy.music' has no attribute 'plya'"],
  ['ui.textbuton("a")', "module 'ui' has no attribute 'textbuton'"],
  ["config.rolback_enabled = False", "config.rolback_enabled is not a known configuration"],
  ["preferences.text_cp", "no preference named 'text_cp'"],
  ["import renpy.nothing", "No module named 'renpy.nothing'"],
])("%s fails, as in the engine", async (code, words) => {
  const { event } = await said(`$ ${code}`, '"Done."');
  expect(event).toMatchObject({ event: "error", message: expect.stringContaining(words) });
});

test("hasattr tells the engine's names from others", async () => {
  const asked = ["anything", "jump", "get_user_age", "loadsave", "os"];
  const { event } = await said(
    `$ has = [hasattr(renpy, name) for name in ${JSON.stringify(asked)}]`,
    '$ has += [hasattr(gui, "accent_color"), hasattr(build, "nothing"), hasattr(build, "name")]',
    '"[has]"',
  );
  expect(event.what).toBe("[False, True, True, True, True, False, False, True]");
});

test("the engine's own modules are not held to the store's namespaces of the same name", async () => {
  const { event } = await said("$ renpy.audio.audio.channels, _console.console", '"Done."');
  expect(event.what).toBe("Done.");
});

test("a misspelt setting keeps the game from starting, unless the settings are unlocked", async () => {
  const rest = 'define config.mine = 1\nlabel start:\n    "[config.mine]"\n';
  const { loadError } = (await playing(rest)).session.interpreter;
  expect(loadError).toMatchObject({ event: "error", spot: { line: 0 } });
  expect((await playing(`define config.locked = False\n${rest}`)).event.what).toBe("1");
});

test("the manual's page is what `npm run support` writes", () => {
  expect(readFileSync("docs/support.md", "utf8")).toBe(supportPage());
});
