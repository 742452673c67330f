import { MessageSquare, MessageSquarePlus } from "lucide-react";
import { Badge, lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { anchorOn } from "./anchors.ts";
import { commentOn, loadPanel } from "./comment-on.ts";
import { Commenting, PlacingOnceNeeded } from "./commenting.tsx";
import { useThreads } from "./threads.ts";

function OpenThreads() {
  const count = useThreads(({ threads }) => threads.filter(({ resolvedBy }) => !resolvedBy).length);
  return count > 0 && <Badge tone="yellow">{count}</Badge>;
}

export default {
  panels: [
    {
      id: "comments",
      title: "Comments",
      icon: MessageSquare,
      order: 90,
      badge: OpenThreads,
      component: lazy(loadPanel),
    },
  ],
  nodeActions: [
    {
      id: "comment",
      title: "Comment",
      icon: MessageSquarePlus,
      keys: "Mod+Alt+M",
      when: ({ statement }, { canComment }) => canComment && statement !== null,
      run: (node, { live }) => commentOn(anchorOn(live, node)),
    },
  ],
  background: [Commenting, PlacingOnceNeeded],
} satisfies Contribution;
