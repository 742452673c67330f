import {
  Cable,
  ChevronsDownUp,
  ChevronsUpDown,
  ClipboardPaste,
  Flag,
  Glasses,
  Image,
  Maximize,
  Plus,
  SquareDashed,
  StickyNote,
  WandSparkles,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import type { Point } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import type { MenuEntry, MenuItem } from "../../ui/index.ts";
import { contributed, select, setLens, useLens } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { setCollapsed, useMapState } from "../board/map-state.ts";
import { newLabel, newNote } from "../edits/add-and-connect.ts";
import { tidyAll } from "../edits/arrange.ts";
import { pasteFromMenu } from "../edits/clipboard.ts";
import { fit, zoomBy } from "../view/camera.ts";
import { goTo } from "./wire-menu.ts";

export const ZOOM_ITEMS = [
  { label: "Zoom out", icon: ZoomOut, keys: "-", run: () => zoomBy(1 / 1.3) },
  { label: "Zoom in", icon: ZoomIn, keys: "=", run: () => zoomBy(1.3) },
  { label: "Show the whole map", icon: Maximize, keys: "0", run: () => fit() },
] as const satisfies MenuItem[];

export const lensItems = (): MenuItem[] =>
  [{ id: null, title: "None" }, ...contributed.lenses].map(({ id, title }) => ({
    label: title,
    checked: useLens.getState().id === id,
    run: () => setLens(id),
  }));

const exporter = () => import("../edits/export-map.ts");

export const mapExports = (session: ProjectSession): MenuItem[] => [
  {
    label: "Export the map as SVG",
    icon: Image,
    run: async () => (await exporter()).exportSvg(session),
  },
  {
    label: "Export the map as PNG",
    icon: Image,
    run: async () => (await exporter()).exportPng(session),
  },
];

/**
 * What can be done to the map as a whole. New things go at `point`, or else in the middle of the
 * view.
 */
export function mapMenu(session: ProjectSession, point?: Point): MenuEntry[] {
  const { canEdit } = session;
  const { cards, notes, frames } = useBoard.getState().board;
  const { collapsed, showsPlumbing } = useMapState.getState();
  const groups = [...frames.values()];
  const start = session.live.flow.labels.get("start");
  return [
    canEdit && { label: "New label", icon: Plus, keys: "N", run: () => newLabel(session, point) },
    canEdit && {
      label: "New note",
      icon: StickyNote,
      keys: "Shift+N",
      run: () => newNote(session, point),
    },
    canEdit && {
      label: "Paste script",
      icon: ClipboardPaste,
      keys: "Mod+V",
      run: () => pasteFromMenu(session, point),
    },
    {
      label: "Select all",
      icon: SquareDashed,
      keys: "Mod+A",
      run: () => select([...cards.keys(), ...notes.keys()]),
    },
    "separator",
    start && { label: "Go to the start", icon: Flag, keys: "Home", run: () => goTo(start.id) },
    ...ZOOM_ITEMS,
    "separator",
    canEdit && { label: "Tidy up the whole map", icon: WandSparkles, run: () => tidyAll(session) },
    groups.some((group) => !group.collapsed) && {
      label: "Fold all groups",
      icon: ChevronsDownUp,
      run: () => setCollapsed([...frames.keys()], true),
    },
    groups.some((group) => group.collapsed) && {
      label: "Unfold all groups",
      icon: ChevronsUpDown,
      run: () => setCollapsed([...collapsed], false),
    },
    {
      label: "Draw helpers and shortcuts in full",
      icon: Cable,
      checked: showsPlumbing,
      run: () => useMapState.setState({ showsPlumbing: !showsPlumbing }),
    },
    { label: "Lens", icon: Glasses, items: lensItems() },
  ];
}
