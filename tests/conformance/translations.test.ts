import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openProject } from "../../cli/open-project.ts";
import {
  addLanguage,
  exportScripts,
  renameLabel,
  runCommand,
  translateLine,
} from "../../codegen/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { teamOn } from "../merge/team.ts";
import { startFrench, TRANSLATED, translate } from "../merge/translating.ts";
import { gameFolder } from "../support/games.ts";
import {
  forkline,
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  renpyRef,
  THE_QUESTION,
} from "../support/programs.ts";
import { lineAt, reword, rewordChoice } from "../support/translations.ts";

const play = async (game: string, language = "french") =>
  jsonLines((await renpyRef("play", game, "--language", language)).stdout);
const open = async () => new LiveStory((await openProject(THE_QUESTION)).document);
const saved = (live: LiveStory) =>
  gameFolder(Object.fromEntries(exportScripts(live.project)), THE_QUESTION);

describe
  .skipIf(!hasEngine)
  .concurrent(`the real engine still plays The Question in French (${NEEDS_ENGINE})`, () => {
    let played: ReturnType<typeof play>;
    const original = async () => {
      played ??= play(THE_QUESTION);
      expect((await played)[0].what).toMatch(/^C’est seulement/);
      return played;
    };

    test("after a line and a choice are reworded and a label renamed by commands", async () => {
      const live = await open();
      reword(live, 1, "I could not listen today.");
      reword(live, 9, "She turns around.");
      rewordChoice(live, 1, "To ask her now.");
      runCommand(live, (draft) => renameLabel(draft, "rightaway", "at_once"));
      expect(await play(saved(live))).toEqual(await original());
    });

    test("after the same is done in another editor, followed by --fix", async () => {
      const script = readFileSync(join(THE_QUESTION, "game/script.rpy"), "utf8")
        .replaceAll("rightaway", "at_once")
        .replace(/"Professor Eileen's.*"/, '"I could not listen today."')
        .replace("Hi there! How was class?", "Hello! How was the lecture?")
        .replace("To ask her right away.", "To ask her now.");
      const game = gameFolder({ "script.rpy": script }, THE_QUESTION);
      const orphans = async () =>
        JSON.parse((await forkline("check", game, "--json")).stdout).problems.filter(
          ({ code }) => code === "orphan-translation",
        );
      expect((await orphans()).length).toBeGreaterThan(20);
      const report = JSON.parse((await forkline("translations", game, "--fix", "--json")).stdout);
      expect(report.languages).toContainEqual(
        expect.objectContaining({ language: "french", stale: 3, orphaned: 0 }),
      );
      expect(await orphans()).toEqual([]);
      expect(readFileSync(join(game, "game/script.rpy"), "utf8")).toBe(script);
      expect(await play(game)).toEqual(await original());
    });

    test("and starts with a language that two people started, and translated, at once", async () => {
      const { writers, sync } = teamOn(TRANSLATED);
      for (const [at, writer] of writers.entries()) {
        startFrench(writer);
        translate(writer, "Hello.", ["Bonjour.", "Salut."][at]);
        translate(writer, "Stay", ["Rester", "Demeurer"][at]);
      }
      translate(writers[1], "Goodbye.", "Adieu.");
      sync();
      const events = await play(gameFolder(Object.fromEntries(exportScripts(writers[0].project))));
      expect(events.map(({ what, choices, reason }) => what ?? choices?.[0] ?? reason)).toEqual([
        "Bonjour.",
        "Rester",
        "Adieu.",
        "return",
      ]);
    });

    test("and plays a language that was started here", async () => {
      const live = await open();
      runCommand(live, (draft) => addLanguage(draft, "dutch"));
      runCommand(live, (draft) =>
        translateLine(draft, "dutch", lineAt(draft, 0), 'De "les" is voorbij.'),
      );
      const events = await play(saved(live), "dutch");
      expect([events[0].what, events.at(-1).reason]).toEqual(['De "les" is voorbij.', "return"]);
    });
  });
