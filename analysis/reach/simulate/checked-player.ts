// The model cannot tell that a line fails, so the interpreter plays each part of it at least once.
import type { Program } from "../../../engine-runtime/index.ts";
import { memoized } from "../../../graph-model/index.ts";
import { endingAt } from "../../explorer/places.ts";
import type { Step } from "../model/steps.ts";
import type { Mark } from "./marks.ts";
import type { ModelPlayer } from "./model-player.ts";
import type { Outcome, PlayedRun, RealPlayer } from "./real-player.ts";
import { wordsRead } from "./run.ts";

function summaryOf(run: PlayedRun): string {
  const { outcome, scores } = run;
  if (outcome.kind !== "ended") return outcome.kind;
  return JSON.stringify([outcome.spot, wordsRead(run), [...scores].sort()]);
}

export class CheckedPlayer {
  replays = 0;
  private readonly checkedSteps = new Set<Step>();
  private readonly checkedMarks = new Set<Mark>();
  /** What runs have passed that their replays, which have other luck, have all missed. */
  private readonly missed = new Set<Mark>();

  constructor(
    private readonly program: Program,
    private readonly model: ModelPlayer,
    private readonly real: RealPlayer,
  ) {}

  get isAllChecked(): boolean {
    return this.missed.size === 0;
  }

  /** Null if the model does not hold for this story. */
  play(): PlayedRun | null {
    const walked = this.model.play();
    const last = walked?.passed.at(-1);
    if (!walked || !last) return null;
    const { passed, scores, steps } = walked;
    const spot = { section: last.section.id, line: last.line };
    const outcome: Outcome = walked.isCutOff ? { kind: "cut off", spot } : this.endingAfter(last);
    const run = { passed, scores, outcome };
    const isKnown =
      steps.every((step) => this.checkedSteps.has(step)) &&
      (this.isAllChecked || !passed.some((mark) => this.missed.has(mark)));
    if (isKnown) return run;
    this.replays++;
    const played = this.real.play(walked.picks);
    const { kind } = played.outcome;
    if (kind === "error" || kind === "stuck" || played.isAssumed) return null;
    if (!walked.hasChance && summaryOf(played) !== summaryOf(run)) return null;
    for (const step of steps) this.checkedSteps.add(step);
    for (const mark of played.passed) {
      this.checkedMarks.add(mark);
      this.missed.delete(mark);
    }
    for (const mark of passed) if (!this.checkedMarks.has(mark)) this.missed.add(mark);
    return run;
  }

  private readonly endingAfter = memoized(({ section, statement }: Mark): Outcome => {
    const code = this.program.code(section);
    const index = code.instructions.findLastIndex((one) => one.statement === statement);
    return { kind: "ended", ...endingAt({ code, index }) };
  });
}
