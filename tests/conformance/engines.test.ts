import { expect, test } from "vitest";
import { gameFolder } from "../support/games.ts";
import { hasEngine83, NEEDS_ENGINE_83, renpyRef83 } from "../support/programs.ts";

test.skipIf(!hasEngine83)(`8.3.4 is the engine that answers (${NEEDS_ENGINE_83})`, async () => {
  const game = gameFolder({ "script.rpy": 'label start:\n    "[renpy.version_only]"\n' });
  expect((await renpyRef83("play", game)).stdout).toContain("8.3.4");
});
