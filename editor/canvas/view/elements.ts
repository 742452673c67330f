import { type Edge, type Node, Position } from "@xyflow/react";
import { useMemo, useRef } from "react";
import { shallow } from "zustand/shallow";
import {
  type Board,
  EDGE_STYLES,
  type EdgeKind,
  ENTRY_Y,
  type FlowNode,
  type GroupFrame,
  isCard,
  type MapItem,
  type PlacedNote,
  type Point,
  portY,
  titleOfItem,
  type Wire,
} from "../../../graph-model/index.ts";
import { edgeId, useMapView, useView } from "../../workspace/index.ts";
import { itemOf } from "../board/board.ts";
import { useMapState } from "../board/map-state.ts";
import { type Shown, wiresFor } from "./shown.ts";

export type MapItemNode<Kind extends MapItem = MapItem> = Node<{ item: Kind }>;
export type WireEdge = Edge<{
  kind: EdgeKind;
  stub: boolean;
  returns: boolean;
  lit: boolean;
  /** Its lane, if it needs one, and where its ends were when that was found. */
  laneY: number | undefined;
  turn: number | undefined;
  fromY: number;
  toX: number;
}>;

/** The size of a handle, as in cards.css. */
const HANDLE = 14;
export const ENTRY = "in";
export const GROUP_EXIT = "out";

const KIND_NAMES: Readonly<Record<FlowNode["kind"], string>> = {
  label: "Label",
  menu: "Menu",
  branch: "Branch",
  passage: "Lines of",
  screen: "Screen",
  missing: "Missing target",
  computed: "Computed target",
  engine: "Built-in target",
};

function accessibleName(node: FlowNode): string {
  if (node.name !== null) return `Label ${node.name}`;
  const isPart = node.kind === "menu" || node.kind === "branch";
  return `${KIND_NAMES[node.kind]} ${isPart ? `in ${node.owner ?? node.section.file}` : node.title}`;
}

const isNote = (item: MapItem): item is PlacedNote => "note" in item;

const nameOf = (item: MapItem): string => (isCard(item) && item.node.name) || titleOfItem(item);

function handlesOf(item: MapItem): Node["handles"] {
  const square = (id: string, x: number, y: number) => ({
    id,
    x,
    y: y - HANDLE / 2,
    width: HANDLE,
    height: HANDLE,
  });
  const exits = isCard(item)
    ? item.node.ports.map(({ id }) => ({ id, y: portY(item.node, id) }))
    : [{ id: GROUP_EXIT, y: ENTRY_Y }];
  return [
    { ...square(ENTRY, 0, ENTRY_Y), type: "target", position: Position.Left },
    ...exits.map(({ id, y }) => ({
      ...square(id, item.width - HANDLE / 2, y),
      type: "source" as const,
      position: Position.Right,
    })),
  ];
}

interface Look {
  readonly item: MapItem;
  readonly at: Point;
  /** It is far away, and React Flow has it only for an edge to end on. */
  readonly hidden: boolean;
  readonly selected: boolean;
  /** One card is a stop for Tab. The arrow keys lead to the others. */
  readonly tabStop: boolean;
}

function nodeOf({ item, at, hidden, selected, tabStop }: Look): MapItemNode {
  const { id, width, height } = item;
  const position = { x: at.x, y: at.y };
  const shared = {
    id,
    position,
    width,
    height,
    measured: { width, height },
    hidden,
    selected,
    zIndex: 1,
    data: { item },
  };
  const domAttributes = { tabIndex: tabStop ? 0 : -1 };
  if (isNote(item)) return { ...shared, type: "note", ariaLabel: "Note", domAttributes };
  const handles = handlesOf(item);
  if (isCard(item))
    return {
      ...shared,
      type: "card",
      handles,
      ariaLabel: accessibleName(item.node),
      domAttributes,
    };
  // A frame lies over the edges, so that none runs through its name.
  const frame = (item as GroupFrame).collapsed ? {} : { style: { pointerEvents: "none" as const } };
  return {
    ...shared,
    ...frame,
    zIndex: 0,
    type: "frame",
    handles,
    selectable: false,
    focusable: false,
  };
}

function edgeLook(wire: Wire, { lanes }: Board, selected: boolean, isLit: boolean) {
  const { edge, source, target, stub, from, to } = wire;
  const lit = isLit || selected;
  const lane = stub && !lit ? null : lanes.of(wire);
  return {
    source: source.id,
    target: target.id,
    sourceHandle: isCard(source) ? edge.port.id : GROUP_EXIT,
    ariaLabel: `${EDGE_STYLES[edge.kind].name} from ${nameOf(source)} to ${nameOf(target)}`,
    movable: edge.kind !== "next" && isCard(target) && target.node.kind !== "screen",
    selected,
    ...{ kind: edge.kind, stub, returns: edge.returns, lit },
    ...{ laneY: lane?.y, turn: lane?.turn, fromY: from.y, toX: to.x },
  };
}

function edgeOf(id: string, look: ReturnType<typeof edgeLook>): WireEdge {
  const { source, target, sourceHandle, ariaLabel, movable, selected, ...data } = look;
  return {
    ...{ id, source, target, sourceHandle, ariaLabel, selected, data },
    type: "wire",
    targetHandle: ENTRY,
    reconnectable: movable && (!data.stub || data.lit) && "target",
    // Above the others, so that of several arrowheads on one card it is the one that a drag takes.
    zIndex: selected ? 2 : 0,
  };
}

type Cache<Value> = Map<string, { look: object; value: Value }>;

/**
 * React Flow redraws an element whose object is new, so each is kept for as long as it looks the
 * same.
 */
function keep<Look extends object, Value>(
  cache: { current: Cache<Value> },
  looks: ReadonlyMap<string, Look>,
  make: (look: Look, id: string) => Value,
): Value[] {
  const before = cache.current;
  // Those that stay keep their order, since moving an element in the page would take its focus and
  // its drag.
  const order = new Set([...[...before.keys()].filter((id) => looks.has(id)), ...looks.keys()]);
  cache.current = new Map();
  return [...order].map((id) => {
    const look = looks.get(id) as Look;
    const known = before.get(id);
    const entry =
      known && shallow<object>(known.look, look) ? known : { look, value: make(look, id) };
    cache.current.set(id, entry);
    return entry.value;
  });
}

export function useElements(board: Board, { ids, near }: Shown) {
  const selected = useView((view) => view.selected);
  const openId = useView((view) => view.openId);
  const selectedWire = useMapState((state) => state.wire);
  const dragged = useMapView((view) => view.dragged);
  const draggedByOthers = useMapView((view) => view.draggedByOthers);
  const nodeCache = useRef<Cache<MapItemNode>>(new Map());
  const edgeCache = useRef<Cache<WireEdge>>(new Map());

  const { present, wires, edges } = useMemo(() => {
    const present = new Set([...(near?.frames ?? []).map(({ id }) => id), ...ids]);
    const lit = new Set(selected.length === 1 ? selected : []);
    const wires = wiresFor(near?.wires ?? [], present, lit);
    const looks = new Map(
      wires.map((wire) => {
        const id = edgeId(wire.edge);
        return [
          id,
          edgeLook(
            wire,
            board,
            id === selectedWire,
            lit.has(wire.source.id) || lit.has(wire.target.id),
          ),
        ];
      }),
    );
    return { present, wires, edges: keep(edgeCache, looks, (look, id) => edgeOf(id, look)) };
  }, [board, ids, near, selected, selectedWire]);

  const nodes = useMemo(() => {
    const chosen = new Set(selected);
    const tabStop = [selected.at(-1), openId, ...ids].find((id) => id && ids.has(id));
    const looks = new Map<string, Look>();
    const add = (item: MapItem | undefined, hidden: boolean): void => {
      if (!item || looks.has(item.id)) return;
      const at = dragged.get(item.id) ?? draggedByOthers.get(item.id) ?? item;
      looks.set(item.id, {
        item,
        at,
        hidden,
        selected: chosen.has(item.id),
        tabStop: item.id === tabStop,
      });
    };
    for (const id of present) add(itemOf(board, id), false);
    for (const { source, target } of wires) for (const end of [source, target]) add(end, true);
    return keep(nodeCache, looks, nodeOf);
  }, [board, ids, present, wires, selected, openId, dragged, draggedByOthers]);

  return { nodes, edges };
}
