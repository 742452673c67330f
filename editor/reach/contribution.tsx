import { Signpost } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { ReachLineActions } from "./line-actions.ts";
import { ASK, askAboutNode, canAskAbout } from "./reach-store.ts";

export default {
  panels: [
    {
      id: "reach",
      order: 62,
      title: "Reach",
      icon: Signpost,
      component: lazy(() => import("./reach-panel.tsx")),
    },
  ],
  nodeActions: [{ id: "reach", title: ASK, icon: Signpost, when: canAskAbout, run: askAboutNode }],
  background: [ReachLineActions],
} satisfies Contribution;
