import "@xyflow/react/dist/base.css";
import "./map.css";
import "./cards/cards.css";
import { ReactFlow, ReactFlowProvider, useConnection, ViewportPortal } from "@xyflow/react";
import { Plus, Waypoints } from "lucide-react";
import { type CSSProperties, memo, type ReactNode, useCallback, useEffect, useState } from "react";
import { levelAt, textSizeAt } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  ComponentList,
  EmptyState,
  ErrorBoundary,
  Loading,
  lazy,
  whenIdle,
} from "../ui/index.ts";
import { attempt, contributed, useView } from "../workspace/index.ts";
import { useBoard, useLaidOut } from "./board/board.ts";
import { keepBoard } from "./board/keep-board.ts";
import { useMapState } from "./board/map-state.ts";
import { GroupFrameView } from "./cards/group-frame.tsx";
import { NoteCard } from "./cards/note-card.tsx";
import { StoryCard } from "./cards/story-card.tsx";
import { showsNameAlone, TextSize } from "./cards/text-size.ts";
import { WireLine } from "./cards/wire-line.tsx";
import { newLabel } from "./edits/add-and-connect.ts";
import { onMapKey } from "./keyboard.ts";
import { BottomBars, ContextBars, ContextMenu, ToolBar } from "./map-bars.tsx";
import { useGestures } from "./use-gestures.ts";
import { MAX_ZOOM, useCamera, useLeastZoom } from "./view/camera.ts";
import { useElements } from "./view/elements.ts";
import { Minimap } from "./view/minimap.tsx";
import { Overview } from "./view/overview.tsx";
import type { ResolveColor } from "./view/paint.ts";
import { useRegion, useZooming } from "./view/region.ts";
import { useShown } from "./view/shown.ts";
import { useThemeColors } from "./view/use-scene.ts";

const NODE_TYPES = { card: StoryCard, note: NoteCard, frame: GroupFrameView };
const EDGE_TYPES = { wire: WireLine };
const NONE: never[] = [];

const VISITED = "forkline.visited";
const FirstSteps = lazy(() => import("./first-steps.tsx"));
const loadFarView = () => import("./view/far-view.tsx");
const FarView = lazy(loadFarView);
const PRELOAD_MS = 8000;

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
  const laidOut = useLaidOut(board);
  const shown = useShown(laidOut, region, selected);
  const { nodes, edges } = useElements(board, shown);
  const textSize = textSizeAt(region.zoom);
  const minZoom = useLeastZoom();
  useEffect(() => useMapState.setState({ isFar: shown.isFar }), [shown.isFar]);
  return (
    <TextSize value={textSize}>
      {placed && shown.painted && resolveColor && (
        <Overview region={region} resolveColor={resolveColor} />
      )}
      <ReactFlow
        {...useGestures()}
        aria-label="Cards"
        data-text={textSize}
        data-names={showsNameAlone(textSize)}
        data-wordless={levelAt(region.zoom) === "groups"}
        style={{ opacity: placed ? undefined : 0, "--text-size": `${textSize}px` } as CSSProperties}
        nodes={placed ? nodes : NONE}
        edges={placed ? edges : NONE}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        minZoom={minZoom}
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
        attributionPosition="top-right"
      >
        {placed && shown.isFar && (
          <ViewportPortal>
            <ErrorBoundary quiet>
              <FarView board={laidOut} region={region} />
            </ErrorBoundary>
          </ViewportPortal>
        )}
        <Layers />
      </ReactFlow>
    </TextSize>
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
  const connecting = useConnection(({ inProgress }) => inProgress);
  const zooming = useZooming();
  return (
    <section
      className="map"
      aria-label="Story map"
      tabIndex={-1}
      data-zooming={zooming}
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
  const [hasHints, setHints] = useState(() => localStorage.getItem(VISITED) === null);
  const closeHints = useCallback(() => setHints(false), []);
  useEffect(() => localStorage.setItem(VISITED, "true"), []);
  // So that it is there if the connection goes. A failure is tried again when it is needed.
  useEffect(() => whenIdle(PRELOAD_MS, () => loadFarView().catch(() => {})), []);
  useEffect(() => keepBoard(session), [session]);
  return (
    <ReactFlowProvider>
      <Frame>
        <ToolBar />
        <ContextBars />
        <Flow resolveColor={resolveColor} />
        <BottomBars>{resolveColor && <Minimap resolveColor={resolveColor} />}</BottomBars>
        <Status />
      </Frame>
      {hasHints && (
        <div className="map-first-steps">
          <ErrorBoundary quiet>
            <FirstSteps close={closeHints} />
          </ErrorBoundary>
        </div>
      )}
      <ContextMenu />
    </ReactFlowProvider>
  );
}
