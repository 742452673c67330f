import {
  type Explanation,
  explain,
  type GateReport,
  isExactRange,
  numbersTestedFor,
  valuesAt,
  whyNotFollowed,
} from "../../analysis/index.ts";
import {
  describeLimits,
  describeNeeds,
  findRoute,
  type Route,
} from "../../engine-runtime/index.ts";
import { buildFlow } from "../../graph-model/index.ts";
import { print, printJson } from "../output.ts";
import { blockedText, furtherFields, obstacleFields } from "../route-fields.ts";
import { finish, labelLocation, type RunningGame } from "../run-game.ts";

interface Options {
  label: string;
  json?: boolean;
  seed: number;
  input: string;
}

interface NumberReport {
  readonly min: number;
  readonly max: number;
  readonly exact: boolean;
}

const MOST_HELPS = 8;

/** JSON has no infinity. */
const finite = (number: number): number =>
  Math.max(-Number.MAX_VALUE, Math.min(number, Number.MAX_VALUE));

function printGate({ file, line, reason, shortfalls }: GateReport): void {
  print(`${file}:${line}: ${reason}`);
  const helps = shortfalls.flatMap((shortfall) => shortfall.helps);
  for (const help of helps.slice(0, MOST_HELPS))
    print(`  ${help.file}:${help.line}: ${help.code}${help.choice ? `, in “${help.choice}”` : ""}`);
  if (helps.length > MOST_HELPS) print(`  and ${helps.length - MOST_HELPS} more lines that help`);
}

function verdictText(label: string, route: Route, { gates, hidden }: Explanation): string {
  if (route.verdict === "reached") {
    const how = route.choices.length > 0 ? `with --choices ${route.choices}` : "with no choices";
    const needs = describeNeeds(route.needs);
    return `A player reaches ${label} ${how}.${needs && ` It also needs ${needs}.`}`;
  }
  if (route.verdict === "impossible")
    return `No player can reach ${label}.${gates.length > 0 ? "" : " Nothing that plays leads to it."}`;
  const proof = hidden ? ` ${whyNotFollowed(hidden.reason, hidden.line)}` : "";
  return `It is not known whether a player can reach ${label}: ${describeLimits(route.limits)}.${proof}`;
}

function numberText(name: string, { min, max, exact }: NumberReport): string {
  if (min === -Infinity && max === Infinity) return `${name} may be any number`;
  const span = min === max ? `${min}` : `from ${min} to ${max}`;
  if (exact) return `${name} is ${span}`;
  if (Number.isFinite(min) && Number.isFinite(max)) return `${name} is ${span}, at the widest`;
  return Number.isFinite(min) ? `${name} is at least ${min}` : `${name} is at most ${max}`;
}

export function why(running: RunningGame, options: Options): number {
  const { label } = options;
  const { interpreter, story, game } = running;
  const target = labelLocation(interpreter, label);
  const flow = buildFlow(story);
  const explanation = finish(explain(game, target));
  const route = finish(
    findRoute(interpreter, flow, target, {
      ...options,
      language: null,
      // biome-ignore lint/correctness/useYield: the advice is at hand already.
      *adviser() {
        return explanation;
      },
    }),
  );
  route.playthrough.close();
  const names = route.verdict === "impossible" ? [] : numbersTestedFor(game, target);
  const numbers = finish(valuesAt(game, target, names)).flatMap((one): [string, NumberReport][] =>
    one.range
      ? [[one.name, { ...one.range, exact: isExactRange(interpreter, flow, target, one) }]]
      : [],
  );
  const { blocked, obstacle } = obstacleFields(running, route);
  running.reportNotices();
  if (options.json) {
    const { itinerary } = route;
    printJson({
      verdict: route.verdict,
      choices: route.choices,
      gates: explanation.gates.map(({ file, line, condition, needs, isClosed, reason }) => ({
        file,
        line,
        condition,
        needs,
        closed: isClosed,
        reason,
      })),
      variables: Object.fromEntries(
        numbers.map(([name, { min, max, exact }]) => [
          name,
          { min: finite(min), max: finite(max), exact },
        ]),
      ),
      limits: route.limits,
      blocked,
      obstacle,
      ...(itinerary &&
        furtherFields(running, label, { needs: route.needs, itinerary }, options.input)),
    });
  } else {
    print(verdictText(label, route, explanation));
    if (blocked) print(`${blocked.file}:${blocked.line}: ${blockedText("this screen")}`);
    if (obstacle)
      print(`${obstacle.file}:${obstacle.line}: One way stops at an error: ${obstacle.message}`);
    explanation.gates.forEach(printGate);
    for (const [name, number] of numbers) print(`On entering it, ${numberText(name, number)}.`);
  }
  return Number(running.isUnreadable || interpreter.loadError !== null);
}
