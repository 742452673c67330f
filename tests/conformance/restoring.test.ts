import { expect, test } from "vitest";
import { exportScripts, renameLabel, renameName, runCommand } from "../../codegen/index.ts";
import { restoreSection, takeSnapshot } from "../../merge/index.ts";
import { gameFolder } from "../support/games.ts";
import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef } from "../support/programs.ts";
import { replaceAll, reword, translatedGame } from "../support/translations.ts";

test.skipIf(!hasEngine)(
  `the real engine plays a restored label in French (${NEEDS_ENGINE})`,
  async () => {
    const live = await translatedGame();
    const snapshot = takeSnapshot(live.project);
    const { id } = live.flow.labels.get("island");
    reword(live, 4, "It is quite near.");
    runCommand(live, (draft) => renameLabel(draft, "island", "isle"));
    runCommand(live, (draft) => renameName(draft, "b", "bo"));
    replaceAll(live, '    bo "Keep going."\n', "");
    runCommand(live, (draft) => restoreSection(draft, snapshot, id));
    const game = gameFolder(Object.fromEntries(exportScripts(live.project)));
    const events = jsonLines((await renpyRef("play", game, "--language", "french")).stdout);
    const said = events.filter(({ event }) => event === "say");
    expect(said.map(({ what }) => what)).toEqual(["fr0", "fr1", "fr2", "fr3", "fr4", "fr5"]);
    expect([said.at(-1).who, events.at(-1).reason]).toEqual(["Bo", "return"]);
  },
);
