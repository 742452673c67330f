import { expect, test } from "vitest";
import { dialogueLines, idRules, statedRelease } from "../../graph-model/index.ts";
import { readScripts } from "../../importer/index.ts";

const SCRIPT = 'label start:\n    voice "kettle.ogg"\n    "The kettle is on."\n';
const NAME = 'define config.name = "Kettle"\n';
const OLD_TEMPLATE = "init python:\n    gui.init(1280, 720)\n";
/** With the `voice` hashed, as Ren'Py 8.3.4 gives it, and without. */
const WITH_VOICE = "start_879d363e";
const SAY_ONLY = "start_e82e5868";

const translation = (id: string) =>
  `translate pirate ${id}:\n    # voice "kettle.ogg"\n    # "The kettle is on."\n    voice "kettle.ogg"\n    "Arr."\n`;

interface Game {
  script?: string;
  options?: string;
  translated?: string;
  versionFile?: string;
  flag?: string;
}

const storyOf = ({ script = SCRIPT, options = NAME, translated = "", versionFile, flag }: Game) =>
  readScripts(
    Object.entries({
      "script.rpy": script,
      "options.rpy": options,
      "tl/pirate/script.rpy": translated,
    }),
    statedRelease(versionFile, flag),
  );

test.each<[Game, string, string]>([
  [{}, SAY_ONLY, "the current release"],
  [{ options: "" }, WITH_VOICE, "the lack of a config.name"],
  [{ options: NAME + OLD_TEMPLATE }, WITH_VOICE, "its template"],
  [{ options: "define config.script_version = (8, 5, 1)" }, SAY_ONLY, "config.script_version"],
  [{ versionFile: "(8, 5, 0)" }, WITH_VOICE, "script_version.txt (8.5.0)"],
  [{ versionFile: "(8, 5, 1)", options: OLD_TEMPLATE }, SAY_ONLY, "script_version.txt"],
  [{ versionFile: "(7, 8, 7)" }, WITH_VOICE, "script_version.txt"],
  [{ versionFile: "(8, 5, 3)", translated: translation(WITH_VOICE) }, WITH_VOICE, "translations"],
  [{ options: OLD_TEMPLATE, translated: translation(SAY_ONLY) }, SAY_ONLY, "translations"],
  [{ options: "# forkline: renpy 8.3", translated: translation(SAY_ONLY) }, WITH_VOICE, "comment"],
  [{ options: "# forkline: renpy 8.3", flag: "8.6" }, SAY_ONLY, "--renpy"],
])("%j gives the id %s, by %s", (game, id, evidence) => {
  const story = storyOf(game);
  expect(dialogueLines(story)).toMatchObject([{ id, lead: ['voice "kettle.ogg"'] }]);
  expect(idRules(story).evidence).toContain(evidence);
});

test("a translation whose line has lost its voice is no evidence", () => {
  const script = 'label start:\n    "The kettle is on."\n';
  const story = storyOf({ script, options: OLD_TEMPLATE, translated: translation(SAY_ONLY) });
  expect(idRules(story)).toMatchObject({ sayOnly: false, evidence: "its template" });
});

test("a wide space counts in an id from 8.1, whatever template the game began with", () => {
  const game = { script: 'label start:\n    "朝だ。　起きよう。"\n', options: OLD_TEMPLATE };
  const idOf = (more: Game) => dialogueLines(storyOf({ ...game, ...more }))[0].id;
  const translated = 'translate pirate start_212a9b91:\n    # "朝だ。　起きよう。"\n    "Arr."\n';
  expect(idOf({})).not.toBe("start_212a9b91");
  expect(idOf({ versionFile: "(8, 3, 7)" })).toBe("start_212a9b91");
  expect(idOf({ translated })).toBe("start_212a9b91");
});
