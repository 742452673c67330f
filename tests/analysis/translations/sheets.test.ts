import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import {
  applyImport,
  coverageOf,
  planImport,
  readSheet,
  wholeReport,
  writeSheet,
} from "../../../analysis/index.ts";
import { exportScripts, languagesOf, renameLabel, startLanguage } from "../../../codegen/index.ts";
import { codecOf } from "../../../importer/index.ts";
import { hasEngine, THE_QUESTION } from "../../support/programs.ts";
import { projectOf, scriptsIn } from "../../support/scripts.ts";
import { reword } from "../../support/translations.ts";

const SCRIPT = `define e = Character("Eve")
default name = "Al"

screen purse():
    text _("%d coins")
    text _("Page {}")
    textbutton "Close" action Return()

label start:
    e "Hello, [name]."
    "It is {b}late{/b}; isn’t it?"
    "=1+1"
    "- Who?"
    "'@home"
    "Two\\nlines"
    menu:
        "Go":
            return
`;
const HELLO = "Hello, [name].";
const LATE = "It is {b}late{/b}; isn’t it?";

type Game = ReturnType<typeof projectOf>;
type Row = Record<string, string>;

const exported = async ({ live }: Game, format: "csv" | "xliff" = "csv", options = {}) =>
  (await writeSheet(live.story, "french", format, options)).text;
const rowsOf = async (game: Game, options = {}) =>
  parse(await exported(game, "csv", options), { bom: true, columns: true }) as Row[];
const filled = async (game: Game, cells: Row) =>
  (await rowsOf(game)).map((row) => ({
    ...row,
    translation: cells[row.source] ?? row.translation,
  }));
const csv = (rows: Row[], options = {}) => stringify(rows, { header: true, ...options });

async function take(game: Game, file: string | Uint8Array, language = "french") {
  const { story } = game.live;
  const plan = planImport(story, language, await readSheet(Buffer.from(file), story), []);
  game.run((draft) => applyImport(draft, plan));
  return plan;
}
const translate = async (game: Game, cells: Row) => take(game, csv(await filled(game, cells)));
const french = ({ live }: Game) =>
  Object.fromEntries(
    wholeReport(live.story, "french").rows.flatMap(({ original, translation }) =>
      translation ? [[original.what, translation.text]] : [],
    ),
  );

test("a language that was just started lacks every line, choice, name and interface string", async () => {
  const game = projectOf(SCRIPT);
  game.run((draft) => startLanguage(draft, "french"));
  expect(languagesOf(game.live.story)).toEqual(["french"]);
  expect(coverageOf(wholeReport(game.live.story, "french"))).toMatchObject({
    total: 11,
    missing: 11,
  });
  const rows = await rowsOf(game);
  expect(rows.find(({ source }) => source === LATE)).toMatchObject({
    speaker: "Narrator",
    scene: "start",
    before: "Eve: Hello, [name].",
    state: "missing",
  });
  expect(rows.slice(-2).map(({ source, scene }) => [source, scene])).toEqual([
    ["Eve", ""],
    ["Close", "screen purse"],
  ]);
});

test("a cell that a spreadsheet would work out stays text, both ways", async () => {
  const game = projectOf(SCRIPT);
  const cells = { "'=1+1": "=2+2", "'- Who?": "'- Qui ?", "''@home": "''@maison", Go: "'Tis +1" };
  expect((await translate(game, cells)).skipped).toEqual([]);
  expect(french(game)).toEqual({
    "=1+1": "=2+2",
    "- Who?": "- Qui ?",
    "'@home": "'@maison",
    Go: "'Tis +1",
  });
  const every = (await rowsOf(game)).flatMap(Object.values);
  expect(every.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  expect((await take(game, await exported(game))).changes).toEqual([]);
});

test("an empty cell erases nothing, and a lone % is shown", async () => {
  const game = projectOf(SCRIPT);
  await translate(game, { [HELLO]: "100% [name]", Go: "100%" });
  await translate(game, { [HELLO]: "", Go: "  " });
  expect(french(game)).toEqual({ [HELLO]: "100%% [name]", Go: "100%" });
});

test.each([
  [HELLO, "Salut [nom].", "[nom] is not a variable"],
  [HELLO, "Salut [name.nom].", "[name.nom] is not a variable"],
  [HELLO, "Salut [name", "never closed"],
  [HELLO, "Salut [name!z]", "no valid flag"],
  [HELLO, "Salut [name:d]", "format"],
  [HELLO, "[name]{/b}", "closes nothing"],
  [HELLO, "[renpy.quit()]", "would run as code"],
  [HELLO, "{a=call:start}x{/a}", "would run as code"],
  [HELLO, "%(nom)s", "not in the original"],
  [LATE, "{g}tard{/g}", "not a text tag"],
  [LATE, "{b}tard{/i}", "does not match"],
  [LATE, "{color=rouge}tard{/color}", "not a tag that Ren'Py can read"],
  [LATE, "{font=gone.ttf}tard{/font}", "no font"],
  [LATE, "#NAME?", "formula"],
  [LATE, "??? ??????", "question marks"],
  ["%d coins", "pièces", "must have %d"],
  ["Page {}", "Page {numéro}", "not in the original"],
  ["Page {}", "Page {} sur {}", "more {} than the original"],
])("%s as %s is reported, and the rest applied", async (source, cell, message) => {
  const game = projectOf(SCRIPT);
  const plan = await translate(game, { [source]: cell, Close: "Fermer" });
  expect(plan.skipped).toMatchObject([{ message: expect.stringContaining(message) }]);
  expect(french(game)).toEqual({ Close: "Fermer" });
});

test("markup that plays is taken, and a variable that is left out is pointed out", async () => {
  const cells = {
    [HELLO]: "{i}Salut{/i} [[rires] ???",
    [LATE]: "Quoi ??? {color=#f00}[name!u]{/color}",
    "Page {}": "Feuille {}",
    "%d coins": "%d pièces",
  };
  const game = projectOf(SCRIPT);
  const plan = await translate(game, cells);
  expect(french(game)).toEqual(cells);
  expect(plan.changes.flatMap(({ warning }) => warning ?? [])).toEqual(["It leaves out [name]."]);
});

describe("after the game has moved on", () => {
  test("a row whose source has changed is reported, whether or not the line kept its id", async () => {
    const game = projectOf(SCRIPT);
    await translate(game, { [HELLO]: "Salut, [name]." });
    const rows = await filled(game, { [HELLO]: "Bonjour, [name].", [LATE]: "Tard.", Go: "Aller" });
    reword(game.live, 0, "Goodbye.");
    reword(game.live, 1, "It is early.");
    const { skipped } = await take(game, csv(rows));
    expect(skipped.map(({ reason }) => reason)).toEqual(["source-changed", "line-gone"]);
    expect(french(game)).toEqual({ "Goodbye.": "Salut, [name].", Go: "Aller" });
  });

  test("rows find their lines in a renamed label", async () => {
    const game = projectOf(`${SCRIPT}label other:\n    "Far."\n    return\n`);
    const rows = await filled(game, { "Far.": "Loin." });
    game.run((draft) => renameLabel(draft, "other", "elsewhere"));
    await take(game, csv(rows));
    expect(french(game)).toEqual({ "Far.": "Loin." });
  });

  test("a row that was not edited does not undo a newer translation", async () => {
    const game = projectOf(SCRIPT);
    await translate(game, { Go: "Aller" });
    const old = await exported(game);
    await translate(game, { Go: "Partir" });
    expect((await take(game, old)).skipped).toMatchObject([{ reason: "conflict" }]);
    expect(french(game)).toEqual({ Go: "Partir" });
  });

  test("an edited row says that it replaces a newer translation", async () => {
    const game = projectOf(SCRIPT);
    await translate(game, { Close: "Clore" });
    const rows = await filled(game, { Go: "Aller", Close: "Fermer" });
    await translate(game, { Go: "Partir" });
    expect((await take(game, csv(rows))).changes).toMatchObject([
      { text: "Aller", warning: expect.stringMatching(/after this file was exported: Partir$/) },
      { text: "Fermer", warning: null },
    ]);
  });

  test("a reworded line is among the new ones until its state is set to translated", async () => {
    const game = projectOf(SCRIPT);
    await translate(game, { [HELLO]: "Salut, [name].", Go: "Aller" });
    reword(game.live, 0, "Hi, [name].");
    const done = async () => (await rowsOf(game, { onlyNew: true })).filter((r) => r.translation);
    const [row] = await done();
    expect(await done()).toMatchObject([{ source: "Hi, [name].", state: "stale" }]);
    expect((await take(game, csv([row]))).changes).toEqual([]);
    await take(game, csv([{ ...row, state: "translated" }]));
    expect(await done()).toEqual([]);
  });
});

describe("a sheet gives the same files", () => {
  const cells = {
    [HELLO]: 'Bonjour, "[name]" ; ça va ?',
    [LATE]: "Il est déjà {b}tard{/b}, n’est-ce pas ?",
    "Two\nlines": "Deux\nlignes",
    Go: "Aller à l’été",
    "'=1+1": "'=2+2",
  };
  const inCodePage = (text: string) => codecOf("windows-1252").encode(text);
  const forms: Record<string, (rows: Row[]) => string | Uint8Array> = {
    "with semicolons in a code page": (rows) => inCodePage(csv(rows, { delimiter: ";" })),
    "as Excel's Unicode text": (rows) =>
      codecOf("utf-16le").encode(`\ufeff${csv(rows, { delimiter: "\t" })}`),
    "with CRLF inside cells": (rows) => csv(rows).replaceAll("\n", "\r\n"),
    "with a title, a hint and empty rows": (rows) =>
      `sep=;\nFrench translation;;\n;;\n${csv(rows, { delimiter: ";" })};;\n\nTotal: 11;;\n`,
    "sorted, with the header among the rows": (rows) =>
      stringify([Object.keys(rows[0]), ...rows.map(Object.values)].sort().reverse()),
    "with other columns, in another order and case": (rows) =>
      csv(rows.map((r) => ({ Notes: "a, b", " Translation": r.translation, ID: r.id }))),
    "with padded cells, and accents as a Mac types them": (rows) =>
      csv(rows.map((r) => ({ ...r, translation: ` ${r.translation.normalize("NFD")} ` }))),
  };
  test.each(Object.keys(forms))("%s", async (name) => {
    const plain = projectOf(SCRIPT);
    const other = projectOf(SCRIPT);
    const rows = await filled(plain, cells);
    await take(plain, csv(rows));
    expect((await take(other, forms[name](rows))).skipped).toEqual([]);
    expect(Object.values(french(other)).sort()).toEqual(
      Object.values(cells)
        .map((cell) => cell.replace(/^'/, ""))
        .sort(),
    );
    expect(exportScripts(other.project)).toEqual(exportScripts(plain.project));
  });
});

test("letters that a code page lost do not replace the game's own", async () => {
  const game = projectOf(SCRIPT);
  await translate(game, { Go: "Идти ♥" });
  const lossy = (await exported(game)).slice(1).replace(/[^\0-~]/g, "?");
  expect(await take(game, lossy)).toMatchObject({ changes: [], skipped: [] });
});

test("what cannot be told apart is refused", async () => {
  const game = projectOf(SCRIPT);
  const [row] = await rowsOf(game);
  const twice = ["%d sous", "%d écus"].map((translation) => ({ ...row, translation }));
  expect((await take(game, csv(twice))).skipped).toHaveLength(2);
  const cut = `id,source,translation\n${row.id},%d coins,%d sous, ou plus\n`;
  expect((await take(game, cut)).skipped).toMatchObject([{ reason: "damaged" }]);
  await expect(take(game, "a,b\n1,2\n")).rejects.toThrow("id and translation");
  await expect(take(game, "id,translation,translation\n")).rejects.toThrow("Two columns");
  await expect(take(game, 'id,translation\na,"b')).rejects.toThrow("line 2");
  await expect(take(game, "PK\x03\x04")).rejects.toThrow("workbook");
  await expect(take(game, "<xliff><file></xliff>")).rejects.toThrow("well-formed");
  await expect(take(game, new Uint8Array(65 * 2 ** 20))).rejects.toThrow("limit is 64 MiB");
  await expect(take(game, csv([row]), "../up")).rejects.toThrow();
  await take(game, csv([{ ...twice[0], language: "dutch" }]), "dutch");
  await expect(take(game, csv([twice[1]]), "dutch")).rejects.toThrow("exported for french");
});

describe("XLIFF", () => {
  test("protects variables and tags, and takes them back in any order", async () => {
    const game = projectOf(SCRIPT);
    const file = await exported(game, "xliff");
    expect(file).toContain('target-language="fr"');
    expect(file).toContain('<source>It is <ph id="1">{b}</ph>late<ph id="2">{/b}</ph>;');
    const done = file
      .replace(/(Hello.*\n)<target.*/, '$1<target><x id="1"/> &amp; <mrk>moi</mrk></target>')
      .replace(/(It is <.*\n)<target.*/, '$1<target><ph id="1">{b}</ph>Tard<ph id="2"/></target>')
      .replace(/(>Go<.*\n)<target.*/, '$1<target>Va<x id="7"/></target>');
    expect((await take(game, done)).skipped).toMatchObject([{ reason: "damaged" }]);
    expect(french(game)).toEqual({ [HELLO]: "[name] & moi", [LATE]: "{b}Tard{/b}" });
  });

  test("of version 2 is read too", async () => {
    const game = projectOf(SCRIPT);
    const { id } = (await rowsOf(game)).find(({ source }) => source === HELLO);
    await take(
      game,
      `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0"><file><unit id="${id}">
        <originalData><data id="d">[name]</data></originalData>
        <segment><source>Hello,</source><target>Salut,</target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source><ph id="1" dataRef="d"/>.</source><target><ph id="1" dataRef="d"/> !</target></segment>
      </unit></file></xliff>`,
    );
    expect(french(game)).toEqual({ [HELLO]: "Salut, [name] !" });
  });
});

test.skipIf(!hasEngine).each(["csv", "xliff"] as const)(
  "The Question, exported as %s and imported unchanged, changes nothing in any language",
  async (format) => {
    const { story } = projectOf(scriptsIn(`${THE_QUESTION}/game`)).live;
    for (const language of [...languagesOf(story), "dutch"]) {
      const { text, rowCount } = await writeSheet(story, language, format, { engineStrings: true });
      const plan = planImport(story, language, await readSheet(Buffer.from(text), story), []);
      expect([plan.changes, plan.skipped, plan.unchanged + plan.empty]).toEqual([[], [], rowCount]);
    }
  },
);
