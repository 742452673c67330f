import { create } from "zustand";
import type { Odds } from "../../../analysis/index.ts";
import { messageOf, type Story } from "../../../graph-model/index.ts";
import { Sandbox, SandboxClosed } from "../../preview/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { useView } from "../../workspace/index.ts";

interface OddsState {
  readonly running: {
    readonly sandbox: Sandbox;
    readonly played: number;
    readonly isStopping: boolean;
  } | null;
  /** How many players are asked for. */
  readonly runs: number;
  /** Keeps the story that was played, so that the tab can tell when it is out of date. */
  readonly found: { readonly odds: Odds; readonly story: Story; readonly asked: number } | null;
  readonly failure: string | null;
}

export const useOdds = create<OddsState>(() => ({
  running: null,
  runs: 1000,
  found: null,
  failure: null,
}));

const updateRunning = (change: Partial<OddsState["running"]>): void =>
  useOdds.setState(({ running }) => ({ running: running && { ...running, ...change } }));

/** Runs in a sandbox of its own, so that the preview can be used meanwhile. */
export async function startSimulating(session: ProjectSession): Promise<void> {
  const sandbox = new Sandbox(session, () => {});
  const { runs } = useOdds.getState();
  sandbox.onProgress = (played) => updateRunning({ played });
  useOdds.setState({ running: { sandbox, played: 0, isStopping: false }, failure: null });
  try {
    const { story } = session.live;
    await sandbox.sync();
    const odds = await sandbox.call("simulate", { runs, seed: 0 });
    useOdds.setState({ found: { odds, story, asked: runs } });
  } catch (error) {
    if (!(error instanceof SandboxClosed)) useOdds.setState({ failure: messageOf(error) });
  } finally {
    sandbox.close();
    useOdds.setState({ running: null });
  }
}

/** Asks for the runs so far. Asked again, it gives them up, for when Python never returns. */
export function stopSimulating(): void {
  const { running } = useOdds.getState();
  if (running?.isStopping || running?.played === 0) running.sandbox.close();
  else running?.sandbox.cancel();
  updateRunning({ isStopping: true });
}

// The odds outlast their tab, but not their project.
useView.subscribe(({ live }, before) => {
  if (live === before.live) return;
  useOdds.getState().running?.sandbox.close();
  useOdds.setState(useOdds.getInitialState());
});
