import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  lenses: [
    {
      id: "status",
      order: 10,
      title: "Status",
      component: lazy(() => import("./lenses/status-lens.tsx")),
    },
  ],
} satisfies Contribution;
