import { moveNodes, setTags } from "../../../codegen/index.ts";
import {
  type Alignment,
  align,
  boundsOf,
  notesByCard,
  ownGroupsOf,
  type Point,
  placeNotes,
  planLayout,
  shifted,
  structureOf,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { askText } from "../../ui/index.ts";
import { useView } from "../../workspace/index.ts";
import { itemsOf, useBoard } from "../board/board.ts";
import { layOutInWorker } from "../board/lay-out.ts";
import { useMapState } from "../board/map-state.ts";
import { storedMarks, storedNotes } from "../board/stored.ts";
import { fit } from "../view/camera.ts";

/** Places for some cards or for all, and for the notes that are beside them. */
async function tidyPlaces({ live, project }: ProjectSession, only?: ReadonlySet<string>) {
  const { flow } = live;
  const { board, allCards } = useBoard.getState();
  const { selected } = useView.getState();
  const cards = [...allCards.values()].filter(({ id }) => only?.has(id) ?? true);
  const moved = [...storedNotes(project, board.notes).values()].filter(
    ({ id }) => !only || selected.includes(id),
  );
  const notes = notesByCard(moved, cards);
  const structure = structureOf(flow, ownGroupsOf(project));
  const places = await layOutInWorker(
    planLayout(flow, structure, { notes, ...(only && { only }) }),
  );
  return new Map([...places, ...placeNotes(flow, notes, places)]);
}

export async function tidyAll(session: ProjectSession): Promise<void> {
  useMapState.setState({ focus: null });
  useBoard.setState({ layingOut: true });
  const places = await tidyPlaces(session).finally(() => useBoard.setState({ layingOut: false }));
  session.run((draft) => moveNodes(draft, places));
  queueMicrotask(() => fit());
}

export async function tidyCards(session: ProjectSession, ids: readonly string[]): Promise<void> {
  const { allCards } = useBoard.getState();
  const corner = boundsOf(ids.flatMap((id) => allCards.get(id) ?? []));
  const places = await tidyPlaces(session, new Set(ids));
  const { x, y } = boundsOf(
    [...places.values()].map((place) => ({ ...place, width: 0, height: 0 })),
  );
  session.run((draft) => moveNodes(draft, shifted(places, { x: corner.x - x, y: corner.y - y })));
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
