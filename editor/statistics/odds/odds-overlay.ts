import { formatShare, type Odds, type PlaceShare } from "../../../analysis/index.ts";
import { groupBy } from "../../../graph-model/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import { nodeAtLocation } from "../../preview/index.ts";
import {
  edgeId,
  type LensColors,
  type LensMark,
  type NodeMark,
  type Overlay,
} from "../../workspace/index.ts";

const BANDS = [
  { least: 0.9, tone: "green", text: "90% or more" },
  { least: 0.4, tone: "blue", text: "40–90%" },
  { least: 0.1, tone: "yellow", text: "10–40%" },
  { least: Number.MIN_VALUE, tone: "orange", text: "Under 10%" },
  { least: 0, tone: "red", text: "None of them" },
] as const;

/** A label has a count of its own. Another card's share is that of the edges into it. */
export function oddsColors(live: LiveStory, odds: Odds): LensColors {
  const shares = new Map<string, number>();
  for (const { target, share } of odds.edges)
    shares.set(target, Math.min(1, (shares.get(target) ?? 0) + share));
  for (const { kind, spot, share } of odds.parts)
    if (kind === "label") shares.set(nodeAtLocation(live, spot) ?? "", share);
  const marks = new Map<string, LensMark>();
  for (const { id, name, kind } of live.flow.nodes.values()) {
    const share = shares.get(id) ?? 0;
    const { tone } = BANDS.find(({ least }) => share >= least) ?? BANDS[4];
    // A screen can be shown without any of its edges being taken.
    if (kind !== "screen" || share > 0)
      marks.set(id, { tone, text: name ? formatShare(share) : undefined });
  }
  return { marks, legend: BANDS, subject: "the odds of being seen" };
}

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
