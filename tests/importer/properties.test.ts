import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exportScripts } from "../../codegen/index.ts";
import {
  buildFlow,
  collectFacts,
  ProjectDocument,
  type Story,
  syntaxProblems,
  walk,
} from "../../graph-model/index.ts";
import { shortDigest } from "../../graph-model/short-digest.ts";
import {
  codecOf,
  ENCODINGS,
  lex,
  parseScript,
  StoryReader,
  splitSections,
} from "../../importer/index.ts";
import { liveGame } from "../support/games.ts";
import { runs, scriptLike } from "./support.ts";

async function survives(bytes: Uint8Array, encoding?: string) {
  const { project } = await liveGame({ "script.rpy": bytes }, { encoding });
  const stored = ProjectDocument.load([project.encode()]);
  expect([...exportScripts(stored).get("script.rpy")]).toEqual([...bytes]);
}

const savedText = fc
  .array(
    fc.oneof(
      scriptLike(4),
      fc.string({ unit: "binary", maxLength: 4 }),
      fc.constantFrom("\r\n", "\r", "Привет", "こんにちは"),
    ),
  )
  .map((parts) => parts.join(""));

test("any text survives import and export, in any encoding", async () => {
  const property = fc.asyncProperty(
    savedText,
    fc.constantFrom(...ENCODINGS),
    fc.boolean(),
    (text, encoding, bom) => {
      const codec = codecOf(encoding);
      return survives(
        Uint8Array.from(
          [...(bom ? `\ufeff${text}` : text)].flatMap((one) => [...(codec.encode(one) ?? [])]),
        ),
      );
    },
  );
  await fc.assert(property, runs(400));
});

test("any bytes survive import and export, whatever encoding they are read in", async () => {
  const marks = fc.constantFrom([], [], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(0, 10, 13, 0x5c, 0xd8, 0xdc, 0xef, 0xbf, 0xbd),
  );
  const encoding = fc.option(fc.constantFrom(...ENCODINGS), { nil: undefined });
  const property = fc.asyncProperty(
    marks,
    fc.array(byte, { maxLength: 30 }),
    encoding,
    (mark, bytes, name) => survives(Uint8Array.from([...mark, ...bytes]), name),
  );
  await fc.assert(property, runs(1000));
});

test("the parser takes any text, and every line of code ends up in a statement or a problem", () => {
  const property = fc.property(scriptLike(30), (text) => {
    const { statements, problems } = parseScript(text);
    expect(splitSections("script.rpy", text).join("")).toBe(text);
    walk(statements, ({ span }) => {
      const offsets = [
        0,
        span.lineStart,
        span.start,
        span.end,
        span.lineEnd,
        span.blockEnd,
        text.length,
      ];
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    });
    for (const { start, line } of lex(text).lines) {
      const isHeld = statements.some(({ span }) => span.start <= start && start < span.blockEnd);
      expect(isHeld || problems.some((problem) => problem.line <= line)).toBe(true);
    }
  });
  fc.assert(property, runs(2000));
});

test("a line's digest is the start of its MD5", () => {
  const property = fc.property(
    fc.string({ unit: "grapheme", maxLength: 400, size: "max" }),
    (text) => {
      expect(shortDigest(text)).toBe(createHash("md5").update(text).digest("hex").slice(0, 8));
    },
  );
  fc.assert(property, runs(500));
});

test("the short path for plain lines reads them as the full parser does", () => {
  const word = fc.constantFrom(
    "",
    "e ",
    "as ",
    "show ",
    "r ",
    "r",
    "voice ",
    "e  ",
    "é ",
    "f",
    "e a ",
  );
  const text = fc
    .array(fc.constantFrom("a", " ", "'", "#", "[", "\\", "{", "é", "\t"))
    .map((parts) => parts.join(""));
  const property = fc.property(word, text, (who, what) => {
    // A comment takes the line off the lexer's short path, and a backslash at its start off the
    // parser's.
    const read = (line: string) =>
      parseScript(line).statements.map((say) => [say.kind, say.who, say.parts?.[0].value]);
    fc.pre(!what.endsWith("\\"));
    expect(read(`${who}"${what}"\n`)).toEqual(read(`\\\n${who}"${what}" #\n`));
  });
  fc.assert(property, runs(500));
});

const contentOf = (story: Story) => ({
  files: story.files,
  sections: [...story.sections],
  firstLines: [...story.firstLines.keys()].map((id) => story.firstLines.get(id)),
  problems: syntaxProblems(story),
  facts: collectFacts(story),
  edges: buildFlow(story).edges.map(({ port, target }) => [port.node, target]),
});

test("reparsing after an edit equals parsing afresh", async () => {
  const edit = fc.record({
    section: fc.nat(),
    at: fc.nat(),
    remove: fc.nat(12),
    insert: scriptLike(2),
    kind: fc.nat(9),
  });
  const property = fc.asyncProperty(
    scriptLike(25),
    scriptLike(8),
    fc.array(edit, { maxLength: 6 }),
    async (a, b, edits) => {
      const live = await liveGame({ "a.rpy": `label start:\n${a}`, "b.rpy": b });
      for (const { section, at, remove, insert, kind } of edits) {
        const stored = [...live.project.scripts().values()].flat();
        const { id, text } = stored[section % stored.length];
        const from = at % (text.length + 1);
        if (kind === 0 && stored.length > 1) live.project.removeSection(id);
        else if (kind === 1) live.project.moveSection(id, { file: "b.rpy", order: `a${at % 9}` });
        else {
          text.delete(from, Math.min(remove, text.length - from));
          text.insert(from, insert);
        }
        if (kind !== 2)
          expect(contentOf(live.story)).toEqual(
            contentOf(new StoryReader().read(live.sectionTexts())),
          );
      }
    },
  );
  await fc.assert(property, runs(200));
});

test("a keystroke leaves every other file and section as the same object", async () => {
  const live = await liveGame({
    "a.rpy": 'label a:\n    "A"\nlabel b:\n    "B"\n',
    "c.rpy": 'label c:\n    "C"\n',
  });
  const before = live.story;
  live.project.scripts().get("a.rpy")[0].text.insert(14, "\n");
  const after = live.story;
  expect(after.files[1]).toBe(before.files[1]);
  expect(after.files[0].sections[1]).toBe(before.files[0].sections[1]);
  expect(after.firstLines.get(after.files[0].sections[1].id)).toBe(4);
});

test.each([
  ["unclosed brackets", "$ x = (\n".repeat(20_000)],
  ["unclosed strings", 'e "\n'.repeat(20_000)],
  ["one long line", `e "${"word ".repeat(400_000)}"\n`],
  ["a long run of spaces", `e${" ".repeat(200_000)}x${" ".repeat(200_000)}"a\n"b"\n`],
  ["deep brackets", `$ x = ${"(".repeat(100_000)}${")".repeat(100_000)}\n`],
  ["a long chain of init", `${"init ".repeat(50_000)}pass\n`],
  [
    "a long chain of elif",
    `label a:\n    if x:\n        jump a\n${"    elif x:\n        jump a\n".repeat(20_000)}`,
  ],
  ["labels that all lack their end", "label a:\n    $ x = [\n".repeat(1000)],
])("%s neither overflow the stack nor hang", async (_, text) => {
  const live = await liveGame({ "script.rpy": text });
  expect(live.story.files[0].sections.map((section) => section.text).join("")).toBe(text);
  expect(live.flow.nodes.size).toBeLessThan(text.length);
});
