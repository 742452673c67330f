import { type ChildProcess, spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import * as v from "valibot";
import type { EngineRoute } from "../../graph-model/index.ts";
import type { EngineJob, EngineStatus } from "../protocol.ts";
import { HELPER_SCRIPT, lintProblems, parseProblems, tracebackProblems } from "./engine-reports.ts";
import type { Sdk } from "./find-sdk.ts";
import follower from "./follow_route.py?raw";
import helperScript from "./follow-route.rpy?raw";
import type { GameCopy } from "./game-copy.ts";

/** Without this, the engine opens each report of an error in the system's text editor. */
const NO_EDITOR = "import renpy.editor\nEditor = renpy.editor.Editor\n";
const REPORTS = ["lint.txt", "errors.txt", "traceback.txt", "arrival.json"];
const KEPT_OUTPUT = 600;

const ARRIVAL = v.object({
  file: v.string(),
  line: v.number(),
  obstacle: v.nullable(v.string()),
  variables: v.record(v.string(), v.string()),
  differing: v.array(v.string()),
});

/** Writes what a run needs into the copy, and gives the engine's arguments and environment. */
async function prepare(copy: GameCopy, job: EngineJob, route: EngineRoute | undefined) {
  // A route is found as on a first launch. The engine keeps a second set of saves in game/saves.
  for (const path of [...REPORTS, "route-saves", "game/saves"]) await copy.remove(path);
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    RENPY_EDIT_PY: await copy.write("no_editor.py", NO_EDITOR),
  };
  if (route) {
    await copy.write(`game/${HELPER_SCRIPT}`, helperScript);
    await copy.write("follow_route.py", follower);
    await copy.write("route.json", JSON.stringify(route));
    env.FORKLINE_ROUTE = copy.folder;
    if (!route.fromTitle)
      Object.assign(env, { RENPY_SKIP_SPLASHSCREEN: "1", RENPY_SKIP_MAIN_MENU: "1" });
  }
  const command = job === "lint" ? ["lint", join(copy.folder, "lint.txt")] : ["run"];
  const saves = join(copy.folder, route ? "route-saves" : "saves");
  return { env, given: [copy.folder, ...command, "--savedir", saves] };
}

/** One start of the real engine, on a copy of a game. */
export class EngineRun {
  /** Settles when the engine has ended. It never rejects. */
  readonly ended: Promise<void>;
  private isRunning = true;
  private isStopped = false;
  private failure: string | null = null;

  private constructor(
    private readonly child: ChildProcess,
    private readonly copy: GameCopy,
  ) {
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream?.setEncoding("utf8").on("data", (text) => {
        output = (output + text).slice(-KEPT_OUTPUT);
      });
    this.ended = new Promise<void>((resolve) => {
      child.on("error", ({ code }: NodeJS.ErrnoException) => {
        this.failure = `Ren'Py could not be started (${code}).`;
        resolve();
      });
      // Not "close": a browser that the game has opened may hold its output for hours.
      child.on("exit", (status, signal) => {
        if (status !== 0 && !this.isStopped)
          this.failure = `Ren'Py ended with ${signal ?? `status ${status}`}. ${output}`.trim();
        child.stdout?.destroy();
        child.stderr?.destroy();
        resolve();
      });
    }).then(() => {
      this.isRunning = false;
    });
  }

  /** No shell is used, and every argument is a word of ours or a path in the temporary folder. */
  static async start(sdk: Sdk, copy: GameCopy, job: EngineJob, route?: EngineRoute) {
    const { env, given } = await prepare(copy, job, route);
    const child = spawn(sdk.program, [...sdk.leading, ...given], {
      cwd: copy.folder,
      env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    return new EngineRun(child, copy);
  }

  async status(): Promise<EngineStatus> {
    // Read first, so that an engine which is said to have ended has written all of its reports.
    const { isRunning: running, failure } = this;
    const [lint = "", errors = "", traceback = "", arrival] = await Promise.all(
      REPORTS.map((name) => readFile(join(this.copy.folder, name), "utf8").catch(() => "")),
    );
    const faults = [...parseProblems(errors), ...tracebackProblems(traceback)];
    const arrived = v.safeParse(v.pipe(v.string(), v.parseJson(), ARRIVAL), arrival);
    return {
      running,
      arrival: arrived.success ? arrived.output : null,
      problems: [...faults, ...(running ? [] : lintProblems(lint))],
      failure: faults.length > 0 ? null : failure,
    };
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    // The engine takes a gentler signal as a click on its window's close button, and asks.
    this.child.kill("SIGKILL");
    await this.ended;
  }
}
