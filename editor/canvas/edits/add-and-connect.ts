import {
  addChoice,
  addCondition,
  addLabel,
  addLabelAfter,
  connect,
  type Draft,
  insertLabelOn,
  type NewLabel,
  retarget,
  setGroup,
  setNote,
  splitLabel,
  splitPoints,
} from "../../../codegen/index.ts";
import {
  CARD,
  CARD_GAP,
  freePlace,
  middleOf,
  NOTE,
  type Point,
  type Size,
  UserError,
  withoutTags,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { askIfRisky, pick } from "../../ui/index.ts";
import { askCondition } from "../../variables/index.ts";
import { openNode, reveal, select, useView } from "../../workspace/index.ts";
import { holds, useBoard } from "../board/board.ts";
import { useMapState } from "../board/map-state.ts";
import { currentView } from "../view/camera.ts";
import { edgeNow, nodeNow, type PortRef, portNow, rounded } from "./lookup.ts";

const LABEL: Size = { width: CARD.width, height: CARD.label };

/**
 * A free place at a point, or else in the middle of the view. The focus mode's points mean nothing
 * outside it.
 */
export function placeFor(size: Size, point?: Point): Point | undefined {
  if (useMapState.getState().focus) return undefined;
  const { allCards, board } = useBoard.getState();
  const middle = middleOf(currentView());
  const wanted = point ?? { x: middle.x - size.width / 2, y: middle.y - size.height / 2 };
  return freePlace({ ...rounded(wanted), ...size }, [
    ...allCards.values(),
    ...board.notes.values(),
  ]);
}

/** A new label joins the writers' group of the label that it follows. */
const groupAt = ({ project }: ProjectSession, id: string): string | undefined =>
  project.marks.get(useBoard.getState().structure?.scenes.byNode.get(id)?.id ?? "")?.group;

/** Runs a command that makes a label, and opens that with its name ready to be typed. */
function createAndOpenLabel(
  session: ProjectSession,
  group: string | undefined,
  command: (draft: Draft) => string,
): void {
  askIfRisky(() => {
    const id = session.run((draft) => {
      const made = command(draft);
      if (group) setGroup(draft, [made], group);
      return made;
    });
    openNode(id);
    useMapState.setState({ naming: id, wire: null });
  });
}

export function newLabel(session: ProjectSession, point?: Point): void {
  const { board } = useBoard.getState();
  const under = [...board.frames.values()].filter((frame) =>
    holds(frame, point ?? middleOf(currentView())),
  );
  const near = session.live.flow.nodes.get(
    under.at(-1)?.group.scenes.findLast(({ isScreen }) => !isScreen)?.id ??
      useView.getState().openId ??
      "",
  )?.section;
  const name = session.live.flow.labels.has("start") ? undefined : "start";
  createAndOpenLabel(session, under.findLast(({ group }) => group.isOwn)?.id, (draft) =>
    addLabel(draft, { name, near, at: placeFor(LABEL, point) }),
  );
}

function after(id: string): Point | undefined {
  const card = useBoard.getState().allCards.get(id);
  return card && { x: card.x + card.width + CARD_GAP.width, y: card.y };
}

export function nextLabel(session: ProjectSession, port: PortRef, point = after(port.node)): void {
  createAndOpenLabel(session, groupAt(session, port.node), (draft) =>
    addLabelAfter(draft, portNow(session, port), { at: placeFor(LABEL, point) }),
  );
}

export function nextLabelOn(session: ProjectSession, wire: string, point: Point): void {
  createAndOpenLabel(session, groupAt(session, edgeNow(session, wire).port.node), (draft) =>
    addLabelAfter(draft, edgeNow(session, wire), { at: placeFor(LABEL, point) }),
  );
}

/**
 * Leads a port, or the edge with some id, to a label. The label is made if there is none of that
 * name.
 */
export function leadTo(session: ProjectSession, way: PortRef | string, name: string): void {
  const from = typeof way === "string" ? edgeNow(session, way) : portNow(session, way);
  const { labels, nodes } = session.live.flow;
  if (labels.has(name) || nodes.has(`missing~${name}`)) {
    session.run((draft) =>
      "port" in from ? retarget(draft, from, name) : connect(draft, from, name),
    );
    return;
  }
  const options: NewLabel = {
    name,
    at: placeFor(LABEL, after("port" in from ? from.port.node : from.node)),
  };
  askIfRisky(() => openNode(session.run((draft) => addLabelAfter(draft, from, options))));
}

export function insertLabel(session: ProjectSession, wire: string): void {
  const edge = edgeNow(session, wire);
  createAndOpenLabel(session, groupAt(session, edge.port.node), (draft) =>
    insertLabelOn(draft, edge, { at: placeFor(LABEL, after(edge.port.node)) }),
  );
}

export function createMissing(session: ProjectSession, id: string): void {
  const { title: name, section: near } = nodeNow(session, id);
  const card = useBoard.getState().allCards.get(id);
  const others = [...useBoard.getState().allCards.values()].filter((other) => other !== card);
  const at = card && freePlace({ x: card.x, y: card.y, ...LABEL }, others);
  openNode(session.run((draft) => addLabel(draft, { name, near, at })));
}

export function newNote(session: ProjectSession, point?: Point): void {
  const at = placeFor(NOTE, point);
  if (!at) throw new UserError("Notes go on the whole map. Leave the focus mode first.");
  const id = session.run((draft) => setNote(draft, { ...at, text: "" }));
  select([id]);
  useMapState.setState({ focusTarget: id });
}

export function addChoiceTo(session: ProjectSession, id: string): void {
  const { section, statement } = nodeNow(session, id);
  if (statement?.kind !== "menu") return;
  session.run((draft) => addChoice(draft, section, statement, "New choice"));
  const menu = nodeNow(session, id).statement;
  const line = (menu?.kind === "menu" && menu.choices.at(-1)?.span.line) || 0;
  reveal({ file: section.file, line: (session.live.story.firstLines.get(section.id) ?? 1) + line });
}

export async function addConditionAt(session: ProjectSession, port: PortRef): Promise<void> {
  const condition = await askCondition({
    title: "Add a condition",
    description: "The story goes on as it does now if this holds, and otherwise takes a new way.",
    source: null,
  });
  if (condition)
    session.run((draft) => addCondition(draft, portNow(session, port), condition.trim()));
}

export async function splitAtLine(session: ProjectSession, id: string): Promise<void> {
  const node = nodeNow(session, id);
  const { section } = node;
  const items = splitPoints(node).map((line) => ({
    label:
      line.kind === "say"
        ? withoutTags(line.parts[0]?.value ?? "")
        : section.text.slice(line.span.start, line.span.end),
    detail: line.kind === "say" ? (line.who ?? "") : "",
    value: line,
  }));
  const line = await pick({
    title: "Split the label",
    placeholder: "Which line starts the new label?",
    items,
  });
  if (line)
    createAndOpenLabel(session, groupAt(session, id), (draft) =>
      splitLabel(draft, section, line, { at: placeFor(LABEL, after(id)) }),
    );
}
