import { setTimeout as sleep } from "node:timers/promises";
import {
  describeArrival,
  type EngineJob,
  type EngineStatus,
  loadSdk,
} from "../../collab-server/index.ts";
import { type EngineRoute, UserError } from "../../graph-model/index.ts";
import type { ImportOptions } from "../../importer/index.ts";
import { openProject } from "../open-project.ts";
import { describeProblem, print, printJson, warn } from "../output.ts";
import { withPathPrefix } from "../path-prefix.ts";
import { type ProblemOptions, printProblems } from "../print-problems.ts";
import { runSandboxed } from "../sandbox/run-sandboxed.ts";
import { locationOf } from "./maintenance.ts";

interface SdkOptions extends ImportOptions {
  readonly sdk?: string;
}

interface RunOptions extends SdkOptions {
  readonly from?: string;
  readonly seed: number;
  readonly input: string;
  readonly json?: boolean;
}

const ASK_EVERY_MS = 200;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function sdkFor({ sdk }: SdkOptions) {
  const { findSdk, namedSdk, nameSdk } = await loadSdk();
  const { data } = locationOf({ data: process.env.FORKLINE_DATA });
  const named = await (sdk ? nameSdk(data, sdk) : namedSdk(data));
  if (named) return named;
  const found = await findSdk();
  if (!found)
    throw new UserError(
      "No Ren'Py SDK was found. Get one at renpy.org, and name it once with --sdk.",
    );
  warn(`Using the Ren'Py at ${found.path}. To use another, name it with --sdk.`);
  return found;
}

/** Runs the engine on a copy of a game until it ends, or until this command is told to. */
async function runEngine(
  game: string,
  job: EngineJob,
  sdk: Awaited<ReturnType<typeof sdkFor>>,
  {
    route,
    onStatus,
    ...options
  }: ImportOptions & { route?: EngineRoute; onStatus?(status: EngineStatus): void },
): Promise<EngineStatus> {
  const project = await openProject(game, options);
  const engines = new (await loadSdk()).EngineRuns();
  let isInterrupted = false;
  const stop = (): void => {
    isInterrupted = true;
    void engines.stop(game, job);
  };
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    await engines.start(game, job, sdk, project, route);
    for (; ; await sleep(ASK_EVERY_MS)) {
      const status = await engines.status(game, job);
      onStatus?.(status);
      if (status.running) continue;
      if (isInterrupted && job === "lint") throw new UserError("The lint was stopped.");
      if (status.failure && !isInterrupted) throw new UserError(status.failure);
      return status;
    }
  } finally {
    await engines.close();
  }
}

export async function lint(game: string, options: SdkOptions & ProblemOptions): Promise<number> {
  const { problems } = await runEngine(game, "lint", await sdkFor(options), options);
  return printProblems("lint", problems, await withPathPrefix(game, options));
}

export async function run(game: string, options: RunOptions): Promise<number> {
  const sdk = await sdkFor(options);
  const { from, json } = options;
  const found = from ? await runSandboxed("engineRoute", game, { ...options, from }) : null;
  if (found && !found.saved) return found.status;
  const printed = new Set<string>();
  const tell = (event: object, text: string): void => {
    if (printed.has(text)) return;
    printed.add(text);
    if (json) printJson(event);
    else print(text);
  };
  const { arrival, problems } = await runEngine(game, "run", sdk, {
    ...options,
    route: found?.saved ? JSON.parse(found.saved) : undefined,
    onStatus({ arrival, problems }) {
      if (arrival) tell({ event: "arrival", ...arrival }, describeArrival(arrival));
      for (const problem of problems)
        tell({ event: "problem", ...problem }, describeProblem(problem));
    },
  });
  return Number(problems.length > 0 || Boolean(arrival?.obstacle));
}
