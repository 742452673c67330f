import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeScript, exportScripts } from "../../codegen/index.ts";
import { ProjectDocument, plainText } from "../../graph-model/index.ts";
import { decodeScript, openingLabel, replaceScripts } from "../../importer/index.ts";
import {
  CONFLICT_MARK,
  mergeAssets,
  mergeScript,
  mergeScripts,
  restoreSnapshot,
  takeSnapshot,
} from "../../merge/index.ts";
import { runs } from "../importer/support.ts";

type Files = Record<string, string>;

const saved = (text: string) => decodeScript(new TextEncoder().encode(text));
const written = (bytes: Uint8Array) => Buffer.from(bytes).toString();
const scripts = (files: Files) =>
  new Map(Object.entries(files).map(([path, text]) => [path, saved(text)]));
const merge = (base: string, ours: string, theirs: string) =>
  written(encodeScript(mergeScript(saved(base), saved(ours), saved(theirs))));
const label = (name: string, ...lines: string[]) =>
  `label ${name}:\n${lines.map((line) => `    "${line}"\n`).join("")}    return\n\n`;
const filesOf = (document: ProjectDocument) =>
  Object.fromEntries([...exportScripts(document)].map(([path, bytes]) => [path, written(bytes)]));

function documentOf(files: Files) {
  const document = ProjectDocument.create("Test");
  replaceScripts(document, scripts(files));
  return document;
}

function replaceAll(document: ProjectDocument, files: Files) {
  replaceScripts(
    document,
    new Map([
      ...[...document.scripts().keys()].map((path) => [path, null] as const),
      ...scripts(files),
    ]),
  );
}

const idsOf = (document: ProjectDocument) =>
  Object.fromEntries(
    [...document.scripts().values()]
      .flat()
      .map(({ id, text }) => [openingLabel(text.toString()), id]),
  );

function mergeFiles(base: Files, ours: Files, theirs: Files) {
  const document = documentOf(ours);
  const { changes, conflicts } = mergeScripts(scripts(base), scripts(ours), scripts(theirs));
  replaceScripts(document, changes);
  return { files: filesOf(document), conflicts };
}

describe("merging one script", () => {
  const base = label("start", "One fine day.", "Two.", "Three.");

  test("changes to neighbouring lines both stand", () => {
    expect(merge(base, base.replace("Two", "2"), base.replace("Three", "3"))).toBe(
      label("start", "One fine day.", "2.", "3."),
    );
  });

  test("changes to different words of one line both stand", () => {
    expect(merge(base, base.replace("One", "A"), base.replace("day", "night"))).toBe(
      label("start", "A fine night.", "Two.", "Three."),
    );
  });

  test("a true conflict keeps their line, and ours above it as a comment", () => {
    expect(merge(base, base.replace("Two", "Mine"), base.replace("Two", "Yours"))).toBe(
      base.replace(
        '"Two."',
        `${CONFLICT_MARK}\n    #| "Mine."\n    # The disk has the line below instead.\n    "Yours."`,
      ),
    );
  });

  test("two rewordings of one line merge by word, and never within a word", () => {
    const line = (words: string, who = "e") => `${who} "${words}"\n`;
    const was = line("We sail in August, at dawn.");
    const ours = line("They sail in August, at dusk.");
    expect(merge(was, ours, line("We sail in July, at dawn.", "m"))).toBe(
      line("They sail in July, at dusk.", "m"),
    );
    expect(merge(was, ours, line("We sail in August, at dawning."))).toContain(`#| ${ours}`);
  });

  test("a translation that both sides add is there once", () => {
    const block = (words: string) => `\ntranslate french start_1a2b3c4d:\n    "${words}"\n`;
    const merged = merge(base, base + block("Un."), base + block("Une."));
    expect([merged.match(/^translate/gm).length, merged.match(/Une?\./g)]).toEqual([
      1,
      ["Un.", "Une."],
    ]);
  });

  test("two targets for one jump never run together", () => {
    expect(merge("jump a\n", "jump left\n", "jump right\n")).toBe(
      `${CONFLICT_MARK}\n#| jump left\n# The disk has the line below instead.\njump right\n`,
    );
  });

  test("labels that both sides add at the end both stand", () => {
    expect(merge(base, base + label("mine", "M"), base + label("yours", "Y"))).toBe(
      base + label("mine", "M") + label("yours", "Y"),
    );
  });

  test("a line that they add to the last label stays out of the label that we add after it", () => {
    const open = 'label a:\n    "A"\n';
    expect(merge(open, `${open}\nlabel b:\n    "B"\n`, `${open}    "More"\n`)).toBe(
      `${open}    "More"\n\nlabel b:\n    "B"\n`,
    );
  });

  test("an addition that both sides have is not doubled", () => {
    expect(merge(base, base + label("new", "A", "B"), base + label("new", "A"))).toBe(
      base + label("new", "A", "B"),
    );
  });

  test("their new line ends, byte-order mark and final newline survive our edit", () => {
    expect(merge("a\nb\nc", "A\nb\nc", "\ufeffa\r\nb\r\nc\r\n")).toBe("\ufeffA\r\nb\r\nc\r\n");
    expect(merge("a\nb\nc\n", "A\nb\nc\n", "a\nb\r\nc\n")).toBe("A\nb\r\nc\n");
  });

  test("our conversion to UTF-8 survives their edit", () => {
    const legacy = (text: string) => decodeScript(Buffer.from(text, "latin1"), "windows-1252");
    const merged = mergeScript(legacy('"café"\nb\n'), saved('"café"\nb\n'), legacy('"café"\nB\n'));
    expect(written(encodeScript(merged))).toBe('"café"\nB\n');
  });
});

describe("merging a game", () => {
  const [a, b, c] = [label("a", "A1", "A2"), label("b", "B1", "B2"), label("c", "C1", "C2")];
  const typed = b.replace("B1", "B1 typed");

  test.each([
    ["renamed the file", { "new.rpy": a + b + c }, { "new.rpy": a + typed + c }],
    [
      "moved the label to another file",
      { "x.rpy": a + c, "y.rpy": b },
      { "x.rpy": a + c, "y.rpy": typed },
    ],
    ["moved the label within its file", { "x.rpy": a + c + b }, { "x.rpy": a + c + typed }],
    ["moved the label to the top", { "x.rpy": b + a + c }, { "x.rpy": typed + a + c }],
    [
      "moved and renamed the label",
      { "x.rpy": a + c, "y.rpy": b.replace("l b", "l z") },
      { "x.rpy": a + c, "y.rpy": typed.replace("l b", "l z") },
    ],
  ])("typing follows when the other side %s", (_, moved, expected) => {
    const [base, edited] = [{ "x.rpy": a + b + c }, { "x.rpy": a + typed + c }];
    expect(mergeFiles(base, edited, moved)).toEqual({ files: expected, conflicts: [] });
    expect(mergeFiles(base, moved, edited)).toEqual({ files: expected, conflicts: [] });
  });

  test("a label that both sides moved to different files exists once", () => {
    const { files } = mergeFiles(
      { "x.rpy": a + b + c },
      { "x.rpy": a + c, "mine.rpy": typed },
      { "x.rpy": a + c, "yours.rpy": b },
    );
    expect(Object.values(files).join("")).toBe(a + c + typed);
  });

  test("a label that we add follows the file that they rename", () => {
    expect(
      mergeFiles({ "x.rpy": a + b }, { "x.rpy": a + b + c }, { "y.rpy": a + b }).files,
    ).toEqual({
      "y.rpy": a + b + c,
    });
  });

  test("a deleted file goes, unless the other side changed it", () => {
    const base = { "x.rpy": a, "y.rpy": b };
    expect(mergeFiles(base, base, { "x.rpy": a })).toEqual({
      files: { "x.rpy": a },
      conflicts: [],
    });
    expect(mergeFiles(base, { "x.rpy": a }, base)).toEqual({
      files: { "x.rpy": a },
      conflicts: [],
    });
    const edited = { ...base, "y.rpy": typed };
    expect(mergeFiles(base, edited, { "x.rpy": a })).toEqual({
      files: edited,
      conflicts: ["y.rpy"],
    });
    expect(mergeFiles(base, { "x.rpy": a }, edited)).toEqual({
      files: edited,
      conflicts: ["y.rpy"],
    });
  });

  test("an asset that both sides replaced is kept twice", () => {
    const [base, ours, theirs] = ["0", "1", "2"].map(
      (revision) => new Map([["a.b/c.png", { size: 1, revision }]]),
    );
    expect(Object.fromEntries(mergeAssets(base, ours, theirs).changes)).toEqual({
      "a.b/c.png": { size: 1, revision: "2" },
      "a.b/c (Forkline).png": { size: 1, revision: "1" },
    });
  });

  const PATHS = ["x.rpy", "y.rpy", "z.rpy"];
  const KINDS = [
    "reword",
    "insert",
    "drop line",
    "add label",
    "drop label",
    "move",
    "rename label",
    "rename file",
  ] as const;
  const edits = fc.array(
    fc.record({ kind: fc.constantFrom(...KINDS), at: fc.nat(), to: fc.nat() }),
    { maxLength: 4 },
  );

  function play(
    side: string,
    steps: { kind: (typeof KINDS)[number]; at: number; to: number }[],
  ): Files {
    const labels = [0, 1, 2, 3, 4].map((n) => ({
      file: PATHS[n % 2],
      name: `l${n}`,
      lines: [0, 1, 2].map((m) => `line ${n} ${m}`),
    }));
    for (const [index, { kind, at, to }] of steps.entries()) {
      const [one, word] = [labels[at % labels.length], `${side}${index}`];
      if (kind === "reword") one.lines[to % (one.lines.length || 1)] = word;
      if (kind === "insert") one.lines.splice(to % 4, 0, word);
      if (kind === "drop line") one.lines.splice(to % 3, 1);
      if (kind === "add label")
        labels.splice(to % 6, 0, { file: one.file, name: `new_${side[0]}${index}`, lines: [word] });
      if (kind === "drop label" || kind === "move") labels.splice(labels.indexOf(one), 1);
      if (kind === "move") labels.splice(to % 5, 0, { ...one, file: PATHS[to % 3] });
      if (kind === "rename label") one.name = `renamed_${side[0]}${index}`;
      if (kind === "rename file")
        for (const other of labels.filter(({ file }) => file === one.file))
          other.file = `${side[0]}.rpy`;
    }
    const files: Files = {};
    for (const { file, name, lines } of labels)
      files[file] = (files[file] ?? "") + label(name, ...lines);
    return files;
  }

  test("whatever both sides do, every new word is kept once, and no label is doubled", () => {
    const keepsWords = fc.property(edits, edits, (mine, yours) => {
      const [ours, theirs] = [play("ours", mine), play("theirs", yours)];
      const merged = Object.values(mergeFiles(play("", []), ours, theirs).files).join("");
      for (const word of JSON.stringify([ours, theirs]).match(/(ours|theirs)\d/g) ?? [])
        expect(merged.split(word).length - 1, `${word} in\n${merged}`).toBe(1);
      for (const name of ["l0", "l1", "l2", "l3", "l4"])
        expect(
          merged.match(new RegExp(`^label ${name}:`, "gm"))?.length ?? 0,
          `${name} in\n${merged}`,
        ).toBeLessThan(2);
    });
    fc.assert(keepsWords, runs(500));
  });

  test("if only one side changed, the result is that side, byte for byte", () => {
    const takesTheChange = fc.property(edits, (steps) => {
      const [base, changed] = [play("", []), play("side", steps)];
      for (const [ours, theirs] of [
        [base, changed],
        [changed, base],
        [changed, changed],
      ])
        expect(mergeFiles(base, ours, theirs)).toEqual({ files: changed, conflicts: [] });
    });
    fc.assert(takesTheChange, runs(200));
  });
});

describe("replacing scripts", () => {
  const text = fc
    .array(
      fc.constantFrom(
        "label a:",
        "label b:",
        "define x = 1",
        "    ",
        '"',
        "😀",
        "😁",
        "é",
        "# c",
        "\n",
        "\n",
        "\r\n",
        "\r",
        "\ufeff",
      ),
      { maxLength: 30 },
    )
    .map((parts) => parts.join(""));
  const game = fc.dictionary(fc.constantFrom("x.rpy", "y.rpy"), text, { noNullPrototype: true });

  test("any game becomes any other, and a snapshot brings the first back", () => {
    const reaches = fc.property(game, game, game, (first, second, third) => {
      const document = documentOf(first);
      const snapshot = JSON.parse(JSON.stringify(takeSnapshot(document)));
      for (const files of [second, third]) {
        replaceAll(document, files);
        expect(filesOf(document)).toEqual(files);
      }
      restoreSnapshot(document, snapshot);
      expect(filesOf(document)).toEqual(first);
    });
    fc.assert(reaches, runs(500));
  });

  test("the same content changes nothing in the document", () => {
    const changesNothing = fc.property(game, (files) => {
      const document = documentOf(files);
      const before = document.encode();
      replaceAll(document, files);
      expect(document.encode()).toEqual(before);
    });
    fc.assert(changesNothing, runs(200));
  });

  test("a node keeps its id when its label is reworded, renamed, moved, or deleted and brought back", () => {
    const document = documentOf({
      "x.rpy": label("a", "A") + label("b", "B1", "B2", "B3") + label("c", "C") + label("d", "D"),
    });
    const { a, b, c, d } = idsOf(document);
    replaceAll(document, {
      "x.rpy": label("a", "Other words"),
      "y.rpy": label("bee", "B1", "B2", "New") + label("sea", "C"),
    });
    expect(idsOf(document)).toEqual({ a, bee: b, sea: c });
    replaceScripts(document, scripts({ "z.rpy": label("d", "D, again") }));
    expect(idsOf(document).d).toBe(d);
  });

  test("a new label does not take over the node of an unrelated one", () => {
    const document = documentOf({ "x.rpy": label("a", "A") + label("old", "Old") });
    const { old } = idsOf(document);
    replaceAll(document, { "x.rpy": label("a", "A") + label("fresh", "Fresh") });
    expect(Object.values(idsOf(document))).not.toContain(old);
  });

  test("restoring one section leaves the others as they are", () => {
    const document = documentOf({ "x.rpy": label("a", "A") + label("b", "B") + label("c", "C") });
    const [snapshot, { b }] = [takeSnapshot(document), idsOf(document)];
    replaceAll(document, { "x.rpy": label("a", "A2") + label("c", "C2") });
    restoreSnapshot(document, snapshot, [b]);
    expect(takeSnapshot(document).sections.map(({ runs }) => plainText(runs))).toEqual([
      label("a", "A2"),
      label("b", "B"),
      label("c", "C2"),
    ]);
  });
});
