import "@xyflow/react/dist/style.css";
import { Handle, Position, ReactFlow } from "@xyflow/react";
import { memo } from "react";
import { createRoot } from "react-dom/client";

// The baseline: 2,000 plain cards of a name and three lines, each with an edge, in a canvas as
// large as the editor's.
const Card = memo(({ id }: { id: string }) => (
  <div style={{ width: 240, height: 128, border: "1px solid gray", background: "white" }}>
    <b>part_{id}</b>
    <div>The tide keeps her promise.</div>
    <div>A letter under the lamp.</div>
    <div>Salt finds the window.</div>
    <Handle type="target" position={Position.Left} />
    <Handle type="source" position={Position.Right} />
  </div>
));

const nodes = Array.from({ length: 2000 }, (_, index) => ({
  id: String(index),
  type: "card",
  position: { x: (index % 36) * 328, y: Math.floor(index / 36) * 164 },
  data: {},
}));
const edges = nodes.slice(1).map(({ id }, index) => ({ id, source: String(index), target: id }));

createRoot(document.getElementById("root")).render(
  <ReactFlow
    defaultNodes={nodes}
    defaultEdges={edges}
    nodeTypes={{ card: Card }}
    minZoom={0.002}
    onlyRenderVisibleElements
    fitView
  />,
);
