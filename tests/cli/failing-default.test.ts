import { expect, test } from "vitest";
import { gameFolder } from "../support/games.ts";
import { forkline, jsonLines } from "../support/programs.ts";

test.each(["default coins = 2", "default price = nothing"])("play stops at %s", async (line) => {
  const game = gameFolder({ "script.rpy": `default coins = 1\n${line}\nlabel start:\n    "Hi"\n` });
  const { status, stdout } = await forkline("play", game, "--json");
  expect(jsonLines(stdout)).toMatchObject([{ event: "error", file: "script.rpy", line: 2 }]);
  expect(status).toBe(1);
});
