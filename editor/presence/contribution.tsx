import { UserRound } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  toolbar: [{ id: "people", order: 10, component: lazy(() => import("./people.tsx")) }],
  canvasLayers: [lazy(() => import("./cursors.tsx"))],
  banners: [lazy(() => import("./name-banner.tsx"))],
  background: [lazy(() => import("./sharing-presence.ts")), lazy(() => import("./following.tsx"))],
  actions: [
    {
      id: "identity",
      title: "Change your name and colour",
      icon: UserRound,
      run: async () => (await import("./identity-dialog.tsx")).editIdentity(),
    },
  ],
} satisfies Contribution;
