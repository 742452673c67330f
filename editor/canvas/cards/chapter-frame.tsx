import { Handle, type NodeProps, Position } from "@xyflow/react";
import { ChevronDown, ChevronRight } from "lucide-react";
import { ENTRY_Y } from "../../../graph-model/index.ts";
import { counted } from "../../ui/index.ts";
import type { Chapter } from "../board/board.ts";
import { setCollapsed } from "../board/map-state.ts";
import { CHAPTER_EXIT, ENTRY, type MapItemNode } from "../view/elements.ts";

export function ChapterFrame({ data: { item } }: NodeProps<MapItemNode<Chapter>>) {
  const { file, collapsed, cards } = item;
  const labels = cards.filter(({ node }) => node.name !== null).length;
  const fixed = { isConnectable: false, isConnectableStart: false, style: { top: ENTRY_Y } };
  return (
    <div className="chapter" data-collapsed={collapsed}>
      <div className="chapter-name row">
        <button
          type="button"
          className="card-add nodrag"
          tabIndex={-1}
          aria-label={`${collapsed ? "Expand" : "Collapse"} ${file}`}
          onClick={() => setCollapsed([file], !collapsed)}
        >
          {collapsed ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
        </button>
        <span className="truncate">{file}</span>
        <span className="muted">{counted(labels, "label")}</span>
      </div>
      <Handle id={ENTRY} type="target" position={Position.Left} {...fixed} />
      <Handle id={CHAPTER_EXIT} type="source" position={Position.Right} {...fixed} />
    </div>
  );
}
