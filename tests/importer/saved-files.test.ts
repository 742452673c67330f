import { describe, expect, test } from "vitest";
import { exportScripts } from "../../codegen/index.ts";
import { collectFacts, labelGraph, syntaxProblems } from "../../graph-model/index.ts";
import { codecOf, decodeScript, encodingProblems } from "../../importer/index.ts";
import { liveGame } from "../support/games.ts";

const script = (line: string) =>
  `label start:\n    e "${line}"\n    menu:\n        "Go":\n            jump far\n\nlabel far:\n    "One\n    two."\n    return\n`;
const CLEAN = script("Où est le café ?");

async function graphOf(content: string | Uint8Array, options = {}) {
  const live = await liveGame({ "script.rpy": content }, options);
  const bytes = typeof content === "string" ? codecOf("utf-8").encode(content) : content;
  expect([...exportScripts(live.project).get("script.rpy")]).toEqual([...bytes]);
  expect(syntaxProblems(live.story).filter(({ severity }) => severity === "error")).toEqual([]);
  return { ...collectFacts(live.story), ...labelGraph(live.story, live.flow) };
}

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["two byte-order marks", `\ufeff\ufeff${CLEAN}`],
  ["a byte-order mark where two files were joined", CLEAN.replace("label far", "\ufefflabel far")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["mixed line ends", CLEAN.replaceAll(":\n", ":\r\n")],
  ["no final newline", CLEAN.trimEnd()],
  ["spaces at the ends of lines", CLEAN.replaceAll("\n", "  \n")],
  ["tabs", CLEAN.replace(/^( {4})+(?!two)/gm, (indent) => "\t".repeat(indent.length / 4))],
  ["tabs among spaces", CLEAN.replace("    menu", "\tmenu")],
  ["UTF-16 with a mark", codecOf("utf-16le").encode(`\ufeff${CLEAN}`)],
  ["big-endian UTF-16 with a mark", codecOf("utf-16be").encode(`\ufeff${CLEAN}`)],
  ["UTF-16 with no mark", codecOf("utf-16le").encode(CLEAN)],
])("a file with %s gives the graph of a clean one", async (_, content) => {
  expect(await graphOf(content)).toEqual(await graphOf(CLEAN));
});

describe("a legacy code page is told from one line", () => {
  test.each([
    ["windows-1252", "Où est le café ?"],
    ["windows-1252", "Schöne Grüße aus Köln."],
    ["windows-1252", "¿Dónde está el niño?"],
    ["windows-1252", "It’s “fine” — really…"],
    ["windows-1250", "Zażółć gęślą jaźń."],
    ["windows-1250", "Příliš žluťoučký kůň."],
    ["windows-1251", "Привет, как дела?"],
    ["windows-1251", "Де ти був учора ввечері?"],
    ["windows-1253", "Καλημέρα, τι κάνεις;"],
    ["windows-1254", "Bugün hava çok güzel, değil mi?"],
    ["windows-1255", "שלום, מה שלומך היום?"],
    ["windows-1256", "مرحبا، كيف حالك اليوم؟"],
    ["windows-1257", "Ačiū, aš gyvenu prie jūros."],
    ["windows-874", "สวัสดี วันนี้เป็นอย่างไร"],
    ["koi8-r", "Привет, как дела?"],
    ["gbk", "你好，今天天气很好。"],
    ["big5", "你好，今天天氣很好。"],
    ["shift_jis", "こんにちは、表のソフトです。"],
    ["euc-jp", "こんにちは、いい天気ですね。"],
    ["euc-kr", "안녕하세요, 오늘 날씨가 좋네요."],
  ])("%s: %s", async (encoding, line) => {
    const bytes = codecOf(encoding).encode(script(line));
    expect(decodeScript(bytes).format).toMatchObject({ encoding, guessed: true });
    expect(await graphOf(bytes)).toEqual(await graphOf(script(line)));
  });
});

test("a guess is named, and can be overridden", async () => {
  const bytes = codecOf("windows-1251").encode(script("Tя"));
  expect(encodingProblems("a.rpy", decodeScript(bytes).format)[0].message).toMatch(
    /windows-12\d\d, which is a guess.*only valid UTF-8/,
  );
  expect((await graphOf(bytes, { encoding: "CP1251" })).dialogue[0].what).toBe("Tя");
  expect(() => decodeScript(bytes, "klingon")).toThrow(/not an encoding/);
});

test("an override leaves files that are valid UTF-8 alone", async () => {
  expect(await graphOf(CLEAN, { encoding: "gbk" })).toEqual(await graphOf(CLEAN));
});

test("one byte pasted from Windows text does not spoil a UTF-8 file", async () => {
  const [head, tail] = script("Привет, it|s")
    .split("|")
    .map((part) => [...codecOf("utf-8").encode(part)]);
  expect((await graphOf(Uint8Array.from([...head, 0x92, ...tail]))).dialogue[0].what).toBe(
    "Привет, it’s",
  );
});

test.each(["", "\ufeff", "\n", "# Later.", "  \r\n"])(
  "the empty script %j is kept",
  async (content) => {
    expect((await graphOf(content)).labels).toEqual([]);
  },
);

test("tabs are reported once a file, as something that the engine refuses", async () => {
  const { story } = await liveGame({ "a.rpy": "label a:\n\tpass\nlabel b:\n\tpass\n" });
  expect(syntaxProblems(story)).toMatchObject([
    { code: "tab", line: 2, message: expect.stringMatching(/refuses/) },
  ]);
});
