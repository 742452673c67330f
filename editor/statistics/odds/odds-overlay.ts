import { formatShare, type Odds, type PlaceShare } from "../../../analysis/index.ts";
import { groupBy } from "../../../graph-model/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import { nodeAtLocation } from "../../preview/index.ts";
import { edgeId, type NodeMark, type Overlay } from "../../workspace/index.ts";

export function oddsOverlay(live: LiveStory, odds: Odds): Overlay {
  const nodes = new Map<string, NodeMark>();
  const mark = (
    places: readonly PlaceShare[],
    verb: string,
    tone: "success" | "warning" | "danger",
  ): void => {
    for (const [id, own] of groupBy(places, ({ spot }) => nodeAtLocation(live, spot) ?? "")) {
      const share = formatShare(own.reduce((sum, one) => sum + one.share, 0));
      const earlier = nodes.get(id)?.badge?.text;
      const text = `${earlier ? `${earlier}, ` : ""}${share} ${verb}`;
      nodes.set(id, { ring: tone, badge: { text, title: `Of all players, ${text} here`, tone } });
    }
  };
  mark(odds.endings, "end", "success");
  mark([...odds.stuck, ...odds.cutOff], "get stuck", "warning");
  mark(odds.errors, "fail", "danger");
  const shares = new Map(odds.edges.map((edge) => [edgeId(edge), edge.share]));
  const edgeNotes = new Map(
    live.flow.edges.map(edgeId).map((id) => {
      const share = shares.get(id) ?? 0;
      return [id, { text: formatShare(share), weight: share }];
    }),
  );
  return { nodes, edgeNotes };
}
