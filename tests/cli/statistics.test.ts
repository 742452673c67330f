import { expect, test } from "vitest";
import { CAST } from "../analysis/cast-story.ts";
import { dedent } from "../analysis/checks/support.ts";
import { gameFolder } from "../support/games.ts";
import { forkline } from "../support/programs.ts";

test("an actor gets their own lines, with ids", async () => {
  const game = gameFolder({ "script.rpy": dedent(CAST) });
  const [{ stdout }, stats, wrong] = await Promise.all([
    forkline("lines", game, "--character", "Eve"),
    forkline("stats", game, "--json"),
    forkline("lines", game, "--character", "Al"),
  ]);
  expect(stdout.split("\r\n")).toEqual([
    '\ufeff"Id","Character","Dialogue","Expression","Label","File","Line"',
    expect.stringMatching(/^"start_[\da-f]{8}","Eve","One two","happy","start","script.rpy",3$/),
    expect.stringContaining('"Eve"," three"'),
    expect.stringContaining(`"Eve","'1/2"`),
    "",
  ]);
  expect(JSON.parse(stats.stdout).words).toBe(10);
  expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining("Eve, Bo, Narrator") });
});
