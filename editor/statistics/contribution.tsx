import { ChartColumn } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  lenses: [
    { id: "odds", order: 50, title: "Odds", component: lazy(() => import("./odds/odds-lens.tsx")) },
  ],
  panels: [
    {
      id: "statistics",
      order: 70,
      title: "Statistics",
      icon: ChartColumn,
      component: lazy(() => import("./statistics-panel.tsx")),
    },
  ],
} satisfies Contribution;
