import { PencilLine } from "lucide-react";
import { Badge, lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { isOpen, useSuggestions } from "./store.ts";
import { Suggesting, toggleSuggesting } from "./suggesting.tsx";

function OpenCount() {
  const count = useSuggestions(({ all }) => all.filter(isOpen).length);
  return count > 0 && <Badge tone="green">{count}</Badge>;
}

export default {
  panels: [
    {
      id: "suggestions",
      title: "Suggestions",
      icon: PencilLine,
      order: 92,
      badge: OpenCount,
      component: lazy(() => import("./suggestions-panel.tsx")),
    },
  ],
  actions: [
    {
      id: "suggest",
      title: "Turn suggesting on or off",
      icon: PencilLine,
      when: ({ canComment }) => canComment,
      run: toggleSuggesting,
    },
  ],
  background: [Suggesting],
} satisfies Contribution;
