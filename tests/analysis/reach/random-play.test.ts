// The model against real play: whatever a player does and holds must be something that it allows.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { adviserOf } from "../../../analysis/index.ts";
import { formulaOf } from "../../../analysis/reach/python/formula.ts";
import { nodesAt, solverOf } from "../../../analysis/reach/reasoner.ts";
import { copyGame } from "../../../cli/copy-game.ts";
import { runGame } from "../../../cli/run-game.ts";
import { Playthrough } from "../../../engine-runtime/index.ts";
import { buildFlow, isDeclaration } from "../../../graph-model/index.ts";
import { STORIES } from "../../support/programs.ts";
import { newPython } from "../../support/python.ts";
import { seededRandom } from "../../support/random-commands.ts";
import { finish } from "../../support/runtime.ts";

const folder = process.env.FUZZ_GAMES;
const games = folder
  ? readdirSync(folder).map((name) => join(folder, name))
  : ["flow"].map((name) => join(STORIES, name));
const RUNS = 3 * Number(process.env.FUZZ ?? 1);
const MOST_TURNS = 1500;
const PLAIN_VALUE = /^(-?\d+|True|False|None|"[\w ]*"|'[\w ]*')$/;

test.each(games)("all that happens in %s is possible by the model", async (path) => {
  const { interpreter, story, game } = await runGame(await copyGame(path, {}), newPython());
  const solver = solverOf(game);
  const variables = solver.variables("proof");
  const flow = buildFlow(story);
  const faults = new Set<string>();
  const passed = new Map<string, { section: string; line: number }>();
  const arrive = ({ statement, operation }, { code: { section } }) => {
    const target = { section: section.id, line: statement.span.line };
    const nodes = operation && !isDeclaration(statement) && nodesAt(solver.model, target);
    if (!nodes || !/^(label|jump|call|return|pythonLine)$/.test(statement.kind)) return false;
    const where = `${section.file}: ${section.text.split("\n")[target.line]}`;
    const boxes = nodes.flatMap((node) => solver.bounds.at(node) ?? []);
    passed.set(where, target);
    if (statement.kind !== "label") return false;
    for (const [name, value] of interpreter.invoke("story_variables")) {
      if (!PLAIN_VALUE.test(value) || variables.slotsOf([name]).length === 0) continue;
      const { pass } = variables.testOf(formulaOf(`${name} == ${value}`));
      if (!boxes.some((box) => pass(box))) faults.add(`${name} is ${value} at ${where}`);
    }
    return false;
  };
  for (let seed = 0; seed < RUNS; seed++) {
    const random = seededRandom(seed);
    const playthrough = new Playthrough(
      interpreter,
      { seed, language: null, at: "start" },
      () => flow,
    );
    playthrough.run({
      stopsAt: arrive,
      answer(event) {
        if (event.event === "error" || playthrough.turns.length > MOST_TURNS) return undefined;
        if (event.event === "input") return { text: "Alex" };
        const count = event.choices?.length ?? event.buttons;
        if (count === 0) return event.timers > 0 ? { timer: 0 } : undefined;
        return count ? { pick: Math.floor(random() * count) } : null;
      },
    });
    playthrough.close();
  }
  const adviser = adviserOf(game, () => ({ left: 2_000_000 }));
  for (const [where, target] of solver.model.hidden ? [] : passed)
    if (finish(adviser(target)).isImpossible) faults.add(`called impossible: ${where}`);
  expect([...faults]).toEqual([]);
  if (!folder) expect(passed.size).toBeGreaterThan(10);
});
