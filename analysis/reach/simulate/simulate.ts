import { type CancellableTask, Dice, type Interpreter } from "../../../engine-runtime/index.ts";
import { type FlowGraph, UserError } from "../../../graph-model/index.ts";
import { solverOf } from "../reasoner.ts";
import { CheckedPlayer } from "./checked-player.ts";
import { Marks } from "./marks.ts";
import { ModelPlayer } from "./model-player.ts";
import type { Odds } from "./odds.ts";
import { type PlayedRun, RealPlayer } from "./real-player.ts";
import { Tally } from "./tally.ts";

export interface SimulateOptions {
  readonly runs: number;
  readonly seed: number;
  /** Plays every run in the interpreter, even if the model would do. */
  readonly playsAll?: boolean;
}

/** Adds runs until there are enough, it is stopped, or a player gives none. */
function* fill(
  tally: Tally,
  runs: number,
  play: () => PlayedRun | null,
): CancellableTask<"full" | "stopped" | "failed"> {
  while (tally.runs < runs) {
    const run = play();
    if (!run) return "failed";
    tally.add(run);
    if (yield tally.runs) return "stopped";
  }
  return "full";
}

/**
 * Plays as new players would who pick evenly. It yields how many have played, and if it is given
 * true it reports on those.
 *
 * The model is far faster than the interpreter. If it fails for one player, all start again in the
 * interpreter, since to keep the others would favour the routes that the model can follow.
 */
export function* simulate(
  interpreter: Interpreter,
  flow: FlowGraph,
  { runs, seed, playsAll }: SimulateOptions,
): CancellableTask<Odds> {
  const { program, data, loadError } = interpreter;
  const { story } = program;
  if (!program.label("start")) throw new UserError("This game has no label named start.");
  const marks = new Marks(story);
  const tally = new Tally(story, flow, marks);
  if (loadError) {
    const itinerary = { start: { seed: 0, language: null, at: "start" }, steps: [] } as const;
    const { message, spot } = loadError;
    const outcome = { kind: "error", message, spot, itinerary } as const;
    yield* fill(tally, runs, () => ({ passed: [], scores: new Map(), outcome }));
    return tally.odds(0);
  }
  const { model } = solverOf({ story, assets: data.paths });
  const dice = new Dice(seed);
  const real = new RealPlayer(interpreter, flow, model, marks, dice);
  if (!model.hidden && !playsAll) {
    const checked = new CheckedPlayer(program, new ModelPlayer(model, marks, dice), real);
    const walked = new Tally(story, flow, marks);
    const result = yield* fill(walked, runs, () => checked.play());
    if (result === "stopped" || (result === "full" && checked.isAllChecked))
      return walked.odds(checked.replays);
  }
  yield* fill(tally, runs, () => real.play());
  return tally.odds(tally.runs);
}
