import { create } from "zustand";
import { nodeAt, type Place, sectionAt } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { setLens } from "./lenses.ts";
import { showNodes, useMapView } from "./map-view.ts";
import { useOverlays } from "./overlays.ts";

/** A line that the writing pane should scroll to. Each request is a new object. */
export interface LineFocus extends Place {
  readonly section: string;
  /** From 0 within the section, as a statement's `line` is. */
  readonly sectionLine: number;
}

/** One person's view of the open project. */
export interface View {
  readonly live: LiveStory | null;
  readonly selected: readonly string[];
  /**
   * The node that is open for writing. Null when the open section has none, as declarations do not.
   */
  readonly openId: string | null;
  readonly openSection: string | null;
  readonly focus: LineFocus | null;
  readonly panel: string | null;
  /** The writing pane's tab. Null is the first. */
  readonly tab: string | null;
  readonly previewOpen: boolean;
}

export const useView = create<View>(() => ({
  live: null,
  selected: [],
  openId: null,
  openSection: null,
  focus: null,
  panel: null,
  tab: null,
  previewOpen: false,
}));

export function resetView(live: LiveStory | null): void {
  useView.setState({ ...useView.getInitialState(), live });
  useMapView.setState(useMapView.getInitialState());
  useOverlays.setState({}, true);
  setLens(null);
}

export function select(selected: readonly string[]): void {
  useView.setState({ selected });
}

/** Selects a node, opens it for writing and, unless `show` is false, brings it into view. */
export function openNode(id: string, { show = true } = {}): void {
  const { live } = useView.getState();
  const node = live?.flow.nodes.get(id);
  if (!live || !node) return;
  const { section } = node;
  const sectionLine = node.statement?.span.line ?? 0;
  const line = (live.story.firstLines.get(section.id) ?? 1) + sectionLine;
  const isTop = node.kind === "label" && id === section.id;
  const focus = isTop ? null : { file: section.file, line, section: section.id, sectionLine };
  useView.setState({ selected: [id], openId: id, openSection: section.id, focus });
  if (show) showNodes([id]);
}

/** Opens the section that holds a line, with that line in focus and its node in view. */
export function reveal(
  { file, line = 1 }: { file: string; line?: number },
  { tab }: { tab?: string } = {},
): void {
  const { live } = useView.getState();
  const site = live && sectionAt(live.story, { file, line });
  if (!live || !site) return;
  const id = nodeAt(live.flow, site)?.id ?? null;
  useView.setState((view) => ({
    selected: id ? [id] : [],
    openId: id,
    openSection: site.section.id,
    focus: { file, line, section: site.section.id, sectionLine: site.line },
    tab: tab ?? view.tab,
  }));
  if (id) showNodes([id]);
}

export function openPanel(panel: string | null): void {
  useView.setState({ panel });
}

export function openTab(tab: string): void {
  useView.setState({ tab });
}

export function setPreviewOpen(previewOpen: boolean): void {
  useView.setState({ previewOpen });
}
