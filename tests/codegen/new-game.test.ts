import { PNG } from "pngjs";
import { expect, test } from "vitest";
import {
  GAME_LANGUAGES,
  GAME_LOOKS,
  GAME_SHAPES,
  gameSetting,
  lookSample,
  newGame,
  setGameSetting,
} from "../../codegen/index.ts";
import { problemsOf } from "../analysis/checks/support.ts";
import { projectOf } from "../support/scripts.ts";

const size = { width: 640, height: 360 };

async function opened(options) {
  const files = Object.entries(await newGame({ title: "Owl", size, ...options }));
  const scripts = files.filter(([path]) => path.endsWith(".rpy"));
  const assets = files.map(([path]) => path).filter((path) => !path.endsWith(".rpy"));
  return projectOf(Object.fromEntries(scripts), assets);
}

test.each(Object.keys(GAME_SHAPES))("a %s game has no problem, not even a hint", async (shape) => {
  expect(await problemsOf((await opened({ shape })).live)).toEqual([]);
});

test.each(Object.entries(GAME_LANGUAGES))(
  "a game in %s has all its words, and a warning exactly if it needs a font",
  async (language, { font }) => {
    const problems = await problemsOf((await opened({ language })).live);
    expect([...new Set(problems.map(({ code }) => code))]).toEqual(font ? ["missing-glyph"] : []);
    if (font) expect(problems[0].message).toContain(font);
  },
);

test("the pictures are sound PNG files, and the background has the game's size", async () => {
  const files = await newGame({ title: "Owl", size: { width: 405, height: 721 }, look: "neon" });
  const read = (path: string) => PNG.sync.read(Buffer.from(files[path]));
  expect(read("images/bg landscape.png")).toMatchObject({ width: 405, height: 721 });
  const { data, width } = read("gui/rounded.png");
  expect([data[3], data[(width / 2) * 4 + 3]]).toEqual([0, 255]);
});

function contrast(...colors: string[]) {
  const [darker, lighter] = colors
    .map((color) => {
      const [red, green, blue] = [1, 3, 5]
        .map((at) => Number.parseInt(color.slice(at, at + 2), 16) / 255)
        .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    })
    .sort((a, b) => a - b);
  return lighter / darker;
}

test.each(GAME_LOOKS)("the text of %s has the contrast that WCAG asks for", async (name) => {
  const { panel, text, muted, accent } = await lookSample(name, { width: 8, height: 8 });
  for (const color of [text, muted, accent]) expect(contrast(color, panel)).toBeGreaterThan(4.5);
});

test("a setting is changed in its own manner, and nothing else on its line is", () => {
  const game = projectOf({
    "gui.rpy": [
      "define gui.accent_color = u'#c60'  # Warm",
      "define gui.textbox_yalign = 1.0",
      "define gui.show_name = True",
      "define gui.text_size = gui.scale(22)",
      "",
    ].join("\n"),
    "script.rpy": "label start:\n    return\n",
    "tl/x/gui.rpy": 'translate x python:\n    gui.text_font = "x.ttf"\n',
  });
  game.run((draft) => {
    setGameSetting(draft, "gui.accent_color", "#112233");
    setGameSetting(draft, "gui.textbox_yalign", 0);
    setGameSetting(draft, "gui.show_name", false);
    setGameSetting(draft, "config.version", '2 "b"');
  });
  expect(game.text("gui.rpy").split("\n").slice(0, 3)).toEqual([
    "define gui.accent_color = '#112233'  # Warm",
    "define gui.textbox_yalign = 0.0",
    "define gui.show_name = False",
  ]);
  expect(gameSetting(game.live.story, "config.version")?.plain).toBe('2 "b"');
  expect(gameSetting(game.live.story, "gui.text_font")).toBeUndefined();
  expect(() => game.run((draft) => setGameSetting(draft, "gui.text_size", 30))).toThrow(/Python/);
});
