import {
  AlignStartVertical,
  Copy,
  CopyPlus,
  FolderInput,
  Scissors,
  Tag,
  Trash2,
  WandSparkles,
} from "lucide-react";
import { moveToFile, setColor } from "../../../codegen/index.ts";
import type { Alignment } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import type { MenuEntry } from "../../ui/index.ts";
import { useView } from "../../workspace/index.ts";
import { useMapState } from "../board/map-state.ts";
import { alignSelection, editTags, tidyCards } from "../edits/arrange.ts";
import { copySelection, cutSelection, duplicateSelection, ownersOf } from "../edits/clipboard.ts";
import { deleteSelection } from "../edits/delete.tsx";
import { findEdge, selectedNodes } from "../edits/lookup.ts";
import { askFile } from "../edits/questions.ts";
import { colorEntry, groupingEntries } from "./group-menu.ts";
import { nodeMenu } from "./node-menu.ts";
import { wireMenu } from "./wire-menu.ts";

const ALIGNMENTS: readonly (readonly [Alignment, string])[] = [
  ["left", "In a column"],
  ["top", "In a row"],
  ["across", "Evenly across"],
  ["down", "Evenly down"],
];

function colorMenu(session: ProjectSession, ids: readonly string[]): MenuEntry {
  const { marks, notes } = session.project;
  return colorEntry(
    (color) => ids.every((id) => (notes.get(id) ?? marks.get(id))?.color === color),
    (color) => session.run((draft) => setColor(draft, ids, color)),
  );
}

/**
 * What can be done to the selected edge, or else to the selected cards. The palette and the keys
 * use it too.
 */
export function selectionMenu(session: ProjectSession): MenuEntry[] {
  const { wire, focus } = useMapState.getState();
  const edge = wire && findEdge(session, wire);
  if (edge) return wireMenu(session, edge);
  const { selected } = useView.getState();
  if (selected.length === 0) return [];
  const nodes = selectedNodes(session);
  const labels = ownersOf(nodes, session);
  const { canEdit } = session;
  const arranges = canEdit && !focus && selected.length > 1;
  const moves = canEdit && labels.length > 0;
  return [
    ...(selected.length === 1 && nodes[0] ? nodeMenu(session, nodes[0]) : []),
    arranges &&
      nodes.length > 1 && {
        label: "Tidy up the selection",
        icon: WandSparkles,
        run: () =>
          tidyCards(
            session,
            nodes.map(({ id }) => id),
          ),
      },
    arranges && {
      label: "Align",
      icon: AlignStartVertical,
      items: ALIGNMENTS.map(([how, label]) => ({ label, run: () => alignSelection(session, how) })),
    },
    moves && {
      label: "Move to a file…",
      icon: FolderInput,
      run: async () => {
        const file = await askFile(session);
        if (file) session.run((draft) => moveToFile(draft, labels, file));
      },
    },
    "separator",
    ...(canEdit && !focus ? groupingEntries(session, nodes) : []),
    canEdit && colorMenu(session, selected),
    canEdit &&
      nodes.length > 0 && {
        label: "Tags…",
        icon: Tag,
        keys: "T",
        run: () =>
          editTags(
            session,
            nodes.map(({ id }) => id),
          ),
      },
    moves && { label: "Cut", icon: Scissors, keys: "Mod+X", run: () => cutSelection(session) },
    labels.length > 0 && {
      label: "Copy as script",
      icon: Copy,
      keys: "Mod+C",
      run: () => copySelection(session),
    },
    moves && {
      label: "Duplicate",
      icon: CopyPlus,
      keys: "Mod+D",
      run: () => duplicateSelection(session),
    },
    canEdit && {
      label: "Delete",
      icon: Trash2,
      keys: "Delete",
      danger: true,
      run: () => deleteSelection(session),
    },
  ];
}
