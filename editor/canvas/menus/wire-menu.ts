import {
  ArrowLeftToLine,
  ArrowRightToLine,
  BetweenVerticalStart,
  Repeat2,
  Route,
  Trash2,
} from "lucide-react";
import { disconnect, toggleCall } from "../../../codegen/index.ts";
import type { FlowEdge } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import type { MenuItem } from "../../ui/index.ts";
import { edgeId, openNode, select } from "../../workspace/index.ts";
import { useMapState } from "../board/map-state.ts";
import { insertLabel, leadTo } from "../edits/add-and-connect.ts";
import { edgeNow } from "../edits/lookup.ts";
import { askLabel } from "../edits/questions.ts";

/** Opens a node, and gives its card the keyboard. */
export function goTo(id: string): void {
  openNode(id);
  useMapState.setState({ wire: null, focusTarget: id });
}

export function selectWire(wire: string): void {
  select([]);
  useMapState.setState({ wire });
}

export function wireMenu(session: ProjectSession, edge: FlowEdge): MenuItem[] {
  const id = edgeId(edge);
  const { kind, label } = edge;
  const namesLabel = edge.namedAt ? label !== null : kind !== "screen";
  const edits = session.canEdit && kind !== "next" && namesLabel;
  const isScript = kind === "jump" || kind === "call";
  const items: (MenuItem | false)[] = [
    { label: "Go to where it starts", icon: ArrowLeftToLine, run: () => goTo(edge.port.node) },
    { label: "Go to where it leads", icon: ArrowRightToLine, run: () => goTo(edge.target) },
    edits && {
      label: "Lead elsewhere…",
      icon: Route,
      keys: "C",
      run: async () => {
        const name = await askLabel(session, "Lead to");
        if (name) leadTo(session, id, name);
      },
    },
    edits &&
      label !== null && {
        label: "Insert a label",
        icon: BetweenVerticalStart,
        run: () => insertLabel(session, id),
      },
    edits &&
      isScript && {
        label: kind === "jump" ? "Turn into a call" : "Turn into a jump",
        icon: Repeat2,
        run: () => session.run((draft) => toggleCall(draft, edgeNow(session, id))),
      },
    edits &&
      (isScript || kind === "fallthrough") && {
        label: "Delete the connection",
        icon: Trash2,
        keys: "Delete",
        danger: true,
        run: () => session.run((draft) => disconnect(draft, edgeNow(session, id))),
      },
  ];
  return items.filter((item) => item !== false);
}
