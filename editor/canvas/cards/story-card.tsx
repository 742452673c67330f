import { Handle, type NodeProps, Position } from "@xyflow/react";
import { Plus, TriangleAlert } from "lucide-react";
import { type CSSProperties, memo, useRef } from "react";
import { useShallow } from "zustand/shallow";
import {
  type Card,
  captionOf,
  detailsOf,
  ENTRY_Y,
  type FlowNode,
  KIND_TONES,
  listsPorts,
  type Port,
  portY,
  rowHeight,
} from "../../../graph-model/index.ts";
import { useSession } from "../../session/index.ts";
import { Badge } from "../../ui/index.ts";
import { attempt, useLens, useOverlays } from "../../workspace/index.ts";
import { addChoiceTo } from "../edits/add-and-connect.ts";
import { ENTRY, type MapItemNode } from "../view/elements.ts";
import { CardChips } from "./card-chips.tsx";
import { CardLines } from "./card-lines.tsx";
import { CardTitle } from "./card-title.tsx";
import { iconOf } from "./kinds.ts";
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
  const isCode = port.role === "action" || (port.role === "branch" && port.clause?.condition);
  const caption = captionOf(port);
  const { condition, effects } = detailsOf(port);
  return (
    <div
      className="card-port"
      data-role={isCode ? "code" : port.role}
      style={{ height: rowHeight(port) }}
    >
      <div className="row">
        <span className="grow truncate" title={caption}>
          {caption}
        </span>
        <Stop stop={stop} />
      </div>
      {(condition || effects) && (
        <div className="card-details row" title={[condition, effects].filter(Boolean).join("\n")}>
          {condition && <span className="card-condition truncate">{condition}</span>}
          {effects && <span className="card-effects truncate">{effects}</span>}
        </div>
      )}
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
  const hasLens = useLens(({ colors }) => colors !== null);
  const lensMark = useLens(({ colors }) => colors?.marks.get(id));
  const stop = listsPorts(node) ? null : stops[0];
  const beside = node.kind === "menu" ? 3 : stop ? stop.length + 2 : 0;
  const Icon = iconOf(node);
  return (
    <div
      ref={root}
      className="card"
      data-kind={node.kind}
      data-tone={hasLens ? lensMark?.tone : (marks?.color ?? KIND_TONES[node.kind])}
      data-lens={hasLens}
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
        {lensMark?.text && <Badge tone={lensMark.tone}>{lensMark.text}</Badge>}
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
        <CardTitle card={item} beside={beside} optional={3 + (REMARKS[node.kind]?.length ?? 0)} />
        {REMARKS[node.kind] && <span className="card-remark">{REMARKS[node.kind]}</span>}
        {node.kind === "menu" && <AddChoice id={id} />}
        <Stop stop={stop} />
      </div>
      {listsPorts(node) &&
        node.ports.map((port, index) => <PortRow key={port.id} port={port} stop={stops[index]} />)}
      {(node.kind === "label" || node.kind === "passage") && <CardLines node={node} />}
      <CardChips id={id} />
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
