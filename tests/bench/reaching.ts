// Whole processes, on three make-gates stories, against the answers that counting every state gives.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { jsonLines, ROOT, renpyRef, run, scratchFolder } from "../support/programs.ts";
import { timed } from "./exploring.ts";

const SEEDS = [1, 2, 3];

async function isRight(game: string, label: string, reachable: boolean, { verdict, choices }) {
  if (!reachable || verdict !== "reached") return !reachable && verdict === "impossible";
  const { stdout } = await renpyRef("play", game, "--choices", choices.join());
  return jsonLines(stdout).at(-2).what === `This is ${label}.`;
}

export async function benchReaching() {
  const found = { asked: 0, right: 0, why: 0, exactRanges: 0, simulate: 0, gap: 0 };
  for (const seed of SEEDS) {
    const game = scratchFolder();
    await run(join(ROOT, "tests/tools/make-gates"), [`${seed}`, game]);
    const { endings, finale } = JSON.parse(readFileSync(join(game, "answers.json"), "utf8"));
    const simulated = await timed("simulate", game, "--runs", "10000");
    found.simulate = Math.max(found.simulate, simulated.seconds);
    for (const [label, { reachable, share }] of Object.entries(endings)) {
      const answer = await timed("why", game, label);
      found.asked++;
      found.right += Number(await isRight(game, label, reachable, answer));
      found.why = Math.max(found.why, answer.seconds);
      const measured = simulated.endings.find((one) => one.label === label)?.share ?? 0;
      found.gap = Math.max(found.gap, Math.abs(measured - share));
    }
    const { variables } = await timed("why", game, "finale");
    for (const [name, [min, max]] of Object.entries(finale)) {
      const given = variables[name];
      found.exactRanges += Number(given.exact && given.min === min && given.max === max);
    }
  }
  return { ...found, ranges: 3 * SEEDS.length };
}
