import { useEffect, useMemo } from "react";
import type { RouteTally } from "../../collab-server/protocol.ts";
import { type FlowNode, withoutTags } from "../../graph-model/index.ts";
import { useSession, useStory } from "../session/index.ts";
import { Badge, counted, ListRow, SectionTitle } from "../ui/index.ts";
import { setOverlay, showNodes } from "../workspace/index.ts";
import { placeTally, tallyOverlay } from "./tally.ts";

const nameOf = ({ owner, title }: FlowNode): string => owner ?? title;

/** What a playtest's players chose and where they stopped, here and on the map. */
export function RecordedRoutes({ tally }: { tally: RouteTally }) {
  useStory();
  const { flow } = useSession().live;
  const placed = useMemo(() => placeTally(flow, tally), [flow, tally]);
  useEffect(() => {
    setOverlay("playtest", tallyOverlay(flow, placed));
    return () => setOverlay("playtest", null);
  }, [flow, placed]);
  const { visits, menus, stops, gone } = placed;
  return (
    <section aria-label="Recorded routes">
      <p className="muted padded">
        {visits === 0
          ? "No route has been recorded yet. Each player is asked first."
          : `${counted(visits, "visit")} recorded, of players who agreed.`}{" "}
        {gone > 0 && `Left out: ${counted(gone, "place")} that the story no longer has.`}
      </p>
      {stops.length > 0 && <SectionTitle>Where they stopped</SectionTitle>}
      {stops.map(({ node, count }) => (
        <ListRow
          key={node.id}
          title={nameOf(node)}
          detail={node.title === nameOf(node) ? undefined : node.title}
          trailing={<Badge tone="purple">{count}</Badge>}
          onClick={() => showNodes([node.id])}
        />
      ))}
      {menus.map(({ node, choices }) => (
        <div key={node.id}>
          <SectionTitle>Chosen in {nameOf(node)}</SectionTitle>
          {choices.map(({ port, count }) => (
            <ListRow
              key={port.id}
              title={withoutTags(port.caption)}
              trailing={<Badge>{count}</Badge>}
              onClick={() => showNodes([node.id])}
            />
          ))}
        </div>
      ))}
    </section>
  );
}
