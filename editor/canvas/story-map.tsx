import "@xyflow/react/dist/base.css";
import "./map.css";
import "./cards/cards.css";
import { ReactFlow, ReactFlowProvider, useConnection, ViewportPortal } from "@xyflow/react";
import { Plus, Waypoints } from "lucide-react";
import { memo, type ReactNode, useEffect } from "react";
import { useSession } from "../session/index.ts";
import { Button, ComponentList, EmptyState, Loading } from "../ui/index.ts";
import { attempt, contributed, useMapView, useView } from "../workspace/index.ts";
import { useBoard } from "./board/board.ts";
import { keepBoard } from "./board/keep-board.ts";
import { useMapState } from "./board/map-state.ts";
import { ChapterFrame } from "./cards/chapter-frame.tsx";
import { NoteCard } from "./cards/note-card.tsx";
import { StoryCard } from "./cards/story-card.tsx";
import { WireLine } from "./cards/wire-line.tsx";
import { newLabel } from "./edits/add-and-connect.ts";
import { onMapKey } from "./keyboard.ts";
import { ContextBars, ContextMenu, ToolBar, ZoomBar } from "./map-bars.tsx";
import { useGestures } from "./use-gestures.ts";
import { MAX_ZOOM, MIN_ZOOM, useCamera } from "./view/camera.ts";
import { useElements } from "./view/elements.ts";
import { Minimap } from "./view/minimap.tsx";
import { Overview } from "./view/overview.tsx";
import type { ResolveColor } from "./view/paint.ts";
import { useRegion, useZooming } from "./view/region.ts";
import { DISTANT_ZOOM, useShown } from "./view/shown.ts";
import { useThemeColors } from "./view/use-scene.ts";

const NODE_TYPES = { card: StoryCard, note: NoteCard, chapter: ChapterFrame };
const EDGE_TYPES = { wire: WireLine };
const NONE: never[] = [];

const Layers = memo(() => (
  <ViewportPortal>
    <ComponentList components={contributed.canvasLayers} />
  </ViewportPortal>
));

function Flow({ resolveColor }: { resolveColor: ResolveColor | null }) {
  const { canEdit } = useSession();
  const board = useBoard((state) => state.board);
  const selected = useView((view) => view.selected);
  const isFocused = useMapState((state) => state.focus !== null);
  const placed = useCamera();
  const region = useRegion();
  const shown = useShown(board, region, selected);
  const { nodes, edges } = useElements(board, shown);
  return (
    <>
      {placed && shown.painted && resolveColor && (
        <Overview region={region} resolveColor={resolveColor} />
      )}
      <ReactFlow
        {...useGestures()}
        aria-label="Cards"
        style={placed ? undefined : { opacity: 0 }}
        nodes={placed ? nodes : NONE}
        edges={placed ? edges : NONE}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        minZoom={MIN_ZOOM}
        maxZoom={MAX_ZOOM}
        nodesDraggable={canEdit && !isFocused}
        nodesConnectable={canEdit}
        edgesReconnectable={canEdit}
        edgesFocusable={false}
        elevateEdgesOnSelect={false}
        selectNodesOnDrag={false}
        nodeDragThreshold={3}
        paneDragThreshold={3}
        connectOnClick={false}
        zoomOnDoubleClick={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        disableKeyboardA11y
        attributionPosition="bottom-center"
      >
        <Layers />
      </ReactFlow>
    </>
  );
}

function Status() {
  const session = useSession();
  const layingOut = useBoard((state) => state.layingOut);
  const isEmpty = useBoard(({ allCards, board }) => allCards.size + board.notes.size === 0);
  if (!layingOut && !isEmpty) return null;
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => attempt(() => newLabel(session))}>
      Begin the story
    </Button>
  );
  return (
    <div className="map-status">
      {layingOut ? (
        <Loading label="Laying out the map…" />
      ) : (
        <EmptyState icon={Waypoints} title="Nothing on the map yet" action={session.canEdit && add}>
          Each scene is a label, and a game begins at the one named start.
        </EmptyState>
      )}
    </div>
  );
}

function Frame({ children }: { children: ReactNode }) {
  const session = useSession();
  const distant = useMapView(({ camera }) => camera.zoom < DISTANT_ZOOM);
  const connecting = useConnection(({ inProgress }) => inProgress);
  const zooming = useZooming();
  return (
    <section
      className="map"
      aria-label="Story map"
      tabIndex={-1}
      data-zooming={zooming}
      data-distant={distant}
      data-connecting={connecting}
      onKeyDown={(event) => onMapKey(session, event)}
    >
      {children}
    </section>
  );
}

export function StoryMap() {
  const session = useSession();
  const resolveColor = useThemeColors();
  useEffect(() => keepBoard(session), [session]);
  return (
    <ReactFlowProvider>
      <Frame>
        <ToolBar />
        <ContextBars />
        <Flow resolveColor={resolveColor} />
        <ZoomBar />
        {resolveColor && <Minimap resolveColor={resolveColor} />}
        <Status />
      </Frame>
      <ContextMenu />
    </ReactFlowProvider>
  );
}
