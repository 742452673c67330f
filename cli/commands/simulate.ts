import {
  CUT_OFF,
  describeRuns,
  describeSpread,
  formatShare,
  type Halt,
  type Odds,
  type PlaceShare,
  type SimulateOptions,
  simulate,
} from "../../analysis/index.ts";
import { buildFlow } from "../../graph-model/index.ts";
import { print, printJson } from "../output.ts";
import { furtherFields, howToGetThere } from "../route-fields.ts";
import { finish, type RunningGame } from "../run-game.ts";

function oddsJson(game: RunningGame, odds: Odds): object {
  const routeTo = (halt: Halt) => {
    const { file, line, share, choices } = halt;
    return { file, line, share, choices, ...furtherFields(game, `${file}:${line}`, halt, "Alex") };
  };
  return {
    runs: odds.runs,
    endings: odds.endings.map(({ label, file, line, share }) => ({ label, file, line, share })),
    errors: odds.errors.map((error) => ({ message: error.message, ...routeTo(error) })),
    stuck: odds.stuck.map(routeTo),
    cutOff: odds.cutOff.map(({ spot, ...place }) => place),
    assumed: odds.assumed,
    played: odds.played,
    scores: Object.fromEntries(odds.scores.map(({ name, ...spread }) => [name, spread])),
    words: odds.words,
    parts: odds.parts.map(({ spot, ...part }) => part),
  };
}

function oddsLines(odds: Odds): string[] {
  const at = ({ share, file, line }: PlaceShare, text: string): string =>
    `${formatShare(share).padStart(6)}  ${file}:${line}: ${text}`;
  return [
    describeRuns(odds),
    ...odds.endings.map((one) => at(one, `ending: ${one.label}`)),
    ...odds.errors.map((one) => at(one, `error: ${one.message}${howToGetThere(one)}`)),
    ...odds.stuck.map((one) => at(one, `stuck: nothing to pick leads on${howToGetThere(one)}`)),
    ...odds.cutOff.map((one) => at(one, CUT_OFF.toLowerCase())),
    ...odds.scores.map((score) => `${score.name} at the end: ${describeSpread(score)}`),
    ...(odds.words ? [`Words read: ${describeSpread(odds.words)}`] : []),
  ];
}

export function simulateCommand(
  game: RunningGame,
  options: SimulateOptions & { json?: boolean },
): number {
  const odds = finish(simulate(game.interpreter, buildFlow(game.story), options), "runs");
  game.reportNotices();
  if (options.json) printJson(oddsJson(game, odds));
  else for (const line of oddsLines(odds)) print(line);
  return Number(game.isUnreadable || odds.errors.length > 0);
}
