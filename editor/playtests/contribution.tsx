import { Gamepad2 } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  panels: [
    {
      id: "playtests",
      title: "Playtests",
      icon: Gamepad2,
      order: 98,
      component: lazy(() => import("./playtests-panel.tsx")),
    },
  ],
} satisfies Contribution;
