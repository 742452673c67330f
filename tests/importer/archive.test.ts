import { zipSync } from "fflate";
import { expect, test } from "vitest";
import {
  convertToUtf8,
  exportScripts,
  reinterpret,
  runCommand,
  writeGameZip,
} from "../../codegen/index.ts";
import { packUpload } from "../../editor/session/pack-upload.ts";
import { codecOf, gameInArchive, importGame, listArchive } from "../../importer/index.ts";
import { liveGame } from "../support/games.ts";

const zipOf = (paths: string[]) =>
  zipSync(Object.fromEntries(paths.map((path) => [path, Buffer.from("# text")])));
const gameIn = async (zip: Uint8Array | Blob) =>
  gameInArchive("Test", await listArchive("test.zip", new Blob([zip])));
const pathsIn = async (zip: Uint8Array | Blob) =>
  (await gameIn(zip)).files.map(({ path }) => path).sort();

test.each([
  ["the game's files", ["script.rpy", "images/a.png"]],
  ["a folder of any name", ["story/script.rpy", "story/images/a.png"]],
  [
    "a release",
    [
      "S-1.0/game/script.rpy",
      "S-1.0/game/images/a.png",
      "S-1.0/renpy/common/00a.rpy",
      "S-1.0/game/saves/1",
    ],
  ],
  [
    "what Finder packs",
    ["S/game/script.rpy", "S/game/images/a.png", "S/.DS_Store", "__MACOSX/S/game/._script.rpy"],
  ],
  ["what PowerShell packs", ["game\\script.rpy", "game\\images\\", "game\\images\\a.png"]],
  ["paths that start with a dot or a slash", ["./game/script.rpy", "/game/images/a.png"]],
])("the game is found in a zip of %s", async (_, paths) => {
  expect(await pathsIn(zipOf(paths))).toEqual(["images/a.png", "script.rpy"]);
});

test.each([
  ["utf-8", "café.rpy"],
  ["gbk", "我们的世界.rpy"],
  ["shift_jis", "はじまりのうた.rpy"],
  ["ibm866", "первая глава.rpy"],
])("names in %s that the zip does not mark are read", async (encoding, name) => {
  const bytes = Buffer.from(codecOf(encoding).encode(name) ?? []);
  const standIn = "Z".repeat(bytes.length);
  const zip = Buffer.from(zipOf([standIn]))
    .toString("latin1")
    .replaceAll(standIn, bytes.toString("latin1"));
  expect(await pathsIn(Buffer.from(zip, "latin1"))).toEqual([name]);
});

test("a symbolic link in a zip is left out", async () => {
  const link = [Buffer.from("../elsewhere"), { os: 3, attrs: 0o120777 << 16 }] as never;
  expect(await pathsIn(zipSync({ "script.rpy": Buffer.from(""), "link.rpy": link }))).toEqual([
    "script.rpy",
  ]);
});

test("a dropped folder is sent as its game alone, and comes back with the same names", async () => {
  const paths = [
    "game/语 1.rpy",
    "game/images/é.png",
    "game/script.rpyc",
    "game/saves/1",
    "lib/engine.so",
  ];
  const { file, blob } = await packUpload(
    paths.map((path) => ({ path: `My story/${path}`, blob: new Blob([path]) })),
  );
  expect([file, (await listArchive(file, blob)).length]).toEqual(["My story.zip", 2]);
  const { readable, writable } = new TransformStream();
  const [download] = await Promise.all([
    new Response(readable).blob(),
    writeGameZip(await importGame(await gameIn(blob)), writable),
  ]);
  expect(await pathsIn(download)).toEqual(["images/é.png", "语 1.rpy"]);
});

const RUSSIAN = 'label start:\r\n    "Привет, как твои дела?"\r\n';
const legacyGame = (encoding: string) =>
  liveGame({ "script.rpy": codecOf("windows-1251").encode(RUSSIAN) ?? "" }, { encoding });
const exported = ({ project }) => Buffer.from(exportScripts(project).get("script.rpy") ?? []);

test("reading a script in another encoding keeps its bytes, and converting it keeps its text", async () => {
  const live = await legacyGame("windows-1252");
  const before = exported(live);
  runCommand(live, (draft) => reinterpret(draft, "script.rpy", "windows-1251"));
  expect([live.story.files[0].sections[0].text, exported(live)]).toEqual([
    RUSSIAN.replaceAll("\r", ""),
    before,
  ]);
  runCommand(live, (draft) => convertToUtf8(draft, "script.rpy"));
  expect(exported(live).toString()).toBe(RUSSIAN);
});

test("a script becomes UTF-8 when it is given a character that its code page lacks", async () => {
  const live = await legacyGame("windows-1251");
  live.project.scripts().get("script.rpy")?.[0].text.insert(18, "😀");
  expect(exported(live).toString()).toBe(RUSSIAN.replace("П", "😀П"));
});
