import { create } from "zustand";
import type { Exploration } from "../../analysis/index.ts";
import { messageOf, type Story } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { Closed, Sandbox } from "../preview/sandbox/sandbox.ts";
import { nodeOfSpot } from "../preview/trail-overlay.ts";
import type { ProjectSession } from "../session/index.ts";
import { setPlayedRoutes } from "../statistics/played-routes.ts";
import type { NodeMark, Overlay } from "../workspace/index.ts";

interface Exploring {
  readonly running: { readonly sandbox: Sandbox; readonly legs: number; readonly budget: number } | null;
  /** With the story as it was then. */
  readonly found: (Exploration & { readonly story: Story }) | null;
  readonly trouble: string | null;
}

const MOST_CHARTED_ROUTES = 20;

export const useExploring = create<Exploring>(() => ({ running: null, found: null, trouble: null }));

/** It has a Python of its own, so the preview can be used meanwhile. */
export async function startExploring(session: ProjectSession, budget: number): Promise<void> {
  const sandbox = new Sandbox(session, () => {});
  sandbox.onProgress = (legs) => useExploring.setState({ running: { sandbox, legs, budget } });
  useExploring.setState({ running: { sandbox, legs: 0, budget }, trouble: null });
  try {
    const { story } = session.live;
    await sandbox.sync();
    const found = await sandbox.call("explore", { seed: 0, input: "Alex", budget });
    const routes = found.endings
      .slice(0, MOST_CHARTED_ROUTES)
      .map(({ label, decisions }) => sandbox.call("routeLines", label, decisions));
    setPlayedRoutes(await Promise.all(routes));
    useExploring.setState({ found: { ...found, story } });
  } catch (error) {
    if (!(error instanceof Closed)) useExploring.setState({ trouble: messageOf(error) });
  } finally {
    sandbox.close();
    useExploring.setState({ running: null });
  }
}

/** The first time it asks for what has been found so far. If the story's Python does not let go, a second time ends it. */
export function stopExploring(isForced: boolean): void {
  const { running } = useExploring.getState();
  if (isForced || running?.legs === 0) running?.sandbox.close();
  else running?.sandbox.cancel();
}

export function forgetExploring(): void {
  stopExploring(true);
  useExploring.setState(useExploring.getInitialState());
  setPlayedRoutes([]);
}

export function coverageOverlay(live: LiveStory, { unreached, errors, endings, complete }: Exploration): Overlay {
  const nodes = new Map<string, NodeMark>();
  const mark = (spot: Parameters<typeof nodeOfSpot>[1], own: NodeMark): void =>
    void nodes.set(nodeOfSpot(live, spot) ?? "", own);
  const missed = complete ? "No play reaches" : "No play so far reached";
  for (const { spot } of endings) mark(spot, { ring: "success" });
  for (const { spot, kind, text } of unreached) {
    const badge = {
      text: kind === "label" ? "Unreached" : "Partly reached",
      title: `${missed} the ${kind} ${text}`,
      tone: "warning",
    } as const;
    mark(spot, { badge, dim: kind === "label" });
  }
  for (const { spot, message } of errors)
    mark(spot, { ring: "danger", badge: { text: "Fails", title: message, tone: "danger" } });
  return { nodes };
}
