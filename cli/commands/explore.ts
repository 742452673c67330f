import { mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import {
  describeCompleteness,
  type ExploreOptions,
  explore,
  printRoutes,
  type Reached,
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

interface Options extends ImportOptions {
  json?: boolean;
}

const choicesFlag = ({ choices }: Pick<Reached, "choices">): string =>
  choices.length > 0 ? ` (--choices ${choices})` : "";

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
  const { loadError } = interpreter;
  const errors = [
    ...(loadError
      ? [{ message: loadError.message, ...game.placeOf(loadError.spot), choices: [] }]
      : []),
    ...found.errors.map(({ message, file, line, choices }) => ({ message, file, line, choices })),
  ];
  game.reportNotices();
  if (options.save && found.endings.length === 0)
    warn(`No ending was reached, so ${options.save} was not written.`);
  else if (options.save) {
    const { seed, input } = options;
    await writeFileAtomic(
      options.save,
      printRoutes(
        found.endings.map((one) => ({ ...savedRoute(one.label, one, one.label), seed, input })),
      ),
    );
  }
  if (options.json) {
    printJson({
      complete: found.complete,
      endings: found.endings.map(({ label, choices, file, line }) => ({
        label,
        choices,
        file,
        line,
      })),
      unreached: found.unreached.flatMap(({ kind, text }) => (kind === "label" ? [text] : [])),
      errors,
      limits: found.limits,
      covered: found.covered,
      deadEnds: found.deadEnds.map(({ file, line, choices }) => ({ file, line, choices })),
      unreachedParts: found.unreached.map(({ kind, text, file, line }) => ({
        kind,
        text,
        file,
        line,
      })),
    });
  } else {
    print(describeCompleteness(found));
    for (const ending of found.endings)
      print(`${ending.file}:${ending.line}: ending: ${ending.label}${choicesFlag(ending)}`);
    for (const { file, line, kind, text } of found.unreached)
      print(`${file}:${line}: unreached ${kind}: ${text}`);
    for (const stuck of found.deadEnds)
      print(`${stuck.file}:${stuck.line}: stuck: nothing here leads on${choicesFlag(stuck)}`);
    for (const error of errors)
      print(`${error.file}:${error.line}: error: ${error.message}${choicesFlag(error)}`);
  }
  const has: Record<FailingFinding, boolean> = {
    "dead-end": found.deadEnds.length > 0,
    unreached: found.unreached.length > 0,
    partial: !found.complete,
  };
  return Number(
    game.isUnreadable ||
      errors.length > 0 ||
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
    failure: interpreter.loadError?.message ?? replayRoute(interpreter, flow, route),
  }));
  const failed = results.filter(({ failure }) => failure !== null).length;
  game.reportNotices();
  if (options.json) printJson({ routes: results });
  else {
    for (const { name, failure } of results)
      print(failure === null ? `ok      ${name}` : `FAILED  ${name}: ${failure}`);
    print(`${plural(results.length, "route")} played, ${failed} failed.`);
  }
  return Number(game.isUnreadable || failed > 0);
}
