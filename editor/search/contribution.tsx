import { Search, TextCursorInput } from "lucide-react";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  panels: [
    {
      id: "search",
      order: 15,
      title: "Search",
      icon: Search,
      keys: "Mod+Shift+F",
      component: lazy(() => import("./search-panel.tsx")),
    },
  ],
  nodeActions: [
    {
      id: "rename",
      title: "Rename…",
      icon: TextCursorInput,
      keys: "F2",
      edits: true,
      when: ({ name, statement }) => name !== null && name !== "start" && statement !== null,
      run: async ({ name }) => (await import("./rename.tsx")).openRename("label", name ?? ""),
    },
  ],
} satisfies Contribution;
