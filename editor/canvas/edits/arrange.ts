import { moveNodes, setTags } from "../../../codegen/index.ts";
import {
  type Alignment,
  align,
  boundsOf,
  type Point,
  planLayout,
  shifted,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { askText } from "../../ui/index.ts";
import { useView } from "../../workspace/index.ts";
import { itemsOf, useBoard } from "../board/board.ts";
import { layOutInWorker } from "../board/lay-out.ts";
import { useMapState } from "../board/map-state.ts";
import { storedMarks } from "../board/stored.ts";
import { fit } from "../view/camera.ts";
import { selectedNodes } from "./lookup.ts";

export async function tidyAll(session: ProjectSession): Promise<void> {
  useMapState.setState({ focus: null });
  useBoard.setState({ layingOut: true });
  const places = await layOutInWorker(planLayout(session.live.flow));
  useBoard.setState({ layingOut: false });
  session.run((draft) => moveNodes(draft, places));
  queueMicrotask(() => fit());
}

export async function tidySelection(session: ProjectSession): Promise<void> {
  const nodes = selectedNodes(session);
  const corner = boundsOf(itemsOf(nodes.map(({ id }) => id)));
  const places = await layOutInWorker(planLayout(session.live.flow, nodes));
  session.run((draft) => moveNodes(draft, shifted(places, corner)));
}

export function alignSelection(session: ProjectSession, how: Alignment): void {
  session.run((draft) => moveNodes(draft, align(itemsOf(useView.getState().selected), how)));
}

export function nudgeSelection(session: ProjectSession, by: Point): void {
  const places = new Map(itemsOf(useView.getState().selected).map((item) => [item.id, item]));
  session.run((draft) => moveNodes(draft, shifted(places, by)), { typing: true });
}

/**
 * With several nodes, the field holds the tags that they share, and each keeps those that are its
 * own.
 */
export async function editTags(session: ProjectSession, ids: readonly string[]): Promise<void> {
  const tagsOf = (id: string): readonly string[] => storedMarks(session.project, id)?.tags ?? [];
  const shared = tagsOf(ids[0] ?? "").filter((tag) => ids.every((id) => tagsOf(id).includes(tag)));
  const typed = await askText({
    title: "Tags",
    label: "Tags",
    hint: "Put commas between them. The outline and the command palette find labels by tag.",
    value: shared.join(", "),
    action: "Save",
  });
  if (typed === undefined) return;
  const tags = typed
    .toWellFormed()
    .split(/[,，、]/)
    .map((tag) => tag.trim().replace(/^#/, ""))
    .filter(Boolean);
  session.run((draft) => {
    for (const id of ids)
      setTags(draft, id, [...tagsOf(id).filter((tag) => !shared.includes(tag)), ...tags]);
  });
}
