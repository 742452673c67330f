import type { KeyboardEvent } from "react";
import { type Board, type MapItem, middleOf, type Point } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { attempt, focusWriting, select, showNodes, useView } from "../workspace/index.ts";
import { itemOf, useBoard } from "./board/board.ts";
import { useMapState } from "./board/map-state.ts";
import { nudgeSelection } from "./edits/arrange.ts";
import { leaveFocus } from "./menus/node-menu.ts";
import { selectOnMap } from "./use-gestures.ts";
import { currentView } from "./view/camera.ts";

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const NUDGE = 20;

/**
 * Right and left follow the story forwards and back. Where it stops, and up and down, they take the
 * nearest card.
 */
function neighbour({ wires, cards, notes }: Board, from: MapItem, way: Point): MapItem | undefined {
  const linked = wires.filter(
    (wire) => way.x !== 0 && (way.x > 0 ? wire.source : wire.target).id === from.id,
  );
  const wire = linked.find(({ edge }) => !edge.returns) ?? linked[0];
  const end = wire && cards.get((way.x > 0 ? wire.target : wire.source).id);
  if (end && end !== from) return end;
  let best: { item?: MapItem; cost: number } = { cost: Infinity };
  for (const item of [...cards.values(), ...notes.values()]) {
    const x = item.x - from.x;
    const y = item.y - from.y;
    const along = x * way.x + y * way.y;
    const cost = along + 3 * Math.abs(x * way.y + y * way.x);
    if (along > 0 && cost < best.cost) best = { item, cost };
  }
  return best.item;
}

/** The keys for getting about the map. Those of actions are in the menus. */
export function onMapKey(session: ProjectSession, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (!target.matches(".react-flow__node, .map") || event.altKey) return;
  const { board } = useBoard.getState();
  const { selected } = useView.getState();
  const { focus, wire } = useMapState.getState();
  const here = itemOf(board, target.dataset.id ?? selected.at(-1) ?? "");
  const way = ARROWS[event.key];
  if (way && (event.ctrlKey || event.metaKey)) {
    if (session.canEdit && !focus)
      attempt(() => nudgeSelection(session, { x: way.x * NUDGE, y: way.y * NUDGE }));
  } else if (way) {
    const next = neighbour(
      board,
      here ?? { id: "", ...middleOf(currentView()), width: 0, height: 0 },
      way,
    );
    if (next && event.shiftKey) select([...selected.filter((id) => id !== next.id), next.id]);
    else if (next) selectOnMap(next.id);
    if (next) showNodes([next.id]);
    useMapState.setState({ focusTarget: next?.id ?? null });
  } else if (
    here &&
    (event.key === "Enter" || event.key === " ") &&
    !event.ctrlKey &&
    !event.metaKey
  ) {
    selectOnMap(here.id);
    if (board.notes.has(here.id)) target.querySelector("textarea")?.focus();
    else if (event.key === "Enter") focusWriting();
  } else if (event.key === "Escape") {
    if (focus && !wire) leaveFocus();
    else select([]);
    useMapState.setState({ wire: null });
  } else return;
  event.preventDefault();
}
