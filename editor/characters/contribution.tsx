import { UserPlus, Users } from "lucide-react";
import { lazy, loadDialog } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

export default {
  lenses: [
    {
      id: "character",
      order: 20,
      title: "Character",
      component: lazy(() => import("./character-lens.tsx")),
    },
  ],
  panels: [
    {
      id: "characters",
      order: 20,
      title: "Characters",
      icon: Users,
      component: lazy(() => import("./characters-panel.tsx")),
    },
  ],
  actions: [
    {
      id: "new-character",
      title: "New character…",
      icon: UserPlus,
      edits: true,
      run: async () => (await loadDialog(import("./character-dialog.tsx"))).openCharacter(),
    },
  ],
} satisfies Contribution;
