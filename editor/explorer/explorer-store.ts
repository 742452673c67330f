import { create } from "zustand";
import type { Exploration } from "../../analysis/index.ts";
import { messageOf, type Story } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { nodeAtLocation, Sandbox, SandboxClosed } from "../preview/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { setPlayedRoutes } from "../statistics/index.ts";
import type { NodeMark, Overlay } from "../workspace/index.ts";

interface ExplorerState {
  readonly running: {
    readonly sandbox: Sandbox;
    readonly choicesTried: number;
    readonly budget?: number;
  } | null;
  /** Keeps the story that was explored, so that the panel can tell when it is out of date. */
  readonly found: (Exploration & { readonly story: Story }) | null;
  readonly failure: string | null;
}

const MAX_CHARTED_ROUTES = 20;

export const useExplorer = create<ExplorerState>(() => ({
  running: null,
  found: null,
  failure: null,
}));

/** Runs in a sandbox of its own, so that the preview can be used meanwhile. */
export async function startExploring(session: ProjectSession, budget?: number): Promise<void> {
  const sandbox = new Sandbox(session, () => {});
  sandbox.onProgress = (choicesTried) =>
    useExplorer.setState({ running: { sandbox, choicesTried, budget } });
  useExplorer.setState({ running: { sandbox, choicesTried: 0, budget }, failure: null });
  try {
    const { story } = session.live;
    await sandbox.sync();
    const found = await sandbox.call("explore", { seed: 0, input: "Alex", budget });
    const routes = found.endings
      .slice(0, MAX_CHARTED_ROUTES)
      .map(({ name, itinerary }) => sandbox.call("routeLines", name, itinerary));
    setPlayedRoutes(await Promise.all(routes));
    useExplorer.setState({ found: { ...found, story } });
  } catch (error) {
    if (!(error instanceof SandboxClosed)) useExplorer.setState({ failure: messageOf(error) });
  } finally {
    sandbox.close();
    useExplorer.setState({ running: null });
  }
}

/**
 * Asks the search to report what it has found so far. A forced stop closes the sandbox instead,
 * for when the game's Python never returns.
 */
export function stopExploring(isForced: boolean): void {
  const { running } = useExplorer.getState();
  if (isForced || running?.choicesTried === 0) running?.sandbox.close();
  else running?.sandbox.cancel();
}

export function resetExplorer(): void {
  stopExploring(true);
  useExplorer.setState(useExplorer.getInitialState());
  setPlayedRoutes([]);
}

export function coverageOverlay(
  live: LiveStory,
  { unreached, errors, endings, brokenFacts, assumed }: Exploration,
): Overlay {
  const nodes = new Map<string, NodeMark>();
  const mark = (spot: Parameters<typeof nodeAtLocation>[1], nodeMark: NodeMark): void =>
    void nodes.set(nodeAtLocation(live, spot) ?? "", nodeMark);
  for (const { spot } of endings) mark(spot, { ring: "success" });
  for (const { spot, kind, text } of assumed) {
    const title = `Reaching the ${kind} ${text} rests on an assumption`;
    mark(spot, { badge: { text: "Assumed", title, tone: "warning" } });
  }
  for (const { spot, kind, text, verdict } of unreached) {
    const missed = verdict === "impossible" ? "No play reaches" : "No play so far reached";
    const badge = {
      text: kind === "label" ? "Unreached" : "Partly reached",
      title: `${missed} the ${kind} ${text}`,
      tone: "warning",
    } as const;
    mark(spot, { badge, dim: kind === "label" });
  }
  for (const { spot, message } of [...brokenFacts, ...errors])
    mark(spot, { ring: "danger", badge: { text: "Fails", title: message, tone: "danger" } });
  return { nodes };
}
