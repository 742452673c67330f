import { Languages } from "lucide-react";
import { useEffect } from "react";
import { followTyping } from "../../codegen/index.ts";
import { useSession } from "../session/index.ts";
import { lazy, toastError } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

/**
 * Commands carry translations by themselves. This does the same behind typing in the Script tab.
 */
function FollowTyping(): null {
  const session = useSession();
  useEffect(
    () =>
      followTyping(session.live, (command) => {
        try {
          session.run(command, { typing: true });
        } catch (error) {
          toastError(error);
        }
      }),
    [session],
  );
  return null;
}

export default {
  panels: [
    {
      id: "translations",
      order: 80,
      title: "Translations",
      icon: Languages,
      component: lazy(() => import("./translations-panel.tsx")),
    },
  ],
  background: [FollowTyping],
} satisfies Contribution;
