import { Variable } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  panels: [
    {
      id: "variables",
      order: 30,
      title: "Variables",
      icon: Variable,
      component: lazy(() => import("./variables-panel.tsx")),
    },
  ],
  actions: [
    {
      id: "new-variable",
      title: "New variable…",
      icon: Variable,
      edits: true,
      run: async () => (await import("./new-variable.tsx")).askNewVariable(),
    },
  ],
} satisfies Contribution;
