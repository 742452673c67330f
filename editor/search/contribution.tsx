import { Search, TextCursorInput } from "lucide-react";
import { holdKeysFor, lazy, loadDialog } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

const loadPanel = () => import("./search-panel.tsx");

function focusFind(): void {
  const focusing = loadPanel().then(({ selectQuery }) => selectQuery());
  // The panel says so itself if it cannot be loaded.
  holdKeysFor(".search-form", focusing).catch(() => {});
}

export default {
  panels: [
    {
      id: "search",
      order: 15,
      title: "Search",
      icon: Search,
      keys: "Mod+Shift+F",
      onAsked: focusFind,
      component: lazy(loadPanel),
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
      run: async ({ name }) =>
        (await loadDialog(import("./rename.tsx"))).openRename("label", name ?? ""),
    },
  ],
} satisfies Contribution;
