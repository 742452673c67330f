import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type SiteManifest, siteFiles } from "../../codegen/index.ts";
import { inMemory, lex, readScripts } from "../../importer/index.ts";
import { STORIES } from "../support/programs.ts";
import { rpaOf } from "../support/rpa.ts";
import { scriptsIn } from "../support/scripts.ts";

const PLAYER = { page: "<title>A game</title>", files: new Map(), python: {} };

async function siteOf(scripts: Record<string, string>, others: Record<string, Uint8Array> = {}) {
  const assets = Object.entries(others).map(([path, bytes]) => ({
    path,
    read: async () => bytes,
    open: async () => inMemory(bytes),
  }));
  const story = readScripts(Object.entries(scripts));
  const files = new Map<string, string>();
  for await (const [path, bytes] of await siteFiles({ name: "folder", story, assets }, PLAYER))
    files.set(path, Buffer.from(bytes).toString());
  const manifest: SiteManifest = JSON.parse(files.get("game.json"));
  const texts = manifest.scripts.map(([path, sections]) => [
    path,
    sections.map(({ text }) => text).join(""),
  ]);
  return { files, manifest, scripts: Object.fromEntries(texts) };
}

test("comments are left out, and every line keeps its number", async () => {
  const { scripts } = await siteOf({
    "script.rpy": `# A plan
define colours = [ # a note
    "#fff",
]
label start: # another
    # Conflict: an older line
    """
    # Spoken.
    """
    "Number #1."  # last`,
    "code_ren.py": '# Before\n"""renpy\ninit python:\n"""\nx = 1 # one\n',
  });
  expect(scripts["script.rpy"].replace(/ +$/gm, "")).toBe(`
define colours = [
    "#fff",
]
label start:

    """
    # Spoken.
    """
    "Number #1."`);
  expect(scripts["code_ren.rpy"]).toBe("\n\ninit python:\n\n    x = 1\n");
});

test.each(readdirSync(STORIES, { withFileTypes: true }).filter((one) => one.isDirectory()))(
  "the story $name has the same logical lines in its site",
  async ({ name }) => {
    const found = Object.entries(
      scriptsIn(join(STORIES, name, "game"), (path) => path.endsWith(".rpy")),
    );
    const given = found.map(([path, bytes]) => [path, Buffer.from(bytes).toString()]);
    const linesOf = (text: string) =>
      lex(text).lines.map(({ line, indent, text }) => [line, indent, text]);
    const { scripts } = await siteOf(Object.fromEntries(given));
    for (const [path, text] of given) expect(linesOf(scripts[path] ?? "")).toEqual(linesOf(text));
  },
);

test("a label's section keeps its name when another is added before it", async () => {
  const idOfLast = async (text: string) =>
    (await siteOf({ "script.rpy": text })).manifest.scripts[0][1].at(-1).id;
  const last = 'label cave:\n    "Dark."\n';
  expect(await idOfLast(`label start:\n    "Hi."\n${last}`)).toBe(await idOfLast(last));
});

test("files get plain names, archives are unpacked, and backups stay behind", async () => {
  const bytes = (text: string) => Buffer.from(text);
  const { files, manifest } = await siteOf(
    { "script.rpy": "label start:\n    return\n" },
    {
      "images/夜 #1 50%.PNG": bytes("night"),
      "page.php": bytes("code"),
      "script.rpy.bak": bytes("# old"),
      "script.rpy~": bytes("# old"),
      "data.rpa": rpaOf({ "a.ogg": "sound", "script.rpy": "# packed" }),
    },
  );
  expect(manifest.files.map(([path, { address }]) => [path, files.get(address)])).toEqual([
    ["images/夜 #1 50%.PNG", "night"],
    ["page.php", "code"],
    ["a.ogg", "sound"],
  ]);
  for (const [, { address }] of manifest.files)
    expect(address).toMatch(/^files\/[a-z\d-]+\.(png|bin|ogg)$/);
});

test("the title is text, and is the folder's name if the script has none", async () => {
  const titled = await siteOf({
    "script.rpy": 'define config.name = _("{b}</title>$& R&D{/b}")\n',
  });
  expect(titled.files.get("index.html")).toBe("<title>&lt;/title&gt;$&amp; R&amp;D</title>");
  expect((await siteOf({ "script.rpy": "label start:\n    return\n" })).manifest.title).toBe(
    "folder",
  );
});
