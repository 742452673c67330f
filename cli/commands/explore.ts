import {
  type ExploreOptions,
  explore,
  printRoutes,
  replayRoute,
  type SavedRoute,
  savedRoute,
} from "../../analysis/index.ts";
import { buildFlow } from "../../graph-model/index.ts";
import type { FailingFinding } from "../failing-findings.ts";
import { plural, print, printJson, warn } from "../output.ts";
import { isForCi, type ReportOptions, reportLines } from "../report-formats.ts";
import { finish, labelLocation, type RunningGame } from "../run-game.ts";
import { explorationFindings, explorationJson, explorationLines } from "./explore-report.ts";

interface Options {
  json?: boolean;
}

export function exploreCommand(
  game: RunningGame,
  options: Options &
    ExploreOptions &
    ReportOptions & { save?: string; failOn?: readonly FailingFinding[] },
  save: (text: string) => void,
): number {
  const { interpreter, story } = game;
  labelLocation(interpreter, "start");
  const found = finish(explore(interpreter, buildFlow(story), options));
  game.reportNotices();
  if (options.save && found.endings.length === 0)
    warn(`No ending was reached, so ${options.save} was not written.`);
  else if (options.save) {
    const routes = found.endings.map((one) => savedRoute(one.name, one, one.label, options.input));
    save(printRoutes(routes));
  }
  if (isForCi(options))
    reportLines("explore", explorationFindings(game, found, options.failOn), options).forEach(
      print,
    );
  else if (options.json || options.format === "json")
    printJson(explorationJson(game, found, options.input));
  else for (const line of explorationLines(game, found)) print(line);
  const has: Record<FailingFinding, boolean> = {
    "dead-end": found.deadEnds.length > 0,
    unreached: found.unreached.length > 0,
    partial: !found.complete,
  };
  return Number(
    game.isUnreadable ||
      interpreter.loadError !== null ||
      found.errors.length + found.brokenFacts.length > 0 ||
      (options.failOn ?? []).some((finding) => has[finding]),
  );
}

export function replayCommand(
  game: RunningGame,
  options: Options & { routes: readonly SavedRoute[] },
): number {
  const { interpreter } = game;
  labelLocation(interpreter, "start");
  const flow = buildFlow(game.story);
  const results = options.routes.map((route) => ({
    name: route.name,
    assumptions: route.picks.flatMap((pick) =>
      typeof pick === "object" && "assume" in pick ? pick.assume : [],
    ),
    failure: interpreter.loadError?.message ?? replayRoute(interpreter, flow, route),
  }));
  const failed = results.filter(({ failure }) => failure !== null).length;
  game.reportNotices();
  if (options.json) printJson({ routes: results });
  else {
    for (const { name, failure, assumptions } of results) {
      const caveat =
        assumptions.length > 0 ? ` (assuming ${[...new Set(assumptions)].join(" and ")})` : "";
      print(failure === null ? `ok      ${name}${caveat}` : `FAILED  ${name}: ${failure}`);
    }
    print(`${plural(results.length, "route")} played, ${failed} failed.`);
  }
  return Number(game.isUnreadable || failed > 0);
}
