import { BookOpen, FlaskConical, Package, Shapes, UsersRound } from "lucide-react";

/** The buttons of the rail. `from` is the least `order` of a panel that joins one by default. */
export const PANEL_GROUPS = [
  { id: "story", title: "Story", icon: BookOpen, from: -Infinity },
  { id: "library", title: "Library", icon: Shapes, from: 20 },
  { id: "test", title: "Test", icon: FlaskConical, from: 50 },
  { id: "produce", title: "Produce", icon: Package, from: 80 },
  { id: "team", title: "Team", icon: UsersRound, from: 90 },
] as const;

export type PanelGroup = (typeof PANEL_GROUPS)[number]["id"];

export function groupOfPanel(panel: { group?: PanelGroup; order: number }): PanelGroup {
  return panel.group ?? PANEL_GROUPS.findLast(({ from }) => from <= panel.order)?.id ?? "story";
}
