import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  tabs: [
    { id: "script", order: 20, title: "Script", component: lazy(() => import("./script-tab.tsx")) },
  ],
} satisfies Contribution;
