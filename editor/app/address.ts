import type { FlowNode } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { toast } from "../ui/index.ts";
import { openNode, useView } from "../workspace/index.ts";

/** What a visit's entries in the browser's history hold. The `floor` lies under the first card. */
type Entry = { visit: "floor" | "card" } | null;

/** The id survives a rename, and the label's name survives a fresh import, so the address has both. */
function namedNode({ live }: ProjectSession): FlowNode | undefined {
  const asked = new URLSearchParams(location.search);
  const { nodes, labels } = live.flow;
  const named = nodes.get(asked.get("node") ?? "") ?? labels.get(asked.get("label") ?? "");
  if (!named && (asked.has("node") || asked.has("label")))
    toast("What this link names is no longer in the story.");
  return named;
}

function addressOf({ live }: ProjectSession, id: string | null): URL {
  const url = new URL(location.href);
  const values = { label: id && live.flow.nodes.get(id)?.owner, node: id };
  for (const [key, value] of Object.entries(values)) {
    if (value) url.searchParams.set(key, value);
    else url.searchParams.delete(key);
  }
  return url;
}

/**
 * Opens the node that the address names, and from then on gives each opened node an entry in the
 * browser's history. Back and Forward then move between cards, and Back stops at the first.
 */
export function followAddress(session: ProjectSession): () => void {
  const { labels } = session.live.flow;
  const path = location.pathname;
  const first = namedNode(session) ?? labels.get("start") ?? labels.values().next().value;
  if (first) openNode(first.id);
  const add = (): void =>
    history.pushState({ visit: "card" }, "", addressOf(session, useView.getState().openId));
  if ((history.state as Entry)?.visit !== "card") {
    history.replaceState({ visit: "floor" }, "");
    add();
  }
  let isReturning = false;
  const onTravel = ({ state }: { state: Entry }): void => {
    if (location.pathname !== path) return;
    if (state?.visit === "floor") {
      history.forward();
      return;
    }
    const node = namedNode(session);
    isReturning = true;
    if (node) openNode(node.id);
    isReturning = false;
  };
  const stop = useView.subscribe(({ openId }, before) => {
    if (openId !== before.openId && !isReturning && location.pathname === path) add();
  });
  addEventListener("popstate", onTravel);
  return () => {
    stop();
    removeEventListener("popstate", onTravel);
  };
}
