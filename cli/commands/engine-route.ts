import { adviserFor } from "../../analysis/index.ts";
import { engineRoute, findRoute, type SourceLocation } from "../../engine-runtime/index.ts";
import { buildFlow, sectionAt, UserError } from "../../graph-model/index.ts";
import { finish, labelLocation, type RunningGame } from "../run-game.ts";

/** `from` is a label, or a file and a line. */
function locationOf({ interpreter, story }: RunningGame, from: string): SourceLocation {
  const [, written, line] = /^(.+):(\d+)$/.exec(from) ?? [];
  if (!written) return labelLocation(interpreter, from);
  const file = written.replaceAll("\\", "/").replace(/^game\//, "");
  const site = sectionAt(story, { file, line: Number(line) });
  if (!site || site.line >= site.section.lineCount)
    throw new UserError(`This game has no line ${line} in ${file}.`);
  return { section: site.section.id, line: site.line };
}

/** The part of `run --from` that plays the game's Python here, and so runs in the sandbox. */
export function engineRouteCommand(
  game: RunningGame,
  { from, seed, input }: { from: string; seed: number; input: string },
  save: (text: string) => void,
): number {
  const { interpreter, story } = game;
  const target = locationOf(game, from);
  const options = { seed, input, language: null, adviser: adviserFor(interpreter) };
  const route = finish(findRoute(interpreter, buildFlow(story), target, options));
  game.reportNotices();
  save(JSON.stringify(engineRoute(route, target)));
  return 0;
}
