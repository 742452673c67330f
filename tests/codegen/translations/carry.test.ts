import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import {
  build,
  deleteStatement,
  insertAt,
  mergeLabel,
  moveStatement,
  moveToFile,
  runCommand,
  setSpeaker,
  slotBefore,
  splitLabel,
  splitLine,
  translatableLines,
} from "../../../codegen/index.ts";
import { dialogueLinesNear, ProjectDocument, syntaxProblems } from "../../../graph-model/index.ts";
import { LiveStory } from "../../../importer/index.ts";
import { liveGame, scriptText } from "../../support/games.ts";
import {
  french,
  frenchFor,
  lineAt,
  replaceAll,
  reword,
  rewordChoice,
  SCRIPT,
  translatedGame,
} from "../../support/translations.ts";

const ALL = ["fr0", "fr1", "fr2", "fr3", "fr4", "fr5"];
const FRENCH = "tl/french/script.rpy";

describe("dialogue", () => {
  test("a reworded line keeps its id, and no translation file changes", async () => {
    const live = await translatedGame();
    const [before, { id }] = [scriptText(live, FRENCH), translatableLines(live.story)[0]];
    for (const text of ["The tide is out", "The tide is", "", "Low tide."]) reword(live, 0, text);
    expect(scriptText(live)).toBe(SCRIPT.replace('"The tide is out."', `"Low tide." id ${id}`));
    expect(scriptText(live, FRENCH)).toBe(before);
  });

  test("Enter at the start of a reworded line leaves its translation with its words", async () => {
    const live = await translatedGame();
    reword(live, 0, "Low tide.");
    runCommand(live, (draft) => {
      const { section, say } = lineAt(draft, 0);
      splitLine(draft, section, say, say.parts[0], "", "Low tide.");
    });
    expect(french(live)).toEqual([null, ...ALL]);
  });

  test("a line typed back to its old words loses the clause", async () => {
    const live = await translatedGame();
    reword(live, 0, "The tide is out.x");
    reword(live, 0, "The tide is out.");
    expect(scriptText(live)).toBe(SCRIPT);
  });

  test("a game with no translation and no voice gets no clause", async () => {
    const live = await liveGame({ "script.rpy": SCRIPT });
    reword(live, 0, "Low tide.");
    expect(scriptText(live)).toBe(SCRIPT.replace("The tide is out.", "Low tide."));
  });

  test("a renamed label takes its blocks along and leaves the script plain", async () => {
    const live = await translatedGame();
    replaceAll(live, "label island", "label skerry");
    expect(french(live)).toEqual(ALL);
    expect(scriptText(live)).not.toContain(" id ");
    expect(scriptText(live, FRENCH)).not.toContain("french island_");
  });

  test("a split, a merge and a move to another file keep every line", async () => {
    const live = await translatedGame();
    runCommand(live, (draft) =>
      splitLabel(draft, lineAt(draft, 2).section, lineAt(draft, 2).say, { name: "later" }),
    );
    expect(french(live)).toEqual(ALL);
    runCommand(live, (draft) => mergeLabel(draft, "later"));
    expect(french(live)).toEqual(ALL);
    runCommand(live, (draft) => moveToFile(draft, ["island"], "two.rpy"));
    expect(french(live)).toEqual(ALL);
  });

  test("a line cut in two keeps its translation on the first part", async () => {
    const live = await translatedGame();
    runCommand(live, (draft) => {
      const { section, say } = lineAt(draft, 2);
      splitLine(draft, section, say, say.parts[0], "We could", "walk to the island.");
    });
    expect(french(live)).toEqual(["fr0", "fr1", "fr2", null, "fr3", "fr4", "fr5"]);
  });

  test("a new speaker speaks the translation too", async () => {
    const live = await translatedGame();
    runCommand(live, (draft) =>
      setSpeaker(draft, lineAt(draft, 0).section, lineAt(draft, 0).say, "b"),
    );
    expect(french(live)).toEqual(ALL);
    expect(scriptText(live, FRENCH)).toContain('    b "fr0"');
  });

  test("a repeated line keeps its own translation when the one above it goes", async () => {
    const live = await translatedGame();
    runCommand(live, (draft) =>
      deleteStatement(draft, lineAt(draft, 1).section, lineAt(draft, 1).say),
    );
    expect(french(live)).toEqual(["fr0", "fr2", "fr3", "fr4", "fr5"]);
    expect(scriptText(live, FRENCH)).toContain('"fr1"');
  });

  test("a copy of a line with a clause does not share its id", async () => {
    const live = await translatedGame();
    reword(live, 0, "Low tide.");
    runCommand(live, (draft) =>
      insertAt(draft, slotBefore(lineAt(draft, 5).section, lineAt(draft, 5).say), [
        lineAt(draft, 0).say,
      ]),
    );
    expect(french(live)).toEqual(["fr0", "fr1", "fr2", "fr3", "fr4", null, "fr5"]);
  });

  test.each([
    ["a monologue", 'label start:\n    """\n    One.\n\n    Two.\n    """\n'],
    [
      "a game for Ren'Py 6",
      'define config.script_version = (6, 99)\nlabel start:\n    "One."\n    "Two."\n',
    ],
  ])("%s, which can take no clause, moves its blocks", async (_, script) => {
    const live = await translatedGame(script);
    reword(live, 1, "Second.");
    expect(french(live)).toEqual(["fr0", "fr1"]);
    expect(scriptText(live)).toBe(script.replace("Two.", "Second."));
  });

  test("a line with an automatic voice file keeps its id through a rename", async () => {
    const script = `define config.auto_voice = "voice/{id}.ogg"\n${SCRIPT}`;
    const { id } = translatableLines((await liveGame({ "script.rpy": script })).story)[4];
    const live = await liveGame({ "script.rpy": script, [`voice/${id}.ogg`]: "" });
    replaceAll(live, "label island", "label skerry");
    expect(
      translatableLines(live.story)
        .slice(4)
        .map((line) => line.id),
    ).toEqual([id, expect.stringMatching(/^skerry_/)]);
  });

  test("two people who reword one line at once both keep its translation", async () => {
    const ours = await translatedGame();
    const theirs = new LiveStory(ProjectDocument.load([ours.project.encode()]));
    reword(ours, 0, "Look. The tide is out.");
    reword(theirs, 0, "The tide is out at last.");
    Y.applyUpdate(ours.project.doc, theirs.project.encode());
    expect(syntaxProblems(ours.story)).toEqual([]);
    expect(translatableLines(ours.story)[0].what).toBe("Look. The tide is out at last.");
    expect(french(ours)).toEqual(ALL);
  });

  test("any run of edits leaves each line with the translation that it had", async () => {
    const step = fc.record({
      kind: fc.nat(4),
      at: fc.nat(20),
      to: fc.nat(20),
      text: fc.constantFrom("...", "Hm.", "Keep going."),
    });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      const live = await translatedGame();
      const expected = [...ALL];
      let label = "island";
      for (const [turn, { kind, text, ...picks }] of steps.entries()) {
        const [at, to] = [picks.at % expected.length, picks.to % expected.length];
        const lines = translatableLines(live.story);
        const [line, other] = [lines[at], lines[to]];
        // Which of two equal neighbours was added or removed cannot be told from the text.
        const hasTwin = (index, what) =>
          lines
            .slice(Math.max(0, index - 1), index + 2)
            .some((near) => near !== line && near.what === what);
        if (kind === 0 && !hasTwin(at, text) && !hasTwin(at, line.what)) reword(live, at, text);
        else if (kind === 1) {
          replaceAll(live, `label ${label}:`, `label place${turn}:`);
          label = `place${turn}`;
        } else if (kind === 2 && line.what !== text && !hasTwin(at, text)) {
          runCommand(live, (draft) =>
            insertAt(draft, slotBefore(line.section, line.say), [build.say("e", text)]),
          );
          expected.splice(at, 0, undefined);
        } else if (kind === 3 && expected.length > 2 && !hasTwin(at, line.what)) {
          runCommand(live, (draft) => deleteStatement(draft, line.section, line.say));
          expected.splice(at, 1);
        } else if (
          kind === 4 &&
          line.section !== other.section &&
          !hasTwin(at, line.what) &&
          !hasTwin(to, line.what)
        ) {
          runCommand(live, (draft) =>
            moveStatement(draft, line.section, line.say, slotBefore(other.section, other.say)),
          );
          expected.splice(to - Number(at < to), 0, ...expected.splice(at, 1));
        }
        expect(french(live).map((found, index) => expected[index] && found)).toEqual(expected);
        const ids = translatableLines(live.story).map(({ id }) => id);
        expect(new Set(ids).size).toBe(ids.length);
        expect(
          dialogueLinesNear(
            live.story,
            live.story.files[0].sections.map(({ id }) => id),
          ).map(({ id }) => id),
        ).toEqual(ids);
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 300 });
  });
});

describe("choices", () => {
  test("a reworded choice moves its string, marked once with the words that were translated", async () => {
    const live = await translatedGame();
    for (const text of ["Wal", "", "Wade"]) rewordChoice(live, 0, text);
    expect(scriptText(live, FRENCH)).toContain(
      '    # Reworded from "Walk"\n    old "Wade"\n    new "fr Walk"\n',
    );
    expect(frenchFor(live, "Walk")).toEqual([]);
  });

  test("a choice typed back to its old words leaves the file as it was", async () => {
    const live = await translatedGame();
    const before = scriptText(live, FRENCH);
    for (const text of ["Walks", "Walk"]) rewordChoice(live, 0, text);
    expect(scriptText(live, FRENCH)).toBe(before);
  });

  test("a wording that another menu uses is copied", async () => {
    const live = await translatedGame();
    rewordChoice(live, 1, "No way");
    expect([frenchFor(live, "No"), frenchFor(live, "No way")]).toEqual([["fr No"], ["fr No"]]);
  });

  test("typing through another choice's words neither doubles nor borrows its translation", async () => {
    const live = await translatedGame();
    for (const text of ["N", "No", "Not yet"]) rewordChoice(live, 0, text);
    expect([frenchFor(live, "No"), frenchFor(live, "Not yet")]).toEqual([["fr No"], ["fr Walk"]]);
  });

  test("a character's marked name follows too", async () => {
    const live = await translatedGame();
    replaceAll(live, '"Eve"', '"Eva"');
    expect(frenchFor(live, "Eva")).toEqual(["fr Eve"]);
  });
});
