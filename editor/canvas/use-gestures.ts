import { type ReactFlowProps, useReactFlow, useReactFlowStoreApi } from "@xyflow/react";
import { useEffect, useMemo } from "react";
import { moveNodes } from "../../codegen/index.ts";
import {
  ENTRY_Y,
  FRAME,
  framesIn,
  type MapItem,
  overlaps,
  type Point,
  shifted,
  UserError,
} from "../../graph-model/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { attempt, moveCamera, openNode, select, useMapView, useView } from "../workspace/index.ts";
import { holds, itemAt, itemsOf, useBoard } from "./board/board.ts";
import { setCollapsed, useMapState } from "./board/map-state.ts";
import { leadTo, newLabel, nextLabel, nextLabelOn } from "./edits/add-and-connect.ts";
import type { PortRef } from "./edits/lookup.ts";
import { selectWire } from "./menus/wire-menu.ts";
import type { MapItemNode, WireEdge } from "./view/elements.ts";

type Pointing = Pick<
  MouseEvent,
  "clientX" | "clientY" | "shiftKey" | "ctrlKey" | "metaKey" | "preventDefault"
>;
type Gestures = ReactFlowProps<MapItemNode, WireEdge>;

/** A drag that ends within this distance of its port is taken for an accident. */
const LEAST_DRAG = 24;

export function selectOnMap(id: string): void {
  useMapState.setState({ wire: null });
  if (useBoard.getState().board.notes.has(id)) select([id]);
  else openNode(id, { show: false });
}

function click(id: string | undefined, { shiftKey, ctrlKey, metaKey }: Pointing): void {
  const { selected } = useView.getState();
  if (id && useBoard.getState().board.frames.has(id)) return;
  useMapState.setState({ wire: null });
  if (!id) select([]);
  else if (!shiftKey && !ctrlKey && !metaKey) selectOnMap(id);
  else select(selected.includes(id) ? selected.filter((other) => other !== id) : [...selected, id]);
}

/** What moves when an item is dragged: the selection that it is in, or a group with its cards. */
function draggedWith(id: string): MapItem[] {
  const frame = useBoard.getState().board.frames.get(id);
  if (frame) return [frame, ...framesIn(frame), ...frame.cards];
  if (!useView.getState().selected.includes(id)) select([id]);
  return itemsOf(useView.getState().selected);
}

/** Ends the drag of a port, or of the edge with some id. Any part of a card is a target. */
function drop(session: ProjectSession, way: PortRef | string, point: Point): void {
  const target = itemAt(point);
  const corner = { x: point.x, y: point.y - ENTRY_Y };
  if (!target) {
    if (typeof way === "string") nextLabelOn(session, way, corner);
    else nextLabel(session, way, corner);
    return;
  }
  const node = session.live.flow.nodes.get(target.id);
  const name = node?.kind === "missing" ? node.title : node?.name;
  if (!name)
    throw new UserError(
      "A connection can lead only to a label. Drop it on one, or on empty space to make one.",
    );
  leadTo(session, way, name);
}

function gesturesOf(session: ProjectSession, toMap: (point: Point) => Point): Gestures {
  const at = (event: Pick<Pointing, "clientX" | "clientY">): Point =>
    toMap({ x: event.clientX, y: event.clientY });
  const openMenu = (event: Pointing, group?: string): void => {
    event.preventDefault();
    useMapState.setState({
      menu: { screen: { x: event.clientX, y: event.clientY }, map: at(event), group },
    });
  };
  const menuFor = (id: string | undefined, event: Pointing): void => {
    const isGroup = useBoard.getState().board.frames.has(id ?? "");
    if (!id || isGroup) select([]);
    else if (!useView.getState().selected.includes(id)) selectOnMap(id);
    useMapState.setState({ wire: null });
    openMenu(event, isGroup ? id : undefined);
  };
  // The painted map has no elements, so what is under the pointer is looked up.
  const idAt = (event: Pointing): string | undefined => {
    if (useMapState.getState().isFar) return undefined;
    const point = at(event);
    const isName = (frame: MapItem): boolean => holds({ ...frame, height: FRAME.top }, point);
    return (itemAt(point) ?? [...useBoard.getState().board.frames.values()].findLast(isName))?.id;
  };
  let dragging = new Map<string, MapItem>();
  const moved = ({ id, position }: MapItemNode): Map<string, Point> => {
    const from = dragging.get(id) ?? position;
    return shifted(dragging, { x: position.x - from.x, y: position.y - from.y });
  };
  let edgeDrag: { wire: string | null; from: Point } | null = null;
  const pointOf = (event: MouseEvent | TouchEvent): MouseEvent | Touch =>
    "changedTouches" in event ? (event.changedTouches[0] as Touch) : event;

  return {
    onNodeClick: (event, { id }) => click(id, event),
    onPaneClick: (event) => click(idAt(event), event),
    onEdgeClick: (_event, { id }) => selectWire(id),
    onNodeContextMenu: (event, { id }) => menuFor(id, event),
    onPaneContextMenu: (event) => menuFor(idAt(event), event),
    onEdgeContextMenu: (event, { id }) => {
      selectWire(id);
      openMenu(event);
    },
    onNodeDoubleClick: (_event, { id }) => {
      const frame = useBoard.getState().board.frames.get(id);
      if (frame) setCollapsed([id], !frame.collapsed);
    },
    onDoubleClick: (event) => {
      if (!(event.target as Element).matches(".react-flow__pane")) return;
      if (useMapView.getState().camera.zoom < 0.45 || itemAt(at(event)))
        moveCamera({ ...at(event), zoom: 0.9 });
      else if (session.canEdit) attempt(() => newLabel(session, at(event)));
    },
    onPointerMove: (event) => useMapView.setState({ pointer: at(event) }),
    onPointerLeave: () => useMapView.setState({ pointer: null }),

    onNodeDragStart: (_event, { id }) => {
      dragging = new Map(draggedWith(id).map((item) => [item.id, item]));
    },
    onNodeDrag: (_event, node) => useMapView.setState({ dragged: moved(node) }),
    onNodeDragStop: (_event, node) => {
      const places = [...moved(node)].filter(([id]) => !("group" in (dragging.get(id) ?? {})));
      attempt(() => session.run((draft) => moveNodes(draft, places)));
      // After the board has taken the new places, so that no frame shows the old ones.
      queueMicrotask(() => useMapView.setState({ dragged: new Map() }));
    },

    // React Flow offers its anchors only if this is set. The work is done when the drag ends,
    // wherever that is.
    onReconnect: () => {},
    onReconnectStart: (event, { id }) => {
      edgeDrag = { wire: id, from: at(event) };
    },
    onConnectStart: (event) => {
      edgeDrag ??= { wire: null, from: at(pointOf(event)) };
    },
    onConnectEnd: (event, { fromHandle }) => {
      const start = edgeDrag;
      const end = pointOf(event);
      const point = at(end);
      edgeDrag = null;
      if (
        !start ||
        !fromHandle?.id ||
        Math.hypot(point.x - start.from.x, point.y - start.from.y) < LEAST_DRAG
      )
        return;
      if (!document.elementFromPoint(end.clientX, end.clientY)?.closest(".react-flow__pane"))
        return;
      const port = { node: fromHandle.nodeId, id: fromHandle.id };
      attempt(() => drop(session, start.wire ?? port, point));
    },
  };
}

/**
 * React Flow sees only part of the map, so selecting and moving are worked out here, on the whole
 * board.
 */
export function useGestures(): Gestures {
  const session = useSession();
  const { screenToFlowPosition } = useReactFlow();
  const { selectionStore, viewportStore, optionsStore } = useReactFlowStoreApi();
  useEffect(
    () =>
      selectionStore.subscribe(({ userSelectionRect: box }) => {
        if (!box || box.width + box.height < 4) return;
        const [left, top, zoom] = viewportStore.getState().transform;
        const area = {
          x: (box.x - left) / zoom,
          y: (box.y - top) / zoom,
          width: box.width / zoom,
          height: box.height / zoom,
        };
        const { cards, notes } = useBoard.getState().board;
        useMapState.setState({ wire: null });
        select(
          [...cards.values(), ...notes.values()]
            .filter((item) => overlaps(item, area))
            .map(({ id }) => id),
        );
      }),
    [selectionStore, viewportStore],
  );
  // After a box selection, React Flow would cover the cards with an element that takes their
  // clicks.
  useEffect(
    () =>
      optionsStore.subscribe(
        (now) => now.nodesSelectionActive && optionsStore.setState({ nodesSelectionActive: false }),
      ),
    [optionsStore],
  );
  return useMemo(() => gesturesOf(session, screenToFlowPosition), [session, screenToFlowPosition]);
}
