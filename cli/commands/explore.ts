import { mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import {
  type ExploreOptions,
  explore,
  printRoutes,
  readRoutes,
  replayRoute,
  savedRoute,
} from "../../analysis/index.ts";
import { statOrNull } from "../../collab-server/index.ts";
import { buildFlow, UserError } from "../../graph-model/index.ts";
import type { ImportOptions } from "../../importer/index.ts";
import type { FailingFinding } from "../failing-findings.ts";
import { plural, print, printJson, warn } from "../output.ts";
import { finish, labelLocation, runGame } from "../run-game.ts";
import { explorationJson, explorationLines } from "./explore-report.ts";

interface Options extends ImportOptions {
  json?: boolean;
}

export async function exploreCommand(
  path: string,
  options: Options & ExploreOptions & { save?: string; failOn?: readonly FailingFinding[] },
): Promise<number> {
  // A bad path is reported before the search, which may be long.
  if (options.save) await mkdir(dirname(options.save), { recursive: true });
  if (options.save && (await statOrNull(options.save))?.isDirectory())
    throw new UserError(`${options.save} is a folder. Give --save a file, such as routes.json.`);
  const game = await runGame(path, options);
  const { interpreter, story } = game;
  labelLocation(interpreter, "start");
  const found = finish(explore(interpreter, buildFlow(story), options));
  game.reportNotices();
  if (options.save && found.endings.length === 0)
    warn(`No ending was reached, so ${options.save} was not written.`);
  else if (options.save) {
    const routes = found.endings.map((one) => savedRoute(one.name, one, one.label, options.input));
    await writeFileAtomic(options.save, printRoutes(routes));
  }
  if (options.json) printJson(explorationJson(game, found, options.input));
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

export async function replayCommand(
  path: string,
  files: string[],
  options: Options,
): Promise<number> {
  const routes = [];
  for (const file of files) {
    if (!(await statOrNull(file))?.isFile())
      throw new UserError(
        `There is no file at ${file}. "forkline explore GAME --save FILE" writes one.`,
      );
    routes.push(...readRoutes(file, await readFile(file, "utf8")));
  }
  if (routes.length === 0) throw new UserError(`There is no route to play in ${files.join(", ")}.`);
  const game = await runGame(path, options);
  const { interpreter } = game;
  labelLocation(interpreter, "start");
  const flow = buildFlow(game.story);
  const results = routes.map((route) => ({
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
