import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import {
  coverageOf,
  languageReport,
  matchOrphans,
  reattach,
  sureLinks,
  translationReports,
} from "../../../analysis/index.ts";
import {
  addLanguage,
  followTyping,
  runCommand,
  sourceStrings,
  translateLine,
  translateString,
} from "../../../codegen/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import { liveGame, scriptText } from "../../support/games.ts";
import {
  french,
  frenchFor,
  lineAt,
  reword,
  rewordChoice,
  SCRIPT,
  translatedGame,
} from "../../support/translations.ts";

const ALL = ["fr0", "fr1", "fr2", "fr3", "fr4", "fr5"];
const coverage = ({ story }: LiveStory) => coverageOf(languageReport(story, "french"));

/** The game after its script was changed in another editor, and the sure matches were taken. */
async function fixedAfter(...edits: [string, string][]) {
  const translation = scriptText(await translatedGame(), "tl/french/script.rpy");
  const script = edits.reduce((text, [old, next]) => text.replaceAll(old, next), SCRIPT);
  const live = await liveGame({ "script.rpy": script, "tl/french/script.rpy": translation });
  const matches = matchOrphans(live.story, translationReports(live.story));
  runCommand(live, (draft) => reattach(draft, sureLinks(matches)));
  expect(scriptText(live)).toBe(script);
  expect(scriptText(live, "tl/french/script.rpy").match(/"fr.*"/g)).toEqual(
    translation.match(/"fr.*"/g),
  );
  return { live, unsure: matches.filter(({ sure }) => !sure) };
}

describe("after edits made elsewhere", () => {
  test.each([
    ["a renamed label", 0, [["label start", "label dawn"]]],
    [
      "an ellipsis typeset",
      0,
      [
        ["Keep going.", "Keep  going. "],
        ['"..."', '"…"'],
      ],
    ],
    ["a typo mended", 1, [["farther", "further"]]],
    ["a line written anew in the same place", 1, [["We could walk to the island.", "Boots off!"]]],
    [
      "the first line written anew in a renamed label",
      1,
      [
        ["The tide is out.", "Look!"],
        ["label start", "label dawn"],
      ],
    ],
    [
      "two neighbours touched up",
      2,
      [
        ["than it looked", "than I thought"],
        ["Keep going.", "Keep on going!"],
      ],
    ],
    ["a line moved to another speaker", 0, [['b "Keep', 'e "Keep']]],
  ])("%s is matched", async (_, stale, edits) => {
    const { live, unsure } = await fixedAfter(...edits);
    expect([french(live), unsure]).toEqual([ALL, []]);
    expect(coverage(live)).toMatchObject({ stale, orphaned: 0 });
  });

  test("a reworded choice is matched", async () => {
    const { live } = await fixedAfter(['"Rest"', '"Rest a while"']);
    expect(frenchFor(live, "Rest a while")).toEqual(["fr Rest"]);
  });

  test("with two new lines in place of one, it asks", async () => {
    const { live, unsure } = await fixedAfter([
      'b "Keep going."',
      'b "Up you get."\n    b "Nearly there."',
    ]);
    expect(french(live).slice(5)).toEqual([null, null]);
    expect(unsure[0].candidates.map(({ what }) => what).sort()).toEqual([
      "Nearly there.",
      "Up you get.",
    ]);
  });

  test("a deleted line's translation is kept, and not given to a new line elsewhere", async () => {
    const { live, unsure } = await fixedAfter(
      ['    b "Keep going."\n', ""],
      ["label start:\n", 'label start:\n    b "Dawn."\n'],
    );
    expect(french(live)).toEqual([null, ...ALL.slice(0, 5)]);
    expect(unsure).toMatchObject([{ orphan: { text: "fr5" }, candidates: [] }]);
  });
});

test("a new language is in the engine's format, and counts as untranslated", async () => {
  const live = await liveGame({
    "script.rpy":
      'label start:\n    voice "a.ogg"\n    e happy "Hi \\"you\\"" with fade\n    menu:\n        "Go":\n            return\n',
  });
  runCommand(live, (draft) => addLanguage(draft, "french"));
  expect(scriptText(live, "tl/french/script.rpy").replace(/start_\w+/, "ID")).toBe(
    '# game/script.rpy:3\ntranslate french ID:\n\n    # voice "a.ogg"\n    # e happy "Hi \\"you\\"" with fade\n' +
      '    voice "a.ogg"\n    e happy "Hi \\"you\\"" with fade\n\n' +
      'translate french strings:\n\n    # game/script.rpy:5\n    old "Go"\n    new "Go"\n\n',
  );
  expect(coverage(live)).toMatchObject({ total: 2, translated: 0, same: 2 });
  expect(() => runCommand(live, (draft) => addLanguage(draft, "French"))).toThrow(/already/);
});

test("a _p() text is translated by the words that it comes to", async () => {
  const live = await liveGame({
    "script.rpy":
      'define about = _p("""\n    One\n    line.{p}\n    Next.\n\n    Last.\n    """)\n',
    "tl/french/script.rpy":
      'translate french strings:\n    old "One line.{p}Next.\\n\\nLast."\n    new _p("""\n        Une\n        ligne.\n        """)\n',
  });
  const [source] = sourceStrings(live.story);
  expect(frenchFor(live, source.what)).toEqual(["Une ligne."]);
  runCommand(live, (draft) => translateString(draft, "french", source, "Autre."));
  expect(scriptText(live, "tl/french/script.rpy")).toMatch(/Last\."\n {4}new "Autre\."\n$/);
  expect(coverage(live)).toMatchObject({ total: 1, translated: 1, orphaned: 0 });
});

test("a reworded line or choice is stale until it is translated again", async () => {
  const live = await translatedGame();
  reword(live, 0, "Low tide.");
  rewordChoice(live, 0, "Wade");
  expect(coverage(live).stale).toBe(2);
  runCommand(live, (draft) => translateLine(draft, "french", lineAt(draft, 0), "Marée basse."));
  expect(coverage(live).stale).toBe(1);
});

describe("typing straight into the text", () => {
  async function typing() {
    const live = await translatedGame();
    followTyping(live, (command) => runCommand(live, command));
    const { text } = live.project.scripts().get("script.rpy")[2];
    const type = async (after: string, insert: string, remove = 0) => {
      const at = text.toString().indexOf(after) + after.length;
      live.project.doc.transact(() => {
        text.delete(at, remove);
        text.insert(at, insert);
      });
      await Promise.resolve();
    };
    return { live, type, text };
  }

  test("carries a reworded line and a retyped label", async () => {
    const { live, type } = await typing();
    await type("Keep going", ", then");
    for (const letter of "far_") await type("label ", letter);
    expect(french(live)).toEqual(ALL);
  });

  test("waits while a quote is open", async () => {
    const { live, type } = await typing();
    await type("Keep going.", "", 1);
    await type("Keep going.", ' Now."');
    expect(french(live)).toEqual(ALL);
  });

  test("leaves a teammate's edits to them", async () => {
    const { live, text } = await typing();
    Y.transact(
      live.project.doc,
      () => text.insert(text.toString().indexOf("going"), "on "),
      null,
      false,
    );
    await Promise.resolve();
    expect(scriptText(live)).not.toContain(" id ");
  });
});
