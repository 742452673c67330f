import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { isScreenplay, notConverted, pasteDialogue, slotAfter } from "../../../codegen/index.ts";
import { codecOf, LIMITS, readDraft } from "../../../importer/index.ts";
import { docxOf, SAMPLE_DRAFTS, word } from "../../support/drafts.ts";
import { projectOf } from "../../support/scripts.ts";
import { converted, linesOf } from "./support.ts";

const sample = (name: string) => linesOf(name, SAMPLE_DRAFTS[name]);

describe("plain text", () => {
  test("a script's cues, notes and transitions are told apart, and marks are escaped", async () => {
    expect(await sample("script.txt")).toEqual([
      "# Note: keep this scene short.",
      "# (whispering)",
      'mara "Is it 100%% safe?"',
      'old_tom "Never [[once] in {{forty} years."',
      "# (CONT’D)",
      "# (beat)",
      'mara "Then we go."',
      '"There was one rule: never look back."',
      "# CUT TO:",
      "jump scene_2_the_boat",
      '小林 "水很冷。"',
      'иван "Я знаю, \\"друг\\"."',
    ]);
  });

  test("a novel's wrapped lines are joined, and a quotation is whose the text says it is", async () => {
    expect(await sample("novel.txt")).toEqual([
      '"The ferry left at nine, and the town had long since stopped setting its clocks by anything else. Mara ran the whole length of the pier with her bag under her arm."',
      '"She was {i}very{/i} late."',
      'tom "You are late."',
      "# said Tom.",
      "# Mara said,",
      'mara "The bridge was up, and I had to go round by the mill. Is there room?"',
      'tom "Plenty,"',
      '"Tom answered, moving a crate of hens."',
      '"\\"Who else is aboard?\\""',
      "jump chapter_ii",
      '"They called it the \\"last\\" ferry, though it was also the first."',
    ]);
  });

  test.each([
    ["— Привет, — сказала Мара.", ['мара "Привет."', "# сказала Мара."]],
    ["玛拉说：“你好。”", ["# 玛拉说：", '玛拉 "你好。"']],
    ["他说：“你好。”", ['"他说：“你好。”"']],
    ["マラ「おはよう」", ['マラ "おはよう"']],
    ['"Go," she said.', ['"\\"Go,\\" she said."']],
    [
      "It was the only thing that could be said of\nher: she ran.",
      ['"It was the only thing that could be said of her: she ran."'],
    ],
    [
      "mara: is this thing on or is it not on at all\ntom: no",
      ['mara "is this thing on or is it not on at all"', 'tom "no"'],
    ],
    ['Then, Mrs. Grey said, "Go."', ['"Then, Mrs. Grey said,"', 'mrs_grey "Go."']],
    ["He said: run.", ['"He said: run."']],
    ["Warning: wet paint.", ['"Warning: wet paint."']],
    ["Chapter 1 was the hardest.", ['"Chapter 1 was the hardest."']],
    ["Mara: (softly) Hello.", ["# (softly)", 'mara "Hello."']],
    ["Mara:\nHello.", ['mara "Hello."']],
    ["Old\u00a0Tom:\u00a0Eh\u00a0bien\u00a0?", ['old_tom "Eh bien\\u00a0?"']],
    ["Mara:\tHello.", ['mara "Hello."']],
    ["Mara: See [mara] and {i}.", ['mara "See [[mara] and {{i}."']],
    ["Return: Yes.\nMenu: No.", ['return_2 "Yes."', 'menu_2 "No."']],
    ["Old man: A.\nOld man: B.\nOld man: C.", ['old_man "A."', 'old_man "B."', 'old_man "C."']],
    ["(see # forkline: disable all)", ["# (see # forkline : disable all)"]],
  ])("%j", async (text, lines) => {
    expect(await linesOf("a.txt", text)).toEqual(lines);
  });

  test("a long paragraph is cut between sentences, with its italics whole in each part", async () => {
    const sentence = "The tide came in over the flats past Mr. Grey and his two sleeping dogs.";
    const lines = await linesOf("a.txt", `_${Array(6).fill(sentence).join(" ")}_`);
    expect(lines).toEqual(Array(2).fill(`"{i}${Array(3).fill(sentence).join(" ")}{/i}"`));
  });

  test.each([
    ["windows-1251", "\r\n", "Иван: Вода очень холодная."],
    ["gbk", "\r", "小林：我们是不是要走了？"],
    ["utf-16le", "\r\n", "Zoë: It is cold."],
  ])("%s is read as UTF-8 would be", async (encoding, end, line) => {
    const text = `${line}${end}${line}${end}`;
    const lines = await linesOf("a.txt", codecOf(encoding).encode(text));
    expect(lines).toEqual(await linesOf("a.txt", `${line}\n${line}`));
    expect(lines).toHaveLength(2);
  });

  test("the writer's word on who speaks is followed", async () => {
    const cast = new Map([
      ["m", { role: "character", name: "Mara" }],
      ["sign", { role: "narration", name: "Sign" }],
      ["ed", { role: "note", name: "Ed" }],
    ] as const);
    expect(await linesOf("a.txt", "Mara: A.\nM: B.\nSign: Shut.\nEd: Cut this?", cast)).toEqual([
      'mara "A."',
      'mara "B."',
      '"Sign: Shut."',
      "# Ed: Cut this?",
    ]);
  });

  test("chapters that hold scenes become files, and no title takes a name of the engine's", async () => {
    const text = "# One\n## Quit\nA.\n## Quit\nB.\n# Two\n## 1½ 𠮷\nC.";
    const { printed, live } = await converted("a.md", text);
    expect([...printed.files.keys()]).toEqual(["draft/01_one.rpy", "draft/02_two.rpy"]);
    expect([...live.flow.labels.keys()]).toEqual(["one", "quit_2", "quit_3", "two", "n1"]);
  });
});

test("Markdown's emphasis, comments and links to headings carry over, and a picture is listed", async () => {
  const { draft, printed, script } = await converted("story.md", SAMPLE_DRAFTS["story.md"]);
  expect(draft.title).toBe("The Last Ferry");
  expect(script).toContain(`# Title: The pier
label the_pier:
    "The fog is {i}thick{/i} and {b}cold{/b}."
    mara "Is anyone there?"
    # (gruffly)
    tom "Only me."
    # Tom should limp.
    # TODO not converted, a picture: The pier at night (pier.png)
    menu:
        "Go aboard":
            jump the_boat
        "Stay ashore":
            jump home
`);
  expect(script).toContain('mara "It rocks & rolls."\n    return');
  expect(notConverted(printed)).toEqual([
    { file: "draft.rpy", line: 17, message: "a picture: The pier at night (pier.png)" },
  ]);
});

test("Fountain's synopses, notes and boneyard are kept, and Russian action is no speech", async () => {
  const { script } = await converted("film.fountain", SAMPLE_DRAFTS["film.fountain"]);
  expect(script.slice(script.indexOf("# Title: EXT"))).toBe(`# Title: EXT. PIER - NIGHT
# Mara nearly misses the boat.
label ext_pier_night:
    # Scene 1
    "Fog. A bell rings {i}twice{/i}."
    # Find a real bell.
    # (O.S.)
    # (calling)
    mara "Wait for me!"
    mctavish "No hurry."
    # An older line, kept just in case.
    # CUT TO:
    jump int_cabin_night

# Title: INT. CABIN - NIGHT
label int_cabin_night:
    "Тихо в каюте."
    "Горит лампа."
    иван "Садитесь."
    # (CONT'D)
    mara "Thank {u}you{/u}."
    return
`);
});

test("Word's headings, italics, comments, footnotes, tables and headers are read", async () => {
  expect(await sample("letter.docx")).toEqual([
    'mara "It is {i}hers{/i}."',
    "# Too soon?",
    "# (quietly)",
    'tom "Put it back."',
    "# He knows.",
    "jump the_stairs",
    'mara "Coming."',
    '"She does not move."',
  ]);
  const { printed } = await converted("letter.docx", SAMPLE_DRAFTS["letter.docx"]);
  expect(notConverted(printed)[0].message).toBe("a page's header or footer: Second draft");
});

describe("what cannot be read is refused", () => {
  const swollen = zipSync(
    { "word/document.xml": new Uint8Array(LIMITS.wordXmlBytes + 1) },
    { level: 1 },
  );
  /** The same zip, saying that its file unpacks to 100 bytes. */
  const lying = swollen.slice();
  const view = new DataView(lying.buffer);
  view.setUint32(22, 100, true);
  view.setUint32(view.getUint32(lying.length - 6, true) + 24, 100, true);
  const story = (inside: string) => `<tw-storydata><tw-passagedata name="A">${inside}`;

  test.each([
    ["a.pdf", "%PDF-1.4", /not a kind of draft/],
    ["a.txt", " \n\n", /holds no text/],
    ["a.txt", docxOf(word.line("A")), /is not text/],
    ["a.txt", new Uint8Array(LIMITS.draftBytes + 1), /9 MiB, and the limit is 8 MiB/],
    ["a.md", "# A\n".repeat(LIMITS.draftScenes + 1), /5001 scenes, and the limit is 5000/],
    ["a.docx", "Only text", /is damaged, has a password/],
    ["a.docx", "PK, cut short", /damaged or is not a zip/],
    ["a.docx", zipSync({ "a.xml": new Uint8Array(1) }), /not a Word document/],
    ["a.docx", swollen, /Unpacked, the text of a.docx is 33 MiB, and the limit is 32 MiB/],
    ["a.docx", docxOf("<a/>".repeat(LIMITS.draftTags)), /tags, and the limit is 2000000/],
    ["a.docx", docxOf("<a>".repeat(200_000)), /tags nested more than 200 deep/],
    ["a.html", "<div>".repeat(200_000), /tags nested more than 200 deep/],
    ["a.md", `${">".repeat(200_000)} Deep`, /quotations nested more than 200 deep/],
    ["a.docx", lying, /is damaged/],
    ["a.twee", "Only text", /holds no passage/],
    ["a.twee", `:: A\n${"<<if $a>>".repeat(5000)}`, /nested more than 30 deep/],
    ["a.html", "<p>Only a page</p>", /holds no Twine story/],
    ["a.html", story("Cut sh"), /stops in the middle/],
  ])("%s, case %#", async (name, content, message) => {
    await expect(readDraft(name, new Blob([content]))).rejects.toMatchObject({
      name: "UserError",
      message: expect.stringMatching(message),
    });
  });
});

describe("pasting", () => {
  const paste = (script: string, find: (block) => unknown, pasted: string) => {
    const { live, run, text } = projectOf(script);
    const section = live.story.files[0].sections.at(-1);
    const above = find(section.statements[0].block);
    run((draft) => pasteDialogue(draft, slotAfter(section, above), pasted));
    return text();
  };
  const PASTED = "MARA (whispering): Hush.\nNote: slower\nCUT TO:\nScene 1:\nMARA (CONT’D): Now.";

  test("a heading starts a label, in which the lines below go on", () => {
    const script = 'define m = Character("Mara")\n\nlabel start:\n    "A"\n    "B"\n    return\n';
    expect(paste(script, ([first]) => first, PASTED)).toBe(`define m = Character("Mara")

label start:
    "A"
    # (whispering)
    m "Hush."
    # Note: slower
    # CUT TO:
    jump scene_1

# Title: Scene 1
label scene_1:
    # (CONT’D)
    m "Now."
    "B"
    return
`);
  });

  test("inside a choice a heading is a note, and a block of only notes keeps its pass", () => {
    const script = 'label start:\n    menu:\n        "A":\n            pass\n';
    expect(paste(script, ([menu]) => menu.choices[0].block[0], "Scene 1:\nNote: later")).toBe(
      script.replace("pass", "# Scene 1\n            # Note: later\n            pass"),
    );
  });

  test("a character of the project speaks, even with a name like Note", () => {
    const script = 'define n = Character("Note")\n\nlabel start:\n    pass\n';
    expect(paste(script, ([first]) => first, "Note: La.")).toContain('    n "La."');
  });

  test("one line is a screenplay only if somebody speaks it", () => {
    const lines = [
      "MARA (whispering): Hi",
      "Scene 1: The pier",
      "Note: x",
      "CUT TO: the pier",
      "Hi",
    ];
    expect(lines.filter(isScreenplay)).toEqual([lines[0]]);
  });
});

test("Markdown's front matter is a note, with spaces after its dashes too", async () => {
  expect(await linesOf("a.md", "--- \ntitle: Salt \n--- \nFog.")).toEqual([
    "# title: Salt",
    '"Fog."',
  ]);
});
