import { Table, Variable } from "lucide-react";
import { lazy, loadDialog } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { showChoiceTable } from "./forms.ts";

export default {
  lenses: [
    {
      id: "variable",
      order: 30,
      title: "Variable",
      component: lazy(() => import("./variable-lens.tsx")),
    },
  ],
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
      run: async () => (await loadDialog(import("./new-variable.tsx"))).askNewVariable(),
    },
    { id: "choice-table", title: "Choices by variables", icon: Table, run: showChoiceTable },
  ],
} satisfies Contribution;
