import { Compass } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  panels: [
    {
      id: "explorer",
      order: 60,
      title: "Explorer",
      icon: Compass,
      component: lazy(() => import("./explorer-panel.tsx")),
    },
  ],
  background: [lazy(() => import("./coverage.tsx"))],
} satisfies Contribution;
