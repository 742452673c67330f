import type { EdgeProps } from "@xyflow/react";
import type { CSSProperties } from "react";
import { arrowPath, EDGE_STYLES, edgePath, stubOf } from "../../../graph-model/index.ts";
import { useOverlays } from "../../workspace/index.ts";
import type { WireEdge } from "../view/elements.ts";

/** Dashes cost time along a line's whole length, however little of it is in view. */
const LONGEST_DASHED = 7000;
const THICKEST = 4;
const STUB_LETTERS = 11;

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
  const stub = data.stub ? stubOf(from, data.rank) : null;
  const whole = !stub || data.lit || tone ? edgePath(from, to) : null;
  const isLong = Math.hypot(to.x - from.x, to.y - from.y) > LONGEST_DASHED;
  const name =
    data.name.length > STUB_LETTERS && !selected
      ? `${data.name.slice(0, STUB_LETTERS - 1)}…`
      : data.name;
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
      {stub && (
        <>
          <title>{data.name}</title>
          <path className="wire-line" d={stub.path} />
          <path className="wire-tip" d={arrowPath(stub.tip)} />
          <text x={stub.caption.x} y={stub.caption.y}>
            {note && <tspan className="wire-note">{note.text} </tspan>}
            {name}
          </text>
        </>
      )}
      {note && !stub && (
        <text className="wire-note" x={from.x + 8} y={from.y - 9}>
          {note.text}
        </text>
      )}
    </g>
  );
}
