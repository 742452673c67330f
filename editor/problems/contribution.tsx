import { TriangleAlert } from "lucide-react";
import { Badge, counted, lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { LateChecker } from "./late-checker.tsx";
import { useProblems } from "./problem-store.ts";

function ProblemCount() {
  const { error, warning } = useProblems((state) => state.counts);
  if (error + warning === 0) return null;
  const title = error > 0 ? counted(error, "error") : counted(warning, "warning");
  return (
    <Badge tone={error > 0 ? "danger" : "warning"} title={title}>
      {(error || warning) > 99 ? "99+" : error || warning}
    </Badge>
  );
}

export default {
  panels: [
    {
      id: "problems",
      order: 50,
      title: "Problems",
      icon: TriangleAlert,
      keys: "Mod+Shift+M",
      badge: ProblemCount,
      component: lazy(() => import("./problems-panel.tsx")),
    },
  ],
  background: [LateChecker],
} satisfies Contribution;
