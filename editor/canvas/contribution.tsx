import { ListTree } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  panels: [
    {
      id: "outline",
      title: "Outline",
      icon: ListTree,
      order: 0,
      component: lazy(() => import("./outline.tsx")),
    },
  ],
  lenses: [
    {
      id: "status",
      order: 10,
      title: "Status",
      component: lazy(() => import("./lenses/status-lens.tsx")),
    },
  ],
} satisfies Contribution;
