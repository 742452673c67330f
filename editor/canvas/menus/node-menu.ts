import {
  Cable,
  CirclePlus,
  Flag,
  Focus,
  ListPlus,
  ListTree,
  Merge,
  Plus,
  Route,
  Scissors,
  Split,
} from "lucide-react";
import { addMenu, endStory, mergeLabel, splitPoints, whyFixed } from "../../../codegen/index.ts";
import {
  drawnEdges,
  type FlowNode,
  type Port,
  summaryOf,
  withoutTags,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { askIfRisky, type MenuEntry, type MenuItem } from "../../ui/index.ts";
import { contributed, openNode, showNodes } from "../../workspace/index.ts";
import { useMapState } from "../board/map-state.ts";
import {
  addChoiceTo,
  addConditionAt,
  createMissing,
  leadTo,
  nextLabel,
  splitAtLine,
} from "../edits/add-and-connect.ts";
import { nodeNow, portNow } from "../edits/lookup.ts";
import { askLabel, askPort } from "../edits/questions.ts";
import { fit } from "../view/camera.ts";
import { wireMenu } from "./wire-menu.ts";

export function focusOn(id: string, reach = 1): void {
  useMapState.setState({ focus: { id, reach } });
  queueMicrotask(() => fit());
}

export function leaveFocus(): void {
  const id = useMapState.getState().focus?.id;
  useMapState.setState({ focus: null });
  if (id) queueMicrotask(() => showNodes([id], false));
}

function portEntries(session: ProjectSession, node: FlowNode): MenuEntry[] {
  const { flow } = session.live;
  const free = node.ports.filter((port) => whyFixed(flow, port) === null);
  const withRoom = free.filter(({ role }) => role !== "action" && role !== "otherwise");
  const entry = (ports: Port[], item: MenuItem, act: (port: Port) => unknown): MenuEntry =>
    ports.length > 0 && {
      ...item,
      run: async () => {
        const port = await askPort(session, ports);
        if (port) await act(portNow(session, port));
      },
    };
  return [
    entry(free, { label: "Add the next label", icon: CirclePlus, keys: "A" }, (port) =>
      nextLabel(session, port),
    ),
    entry(free, { label: "Connect to…", icon: Cable, keys: "C" }, async (port) => {
      const name = await askLabel(session, "Connect to");
      if (name) leadTo(session, port, name);
    }),
    node.kind === "menu" && {
      label: "Add a choice",
      icon: ListPlus,
      run: () => addChoiceTo(session, node.id),
    },
    entry(withRoom, { label: "Add a menu", icon: ListTree, keys: "M" }, (port) =>
      session.run((draft) => addMenu(draft, port)),
    ),
    entry(withRoom, { label: "Add a condition…", icon: Split }, (port) =>
      addConditionAt(session, port),
    ),
    entry(
      free.filter(({ role, stop }) => role !== "action" && !stop),
      { label: "End the story here", icon: Flag },
      (port) => session.run((draft) => endStory(draft, port)),
    ),
  ];
}

function labelEntries(session: ProjectSession, node: FlowNode): MenuEntry[] {
  const { id, name, kind } = node;
  const { flow } = session.live;
  const [wayIn] = flow.incoming.get(id) ?? [];
  const before = flow.nodes.get(wayIn?.port.node ?? "");
  return [
    kind === "missing" && {
      label: "Create this label",
      icon: Plus,
      run: () => createMissing(session, id),
    },
    splitPoints(node).length > 0 && {
      label: "Split at a line…",
      icon: Scissors,
      run: () => splitAtLine(session, id),
    },
    kind === "label" &&
      name !== null &&
      before && {
        label: "Merge into the label before",
        icon: Merge,
        run: () =>
          askIfRisky(() => {
            session.run((draft) => mergeLabel(draft, name));
            openNode(before.id);
          }),
      },
  ];
}

function outgoingEdgesEntry(session: ProjectSession, { id }: FlowNode): MenuEntry {
  const { flow } = session.live;
  const items = drawnEdges(flow, id).map((edge): MenuItem => {
    const target = flow.nodes.get(edge.target);
    const from = edge.port.role === "action" ? "" : withoutTags(edge.port.caption).slice(0, 24);
    // The keys are those of a selected edge, and here a node is selected.
    const entries = wireMenu(session, edge)
      .slice(1)
      .map((item) => ({ ...item, keys: undefined }));
    return { label: `${from} → ${target ? summaryOf(target).title : ""}`.trim(), items: entries };
  });
  return items.length > 0 && { label: "Connections", icon: Route, items };
}

/** What can be done to one node and not to many. */
export function nodeMenu(session: ProjectSession, node: FlowNode): MenuEntry[] {
  const extras = contributed.nodeActions
    .filter(({ edits, when }) => (session.canEdit || !edits) && (when?.(node, session) ?? true))
    .map(({ title, icon, keys, run }) => ({
      label: title,
      icon,
      keys,
      run: () => run(nodeNow(session, node.id), session),
    }));
  const isFocused = useMapState.getState().focus?.id === node.id;
  return [
    ...extras,
    isFocused
      ? { label: "Leave the focus mode", icon: Focus, keys: "F", run: leaveFocus }
      : {
          label: "Focus on what leads to and from it",
          icon: Focus,
          keys: "F",
          run: () => focusOn(node.id),
        },
    "separator",
    ...(session.canEdit ? portEntries(session, node) : []),
    outgoingEdgesEntry(session, node),
    "separator",
    ...(session.canEdit ? labelEntries(session, node) : []),
  ];
}
