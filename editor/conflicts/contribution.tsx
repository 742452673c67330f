import { GitMerge } from "lucide-react";
import { Badge, lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { useConflicts } from "./use-conflicts.ts";

function ConflictCount() {
  const { length } = useConflicts();
  return length > 0 && <Badge tone="warning">{length}</Badge>;
}

const Banner = lazy(() => import("./conflicts-banner.tsx"));

function BannerIfNeeded() {
  return useConflicts().length > 0 && <Banner />;
}

export default {
  panels: [
    {
      id: "conflicts",
      title: "Conflicts",
      icon: GitMerge,
      order: 92,
      badge: ConflictCount,
      component: lazy(() => import("./conflicts-panel.tsx")),
    },
  ],
  banners: [BannerIfNeeded],
} satisfies Contribution;
