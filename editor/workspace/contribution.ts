import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { FlowNode } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import type { PanelGroup } from "./panel-groups.ts";

interface Ordered {
  readonly id: string;
  /** Lower comes first. */
  readonly order: number;
}

/**
 * Opens from the rail. Its component draws its own PanelHeader, and is mounted only while it is
 * open.
 */
export interface SidePanel extends Ordered {
  readonly title: string;
  /** The button of the rail that holds it. Without one, it joins its neighbours in `order`. */
  readonly group?: PanelGroup;
  readonly icon: LucideIcon;
  readonly keys?: string;
  /** Called when its keys or the palette have opened it, even if it was open already. */
  readonly onAsked?: () => void;
  readonly component: ComponentType;
  /** A count, drawn beside its name and on its group's button. */
  readonly badge?: ComponentType;
}

/** A tab of the writing pane. It shows the view's `openSection`. */
export interface WritingTab extends Ordered {
  readonly title: string;
  readonly component: ComponentType;
}

/** Sits at the right of the top bar: teammates 10, Save status 20, Share 30, export 40, Play 50. */
export interface ToolbarItem extends Ordered {
  readonly component: ComponentType;
}

/**
 * A way to colour the map. While it is on, its component is in the legend, where it draws its
 * controls and calls `useLensColors`.
 */
export interface Lens extends Ordered {
  readonly title: string;
  readonly component: ComponentType;
}

interface Named {
  readonly id: string;
  readonly title: string;
  readonly icon?: LucideIcon;
  /** As "Mod+Shift+F". Keys without Mod or Alt do nothing while one is typing. */
  readonly keys?: string;
  /** Hides it from those who may not edit. */
  readonly edits?: boolean;
}

/** Listed in the command palette. What `run` throws or rejects with is shown as a toast. */
export interface Action extends Named {
  readonly when?: (session: ProjectSession) => boolean;
  readonly run: (session: ProjectSession) => unknown;
}

/** Listed in a node's menu, and in the palette for the open node. */
export interface NodeAction extends Named {
  readonly when?: (node: FlowNode, session: ProjectSession) => boolean;
  readonly run: (node: FlowNode, session: ProjectSession) => unknown;
}

/** The default export of `editor/<feature>/contribution.tsx`. Any component in it may be `lazy`. */
export interface Contribution {
  readonly panels?: readonly SidePanel[];
  readonly tabs?: readonly WritingTab[];
  /** Shown above the writing pane while the view's `previewOpen` is set. */
  readonly preview?: ComponentType;
  readonly toolbar?: readonly ToolbarItem[];
  readonly lenses?: readonly Lens[];
  readonly actions?: readonly Action[];
  readonly nodeActions?: readonly NodeAction[];
  /** Drawn over the cards in map coordinates, from the map's origin. `useMapView` has the zoom. */
  readonly canvasLayers?: readonly ComponentType[];
  /** Strips under the top bar. Each renders null when it has nothing to say. */
  readonly banners?: readonly ComponentType[];
  /** Mounted for as long as the project is open. */
  readonly background?: readonly ComponentType[];
}
