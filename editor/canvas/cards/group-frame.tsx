import { Handle, type NodeProps, Position } from "@xyflow/react";
import { ChevronDown, ChevronRight } from "lucide-react";
import { ENTRY_Y, type GroupFrame, sizeInWords, toneOfGroup } from "../../../graph-model/index.ts";
import { setCollapsed } from "../board/map-state.ts";
import { ENTRY, GROUP_EXIT, type MapItemNode } from "../view/elements.ts";

export function GroupFrameView({ data: { item } }: NodeProps<MapItemNode<GroupFrame>>) {
  const { id, group, collapsed } = item;
  const fixed = { isConnectable: false, isConnectableStart: false, style: { top: ENTRY_Y } };
  return (
    <div
      className="group"
      data-collapsed={collapsed}
      data-tone={toneOfGroup(group)}
      data-colored={group.color !== undefined}
    >
      <div className="group-name row">
        <button
          type="button"
          className="card-add nodrag"
          tabIndex={-1}
          aria-label={`${collapsed ? "Unfold" : "Fold"} ${group.name}`}
          onClick={() => setCollapsed([id], !collapsed)}
        >
          {collapsed ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
        </button>
        <span className="truncate" title={group.name}>
          {group.name}
        </span>
      </div>
      {collapsed && <div className="group-size muted">{sizeInWords(group)}</div>}
      <Handle id={ENTRY} type="target" position={Position.Left} {...fixed} />
      <Handle id={GROUP_EXIT} type="source" position={Position.Right} {...fixed} />
    </div>
  );
}
