import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { gameFolder } from "../support/games.ts";
import {
  forkline,
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  ROOT,
  renpyRef,
  run,
  scratchFolder,
} from "../support/programs.ts";

const why = async (game: string, label: string) =>
  JSON.parse((await forkline("why", game, label, "--json")).stdout);

describe("a story with endings behind scores", async () => {
  const game = scratchFolder();
  await run(join(ROOT, "tests/tools/make-gates"), ["3", game]);
  const answers = JSON.parse(readFileSync(join(game, "answers.json"), "utf8"));

  test("the ending that asks for one point too many is impossible, and says which", async () => {
    const { verdict, gates } = await why(game, "end_vow");
    expect(answers.endings.end_vow.reachable).toBe(false);
    expect(verdict).toBe("impossible");
    const needed = Number(/>= (\d+)/.exec(gates[0].condition)[1]);
    expect(gates[0].reason).toContain(`with \`has_letter\`, \`love_ada\` is at most ${needed - 1}`);
  });

  test("the scores' ranges are exact", async () => {
    const wanted = Object.entries(answers.finale).map(([name, [min, max]]) => [
      name,
      { min, max, exact: true },
    ]);
    expect((await why(game, "finale")).variables).toEqual(Object.fromEntries(wanted));
  });

  test.skipIf(!hasEngine)(
    `the real engine plays a route to its ending (${NEEDS_ENGINE})`,
    async () => {
      const { verdict, choices } = await why(game, "end_both");
      expect(verdict).toBe("reached");
      const { stdout } = await renpyRef("play", game, "--choices", choices.join());
      expect(jsonLines(stdout).at(-2).what).toBe("This is end_both.");
    },
  );
});

test("a number that unfollowed Python sets has a range that is wide and not exact", async () => {
  const game = gameFolder({
    "script.rpy": `default n = 0
label start:
    $ n = sum(range(4))
    if n > 5:
        jump high
    return
label high:
    return
`,
  });
  const { verdict, variables } = await why(game, "high");
  expect(verdict).toBe("reached");
  expect(variables).toEqual({ n: { min: -Number.MAX_VALUE, max: Number.MAX_VALUE, exact: false } });
  const wrong = await forkline("why", game, "hihg");
  expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringContaining("Did you mean high?")]);
});

test("a mini-game in the way is named", async () => {
  const game = gameFolder({
    "script.rpy": `screen pong():
    drag:
        text "Ball"
label start:
    call screen pong
label prize:
    "Won."
`,
  });
  expect(await why(game, "prize")).toMatchObject({
    verdict: "unknown",
    blocked: { file: "script.rpy", line: 5 },
  });
});
