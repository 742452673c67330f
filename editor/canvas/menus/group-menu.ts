import {
  ChevronsDownUp,
  ChevronsUpDown,
  FolderInput,
  Group as GroupIcon,
  Palette,
  SquareDashed,
  TextCursorInput,
  Ungroup,
  WandSparkles,
  ZoomIn,
} from "lucide-react";
import { COLORS, type Color, type FlowNode, framesIn } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import type { MenuEntry } from "../../ui/index.ts";
import { select } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { setCollapsed } from "../board/map-state.ts";
import { tidyCards } from "../edits/arrange.ts";
import { lookInto } from "../view/camera.ts";

const edits = () => import("../edits/grouping.ts");

export function colorEntry(
  isChosen: (color: Color | undefined) => boolean,
  choose: (color: Color | undefined) => unknown,
): MenuEntry {
  const items = [undefined, ...COLORS].map((color) => ({
    label: color ? color.charAt(0).toUpperCase() + color.slice(1) : "None",
    swatch: color ?? ("neutral" as const),
    checked: isChosen(color),
    run: () => choose(color),
  }));
  return { label: "Colour", icon: Palette, items };
}

/** What can be done to a group. Naming or colouring one that was found makes it the writers' own. */
export function groupMenu(session: ProjectSession, id: string): MenuEntry[] {
  const { root, frames } = useBoard.getState().board;
  const frame = root && framesIn(root).find((one) => one.id === id);
  if (!frame) return [];
  const { group } = frame;
  const { canEdit } = session;
  const ids = frame.cards.map((card) => card.id);
  const isFolded = frames.get(id)?.collapsed;
  return [
    { label: "Zoom to it", icon: ZoomIn, run: () => lookInto(frame) },
    frames.has(id) && {
      label: isFolded ? "Unfold" : "Fold into one card",
      icon: isFolded ? ChevronsUpDown : ChevronsDownUp,
      run: () => setCollapsed([id], !isFolded),
    },
    !isFolded && { label: "Select its cards", icon: SquareDashed, run: () => select(ids) },
    canEdit && { label: "Tidy it up", icon: WandSparkles, run: () => tidyCards(session, ids) },
    "separator",
    canEdit && {
      label: "Rename…",
      icon: TextCursorInput,
      run: async () => (await edits()).renameGroup(session, group),
    },
    canEdit &&
      colorEntry(
        (color) => group.color === color,
        async (color) => (await edits()).restyle(session, group, { color }),
      ),
    canEdit && {
      label: "Move into a group…",
      icon: FolderInput,
      run: async () => (await edits()).nestGroup(session, group),
    },
    canEdit &&
      group.isOwn && {
        label: "Ungroup",
        icon: Ungroup,
        run: async () => (await edits()).ungroup(session, group),
      },
  ];
}

/** For the selected cards. A menu or a condition is grouped with its label. */
export function groupingEntries(session: ProjectSession, nodes: readonly FlowNode[]): MenuEntry[] {
  const { structure, board } = useBoard.getState();
  const [first] = nodes;
  if (!structure || !first) return [];
  const labels = [...new Set(nodes.map(({ id }) => structure.scenes.byNode.get(id)?.id ?? id))];
  const around = [...board.frames.values()].findLast(({ cards }) =>
    cards.some(({ id }) => id === first.id),
  );
  return [
    {
      label: "New group…",
      icon: GroupIcon,
      keys: "G",
      run: async () => (await edits()).groupLabels(session, labels),
    },
    session.project.groups.size > 0 && {
      label: "Move into a group…",
      icon: FolderInput,
      run: async () => (await edits()).moveLabels(session, labels),
    },
    around &&
      nodes.length === 1 && {
        label: "Its group",
        icon: GroupIcon,
        items: groupMenu(session, around.id),
      },
  ];
}
