import type { ProjectSession } from "../session/index.ts";
import { toast } from "../ui/index.ts";
import { openNode, useView } from "../workspace/index.ts";

/**
 * Opens the node that the address names, and from then on keeps the address naming the open node.
 * The id survives a rename, and the label's name survives a fresh import, so the address has both.
 */
export function followAddress({ live }: ProjectSession): () => void {
  const asked = new URLSearchParams(location.search);
  const { nodes, labels } = live.flow;
  const named = nodes.get(asked.get("node") ?? "") ?? labels.get(asked.get("label") ?? "");
  if (!named && (asked.has("node") || asked.has("label")))
    toast("What this link names is no longer in the story.");
  const path = location.pathname;
  const stop = useView.subscribe(({ openId }, before) => {
    if (openId === before.openId || location.pathname !== path) return;
    const url = new URL(location.href);
    const values = { label: openId && live.flow.nodes.get(openId)?.owner, node: openId };
    for (const [key, value] of Object.entries(values)) {
      if (value) url.searchParams.set(key, value);
      else url.searchParams.delete(key);
    }
    history.replaceState(history.state, "", url);
  });
  const first = named ?? labels.get("start") ?? labels.values().next().value;
  if (first) openNode(first.id);
  return stop;
}
