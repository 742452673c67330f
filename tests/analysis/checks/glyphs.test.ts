import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ENGINE_FONT_RUNS } from "../../../analysis/checks/rules/engine-font.ts";
import { checkStory } from "../../../analysis/index.ts";
import { fontCharacters, hasCharacter } from "../../../importer/index.ts";
import { ROOT } from "../../support/programs.ts";
import { projectOf } from "../../support/scripts.ts";

const dejaVu = readFileSync(join(ROOT, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));
const NOTO = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc";
const FONTS = {
  "fonts/latin.ttf": [[32, 126]],
  "cjk.ttf": [
    [32, 126],
    [0x3000, 0x9fff],
  ],
};

async function warnings(scripts: string | Record<string, string>) {
  const assets = [...Object.keys(FONTS), "damaged.ttf"];
  const problems = await checkStory({
    story: projectOf(scripts, assets).live.story,
    assets,
    encodingProblems: [],
    measure: async () => undefined,
    listArchive: async () => undefined,
    readFont: async (path) => FONTS[path],
  });
  return problems
    .filter(({ code }) => code === "missing-glyph")
    .map(({ file, line, message }) => `${file}:${line} ${message.split(". Players")[0]}`);
}

const saying = (...lines: string[]) =>
  `label start:\n${lines.map((line) => `    "${line}"\n`).join("")}    return\n`;

test("the table of the engine's font is what the font holds", () => {
  expect(ENGINE_FONT_RUNS).toEqual(fontCharacters(dejaVu));
});

test.skipIf(!existsSync(NOTO))("a collection is read as its first font", () => {
  const runs = fontCharacters(readFileSync(NOTO));
  expect([..."夜あ한ก"].map((one) => hasCharacter(runs, one))).toEqual([true, true, true, false]);
});

test("a file that is no font, or is cut short, gives nothing", () => {
  for (const bytes of [Buffer.from("wOF2"), Buffer.alloc(0), dejaVu.subarray(0, 400)])
    expect(fontCharacters(bytes)).toBeUndefined();
});

test("the engine's font has Cyrillic and emoji, and lacks Japanese", async () => {
  expect(await warnings(saying("Привет… 🦉 [名前] {#夜}", "夜だ", "夜"))).toEqual([
    "script.rpy:3 Ren'Py's own font lacks 夜 だ, in 2 lines of this file",
  ]);
});

test("dialogue is held to its own font, and not to that of the menus", async () => {
  const fonts = 'define gui.text_font = "latin.ttf"\ndefine gui.interface_text_font = "cjk.ttf"\n';
  expect(await warnings(`${fonts}${saying("Café 夜")}screen a():\n    text "夜"\n`)).toEqual([
    "script.rpy:4 The font latin.ttf lacks é 夜",
  ]);
});

test.each([
  'define e = Character("E", what_font="cjk.ttf")',
  'define gui.text_font = FontGroup().add("cjk.ttf", 0x3000, 0x9fff).add("DejaVuSans.ttf", None, None)',
  'style default:\n    font "cjk.ttf"',
  'init python:\n    style.default.font = "damaged.ttf"',
  'define gui.text_font = "Some System Font"',
])("a font that may have the characters silences it: %s", async (declaration) => {
  expect(await warnings(`${declaration}\n${saying("夜")}`)).toEqual([]);
});

test("a translation is held to its language's font", async () => {
  const strings = (language: string) =>
    `translate ${language} strings:\n    old "A"\n    new "夜"\n`;
  const found = await warnings({
    "script.rpy": saying("A"),
    "tl/ja/all.rpy": `translate ja python:\n    gui.text_font = "cjk.ttf"\n${strings("ja")}`,
    "tl/zh/all.rpy": strings("zh"),
  });
  expect(found).toEqual([expect.stringMatching(/^tl\/zh\/all.rpy:\d Ren'Py's own font lacks 夜$/)]);
});
