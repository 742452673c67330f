import { BookmarkPlus, GitMerge, History } from "lucide-react";
import { pickGame } from "../home/index.ts";
import { lazy, loadDialog } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { GameDrop } from "./game-drop.tsx";

export default {
  lenses: [
    {
      id: "changes",
      order: 70,
      title: "Changes",
      component: lazy(() => import("./changes-lens.tsx")),
    },
  ],
  panels: [
    {
      id: "history",
      title: "History",
      icon: History,
      order: 91,
      component: lazy(() => import("./history-panel.tsx")),
    },
  ],
  actions: [
    {
      id: "save-version",
      title: "Save a version…",
      icon: BookmarkPlus,
      edits: true,
      run: async (session) => (await loadDialog(import("./versions.ts"))).saveVersion(session),
    },
    {
      id: "reimport",
      title: "Merge a newer zip into this project…",
      icon: GitMerge,
      edits: true,
      run: async (session) => {
        const files = await pickGame("file");
        await (await import("./reimport.tsx")).reimport(session, files);
      },
    },
  ],
  background: [GameDrop],
} satisfies Contribution;
