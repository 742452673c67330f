import {
  describeArrival,
  type EngineJob,
  type EngineStatus,
} from "../../collab-server/protocol.ts";
import type { SourceLocation } from "../../engine-runtime/index.ts";
import type { EngineRoute, Story } from "../../graph-model/index.ts";
import { Sandbox, SandboxClosed } from "../preview/index.ts";
import { setEngineProblems } from "../problems/index.ts";
import { api, type ProjectSession } from "../session/index.ts";
import { counted, toast } from "../ui/index.ts";
import { openPanel, useView } from "../workspace/index.ts";
import { hasSdk } from "./choose-sdk.tsx";
import { useEngine } from "./engine-store.ts";

export { chooseSdk } from "./choose-sdk.tsx";

const ASK_EVERY_MS = 500;

/** Each job's latest start, which takes over from any earlier one. */
const latest: Partial<Record<EngineJob, AbortController>> = {};

/** The search has a sandbox of its own, so that the preview stays where it is. */
async function findRoute(session: ProjectSession, spot: SourceLocation, signal: AbortSignal) {
  const sandbox = new Sandbox(session, () => {});
  signal.addEventListener("abort", () => sandbox.close());
  try {
    await sandbox.sync();
    return await sandbox.call("engineRoute", spot);
  } finally {
    sandbox.close();
  }
}

const showProblems = { label: "Show", run: () => openPanel("problems") };

/** Tells of what is new in a status. `story` is the one that the engine was given. */
function report(job: EngineJob, story: Story, status: EngineStatus, before?: EngineStatus): void {
  const { arrival, problems, failure, running } = status;
  if (arrival && !before?.arrival) {
    const isTrue = !arrival.obstacle && arrival.differing.length === 0;
    toast(describeArrival(arrival), { tone: isTrue ? "success" : "danger" });
  }
  if (JSON.stringify(problems) !== JSON.stringify(before?.problems)) {
    setEngineProblems(job, story, problems);
    if (job === "run" && problems[0])
      toast(`Ren'Py reports: ${problems[0].message}`, { tone: "danger", action: showProblems });
  }
  if (failure) toast(failure, { tone: "danger" });
  else if (job === "lint" && !running && problems.length === 0)
    toast("Ren'Py's lint has nothing to report.", { tone: "success" });
  else if (job === "lint" && !running) {
    toast(`Ren'Py's lint reports ${counted(problems.length, "problem")}.`);
    openPanel("problems");
  }
}

async function carryOut(
  session: ProjectSession,
  job: EngineJob,
  spot: SourceLocation | undefined,
  signal: AbortSignal,
): Promise<void> {
  const say = (doing: string): void => useEngine.setState({ [job]: doing });
  let route: EngineRoute | undefined;
  // A route names lines by number, so it is found again if the story changes meanwhile.
  let story: Story;
  do {
    story = session.live.story;
    say(spot ? "Finding a route…" : "Starting Ren'Py…");
    route = spot && (await findRoute(session, spot, signal));
    await session.whenSaved();
  } while (spot && story !== session.live.story && !signal.aborted);
  if (signal.aborted) return;
  let status = await api.startEngine(session.id, job, route);
  const isWanted = (): boolean => !signal.aborted && useView.getState().live === session.live;
  for (let before: EngineStatus | undefined; isWanted(); ) {
    report(job, story, status, before);
    if (!status.running) return;
    const isOnItsWay = route && !status.arrival && status.problems.length === 0;
    say(
      job === "lint"
        ? "Ren'Py is checking…"
        : isOnItsWay
          ? "Playing the route…"
          : "Ren'Py is running",
    );
    before = status;
    await new Promise((resolve) => setTimeout(resolve, ASK_EVERY_MS));
    status = await api.engineStatus(session.id, job);
  }
}

/** Starts the real engine, at `spot` if there is one, and follows it until it ends. */
export async function startEngine(
  session: ProjectSession,
  job: EngineJob,
  spot?: SourceLocation,
): Promise<void> {
  if (!(await hasSdk())) return;
  latest[job]?.abort();
  const own = new AbortController();
  latest[job] = own;
  try {
    await carryOut(session, job, spot, own.signal);
  } catch (error) {
    if (!(error instanceof SandboxClosed)) throw error;
  } finally {
    if (latest[job] === own) useEngine.setState({ [job]: undefined });
  }
}

export async function stopEngine(session: ProjectSession): Promise<void> {
  for (const job of ["run", "lint"] as const) {
    latest[job]?.abort();
    await api.stopEngine(session.id, job);
  }
}
