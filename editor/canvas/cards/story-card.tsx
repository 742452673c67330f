import { Handle, type NodeProps, Position } from "@xyflow/react";
import { Plus, TriangleAlert } from "lucide-react";
import { type CSSProperties, memo, useRef } from "react";
import { useShallow } from "zustand/shallow";
import {
  ENTRY_Y,
  type FlowNode,
  listsPorts,
  type Port,
  portY,
  summaryOf,
  withoutTags,
} from "../../../graph-model/index.ts";
import { useSession } from "../../session/index.ts";
import { Badge } from "../../ui/index.ts";
import { attempt, useOverlays } from "../../workspace/index.ts";
import type { Card } from "../board/board.ts";
import { addChoiceTo } from "../edits/add-and-connect.ts";
import { ENTRY, type MapItemNode } from "../view/elements.ts";
import { CardLines } from "./card-lines.tsx";
import { iconOf, KIND_TONES } from "./kinds.ts";
import { useFocusTarget } from "./use-focus-target.ts";

const REMARKS: Readonly<Partial<Record<FlowNode["kind"], string>>> = {
  missing: "Missing",
  computed: "Computed",
  engine: "Built in",
  screen: "Screen",
};

function Stop({ stop }: { stop: string | null | undefined }) {
  return stop ? <Badge tone={stop === "End" ? "red" : "neutral"}>{stop}</Badge> : null;
}

function PortRow({ port, stop }: { port: Port; stop: string | null | undefined }) {
  const condition = port.role === "choice" ? port.clause?.condition : null;
  const isCode = port.role === "action" || (port.role === "branch" && port.clause?.condition);
  const caption = port.role === "choice" ? withoutTags(port.caption) : port.caption;
  return (
    <div className="card-port row" data-role={isCode ? "code" : port.role}>
      <span className="grow truncate" title={caption}>
        {caption}
      </span>
      {condition && (
        <Badge tone="orange" title={`Only if ${condition}`}>
          if
        </Badge>
      )}
      <Stop stop={stop} />
    </div>
  );
}

function AddChoice({ id }: { id: string }) {
  const session = useSession();
  if (!session.canEdit) return null;
  return (
    <button
      type="button"
      className="card-add nodrag"
      tabIndex={-1}
      aria-label="Add a choice"
      title="Add a choice"
      onClick={(event) => {
        event.stopPropagation();
        attempt(() => addChoiceTo(session, id));
      }}
    >
      <Plus aria-hidden />
    </button>
  );
}

function StoryCardView({ data: { item }, isConnectable }: NodeProps<MapItemNode<Card>>) {
  const { id, node, marks, stops, broken } = item;
  const root = useRef<HTMLDivElement>(null);
  useFocusTarget(id, root);
  const overlays = useOverlays(
    useShallow((all) => Object.values(all).flatMap(({ nodes }) => nodes?.get(id) ?? [])),
  );
  const ring = overlays.findLast((mark) => mark.ring)?.ring;
  const { title } = summaryOf(node);
  const Icon = iconOf(node);
  return (
    <div
      ref={root}
      className="card"
      data-kind={node.kind}
      data-tone={marks?.color ?? KIND_TONES[node.kind]}
      data-faded={node.unreachable || overlays.some(({ dim }) => dim)}
      data-ring={Boolean(ring)}
      style={
        {
          "--ring": ring && /^[a-z]+$/.test(ring) ? `var(--${ring}, ${ring})` : ring,
        } as CSSProperties
      }
    >
      <div className="card-chips">
        {marks?.tags?.map((tag) => (
          <Badge key={tag}>#{tag}</Badge>
        ))}
        <span className="grow" />
        {overlays.map(({ badge }) => {
          const style = badge?.color ? { background: badge.color, color: "white" } : undefined;
          return (
            badge && (
              <Badge key={badge.title} tone={badge.tone} title={badge.title} style={style}>
                {badge.text}
              </Badge>
            )
          );
        })}
      </div>
      <div className="card-head row">
        {broken ? (
          <TriangleAlert className="card-broken" role="img" aria-label="Syntax error" />
        ) : (
          <Icon aria-hidden />
        )}
        <span className="card-title grow truncate" title={title}>
          {/* From afar a name wraps, and it should do so between its words. */}
          {title.split(/(?<=_)/).flatMap((word, index) => [word, <wbr key={String(index)} />])}
        </span>
        {REMARKS[node.kind] && <span className="card-remark">{REMARKS[node.kind]}</span>}
        {node.kind === "menu" && <AddChoice id={id} />}
        {!listsPorts(node) && <Stop stop={stops[0]} />}
      </div>
      {listsPorts(node) &&
        node.ports.map((port, index) => <PortRow key={port.id} port={port} stop={stops[index]} />)}
      {(node.kind === "label" || node.kind === "passage") && <CardLines node={node} />}
      <Handle
        id={ENTRY}
        type="target"
        position={Position.Left}
        isConnectableStart={false}
        style={{ top: ENTRY_Y }}
      />
      {node.ports.map((port) => (
        <Handle
          key={port.id}
          id={port.id}
          type="source"
          position={Position.Right}
          isConnectable={isConnectable}
          isConnectableStart={isConnectable}
          style={{ top: portY(node, port.id) }}
        />
      ))}
    </div>
  );
}

export const StoryCard = memo(StoryCardView, (a, b) => a.data.item === b.data.item);
