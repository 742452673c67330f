import type { EdgeProps } from "@xyflow/react";
import type { CSSProperties } from "react";
import { arrowPath, EDGE_STYLES, edgePath, stubTip } from "../../../graph-model/index.ts";
import { useOverlays } from "../../workspace/index.ts";
import type { WireEdge } from "../view/elements.ts";

/** Dashes cost time along a line's whole length, however little of it is in view. */
const LONGEST_DASHED = 7000;
const THICKEST = 4;

export function WireLine({
  id,
  sourceX,
  sourceY,
  targetX,
  targetY,
  data,
  selected,
}: EdgeProps<WireEdge>) {
  const tone = useOverlays((all) =>
    Object.values(all)
      .findLast(({ edges }) => edges?.has(id))
      ?.edges?.get(id),
  );
  const note = useOverlays((all) =>
    Object.values(all)
      .findLast(({ edgeNotes }) => edgeNotes?.has(id))
      ?.edgeNotes?.get(id),
  );
  if (!data) return null;
  const from = { x: sourceX, y: sourceY };
  const to = { x: targetX, y: targetY };
  const { color, dashes } = EDGE_STYLES[data.kind];
  const { stub } = data;
  const isDragging = Math.abs(from.y - data.fromY) + Math.abs(to.x - data.toX) > 1;
  const lane = data.laneY === undefined ? null : { y: data.laneY, turn: data.turn ?? 0 };
  // A lane was found for the cards' stored places, and means nothing while one is dragged.
  const whole = !stub || data.lit || tone ? edgePath(from, to, isDragging ? null : lane) : null;
  const isLong = Math.hypot(to.x - from.x, to.y - from.y) > LONGEST_DASHED;
  const tip = stubTip(from);
  return (
    <g
      className="wire"
      data-kind={data.kind}
      data-tone={selected ? "accent" : tone}
      data-lit={data.lit}
      style={
        {
          color: selected || tone ? "var(--tone)" : color,
          "--line": note && 1 + note.weight * THICKEST,
        } as CSSProperties
      }
    >
      {whole && (
        <g opacity={stub && !selected && !tone ? 0.45 : undefined}>
          <path
            className="wire-line react-flow__edge-path"
            d={whole}
            strokeDasharray={isLong ? undefined : dashes}
          />
          <path className="wire-tip" d={arrowPath(to)} />
          <path className="wire-grip" d={whole} />
        </g>
      )}
      {stub && !data.returns && (
        <>
          <path className="wire-line" d={`M${from.x},${from.y}H${tip.x}`} />
          <path className="wire-tip" d={arrowPath(tip)} />
        </>
      )}
      {note && !(stub && data.returns) && (
        <text className="wire-note" x={from.x + 8} y={from.y} dy="-0.8em">
          {note.text}
        </text>
      )}
    </g>
  );
}
