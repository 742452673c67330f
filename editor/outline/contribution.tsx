import { CalendarPlus, LayoutGrid, ListChecks, ListTree, NotebookPen } from "lucide-react";
import { lazy, loadDialog } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  panels: [
    {
      id: "outline",
      title: "Outline",
      icon: ListTree,
      order: 0,
      component: lazy(() => import("./outline-panel.tsx")),
    },
    {
      id: "to-do",
      title: "To do",
      icon: ListChecks,
      order: 1,
      component: lazy(() => import("./to-do-panel.tsx")),
    },
  ],
  actions: [
    {
      id: "index-cards",
      title: "Show the outline as index cards",
      icon: LayoutGrid,
      run: async () => (await loadDialog(import("./index-cards.tsx"))).showIndexCards(),
    },
    {
      id: "plan-scene",
      title: "Plan a scene…",
      icon: CalendarPlus,
      edits: true,
      run: async (session) =>
        (await loadDialog(import("./plan-dialogs.tsx"))).planSceneHere(session),
    },
  ],
  nodeActions: [
    {
      id: "edit-plan",
      title: "Title, synopsis and status…",
      icon: NotebookPen,
      edits: true,
      when: ({ name, statement }) => name !== null && statement !== null,
      run: async (node) => (await loadDialog(import("./plan-dialogs.tsx"))).editLabelPlan(node),
    },
  ],
} satisfies Contribution;
