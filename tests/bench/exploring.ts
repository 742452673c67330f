// Whole processes, on other people's games as they are published: no `assume` comment is added.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { forkline } from "../support/programs.ts";

/** Names a folder of games, each in a folder whose name ends with that of its repository. */
export const GAMES_VARIABLE = "FUZZ_GAMES";

function folderOf(name: string) {
  const games = process.env[GAMES_VARIABLE];
  const found = games && existsSync(games) && readdirSync(games).find((one) => one.endsWith(name));
  return found ? join(games, found) : null;
}

export async function timed(...args: string[]) {
  const started = performance.now();
  const { stdout } = await forkline(...args, "--json");
  return { ...JSON.parse(stdout), seconds: (performance.now() - started) / 1000 };
}

/** Null without the game. `label` is a late one, for `why`. */
export async function benchExploring(name: string, label: string) {
  const game = folderOf(name);
  if (!game) return null;
  const { covered, unreachedParts, seconds } = await timed("explore", game);
  const { problems } = await timed("check", game);
  const isOffTheMap = ({ kind, file, line }) =>
    kind === "label" &&
    problems.some(
      (one) => one.code === "unreachable-label" && one.file === file && one.line === line,
    );
  return {
    reached: covered.labels,
    onTheMap: covered.ofLabels - unreachedParts.filter(isOffTheMap).length,
    seconds,
    why: await timed("why", game, label),
  };
}
