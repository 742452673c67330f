import {
  copyLabels,
  deleteNodes,
  moveNodes,
  pasteScript,
  setColor,
  setGroup,
  setTags,
} from "../../../codegen/index.ts";
import {
  boundsOf,
  type Card,
  type FlowNode,
  nodesOfSection,
  type Point,
  planLayout,
  runLayout,
  shifted,
  sizeOf,
  structureOf,
  UserError,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { askIfRisky, copyText, counted, toast } from "../../ui/index.ts";
import { openNode, select, showNodes, toastWithUndo, useView } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { placeFor } from "./add-and-connect.ts";
import { selectedNodes } from "./lookup.ts";

interface CutLabels {
  readonly project: string;
  readonly names: readonly string[];
  readonly file: string;
  /** The section above the first. */
  readonly above: string | undefined;
}

interface Copy {
  readonly text: string;
  /** How the nodes looked, in the order in which they are written. */
  readonly cards: readonly Card[];
  /** The labels that were cut. Pasted while the story lacks them, they go back where they were. */
  readonly cut?: CutLabels;
}

let lastCopy: Copy | null = null;

const isWritten = ({ kind }: FlowNode): boolean => kind !== "screen";

/** A menu or a condition is copied with the label that it is written in. */
export function ownersOf(nodes: readonly FlowNode[], { live }: ProjectSession): string[] {
  const names = nodes
    .filter((node) => node.statement && isWritten(node))
    .flatMap((node) => {
      const tops = nodesOfSection(live.flow, node.section.id).filter(
        ({ name, statement }) =>
          name !== null && statement && node.section.statements.includes(statement),
      );
      const start = node.statement?.span.start ?? 0;
      return tops.findLast(({ statement }) => (statement?.span.start ?? 0) <= start)?.name ?? [];
    });
  return [...new Set(names)];
}

function copyOfSelection(session: ProjectSession): Copy & { names: string[] } {
  const { flow } = session.live;
  const names = ownersOf(selectedNodes(session), session);
  if (names.length === 0) throw new UserError("Select a label first.");
  const sections = new Set(names.map((name) => flow.labels.get(name)?.section));
  const written = [...flow.nodes.values()].filter(
    (node) => node.statement && isWritten(node) && sections.has(node.section),
  );
  const cards = written.flatMap(({ id }) => useBoard.getState().allCards.get(id) ?? []);
  return { text: copyLabels(session.live, names), cards, names };
}

export function copySelection(session: ProjectSession): void {
  const copy = copyOfSelection(session);
  lastCopy = copy;
  copyText(copy.text);
  toast(`Copied ${counted(copy.names.length, "label")} as script.`, { tone: "success" });
}

/** What leads to the labels stays, so that pasting them mends it. */
function cutLabels(session: ProjectSession): void {
  const { flow, story } = session.live;
  const { names, ...copy } = copyOfSelection(session);
  const labels = [...flow.labels].flatMap(([name, node]) => (names.includes(name) ? node : []));
  const { file, id } = (labels[0] as FlowNode).section;
  const siblings = story.files.find(({ path }) => path === file)?.sections ?? [];
  const above = siblings[siblings.findIndex((section) => section.id === id) - 1]?.id;
  session.run((draft) => {
    draft.accept("missing label");
    deleteNodes(draft, labels, "keep");
  });
  lastCopy = { ...copy, cut: { project: session.id, names, file, above } };
  copyText(copy.text);
  select([]);
  document.querySelector<HTMLElement>(".map")?.focus();
  toastWithUndo(session, `Cut ${counted(names.length, "label")} as script.`);
}

export const cutSelection = (session: ProjectSession): void => askIfRisky(() => cutLabels(session));

const add = (session: ProjectSession, copy: Copy, point: Point | undefined): void =>
  askIfRisky(() => addCopy(session, copy, point));

function addCopy(
  session: ProjectSession,
  { text, cards, cut }: Copy,
  point: Point | undefined,
): void {
  const { flow, story } = session.live;
  const back =
    cut?.project === session.id && !cut.names.some((name) => flow.labels.has(name))
      ? cut
      : undefined;
  const where = back
    ? { file: back.file, near: story.sections.get(back.above ?? "") }
    : { near: flow.nodes.get(useView.getState().openId ?? "")?.section };
  const ids = session.run((draft) => {
    const nodes = pasteScript(draft, text, where).flatMap((id) =>
      nodesOfSection(draft.flow, id).filter(isWritten),
    );
    const originals = new Map(
      cards.length === nodes.length ? nodes.map(({ id }, at) => [id, cards[at] as Card]) : [],
    );
    const places =
      originals.size > 0
        ? originals
        : runLayout(
            planLayout(draft.flow, structureOf(draft.flow), {
              only: new Set(nodes.map(({ id }) => id)),
            }),
          );
    const area = boundsOf(
      nodes.map((node) => ({ x: 0, y: 0, ...places.get(node.id), ...sizeOf(node) })),
    );
    const corner =
      back && originals.size > 0
        ? area
        : placeFor({ width: area.width, height: area.height }, point);
    if (corner) moveNodes(draft, shifted(places, { x: corner.x - area.x, y: corner.y - area.y }));
    for (const [id, { marks }] of originals) {
      if (marks?.color) setColor(draft, [id], marks.color);
      if (marks?.group && back) setGroup(draft, [id], marks.group);
      if (marks?.tags) setTags(draft, id, marks.tags);
    }
    return nodes.map(({ id }) => id);
  });
  if (!ids[0]) {
    toast("The pasted script has no labels, so nothing shows on the map. It is in the Script tab.");
    return;
  }
  openNode(ids[0], { show: false });
  select(ids);
  showNodes(ids);
}

export function paste(session: ProjectSession, text: string, point?: Point): void {
  add(
    session,
    lastCopy?.text === text.replaceAll("\r\n", "\n") ? lastCopy : { text, cards: [] },
    point,
  );
}

/**
 * Browsers let a page read the clipboard only over HTTPS or on its own machine, and only if the
 * user agrees.
 */
export async function pasteFromMenu(session: ProjectSession, point?: Point): Promise<void> {
  const text = (await navigator.clipboard?.readText().catch(() => undefined)) ?? lastCopy?.text;
  if (text === undefined)
    throw new UserError("This browser keeps its clipboard from menus. Paste with the keyboard.");
  paste(session, text, point);
}

export function duplicateSelection(session: ProjectSession): void {
  const copy = copyOfSelection(session);
  add(session, copy, boundsOf(copy.cards));
}
