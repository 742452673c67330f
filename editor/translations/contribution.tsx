import { Languages } from "lucide-react";
import { useEffect } from "react";
import { followTyping } from "../../codegen/index.ts";
import { preferLanguage } from "../preview/index.ts";
import { useSession } from "../session/index.ts";
import { lazy, toastError } from "../ui/index.ts";
import { type Contribution, openPanel } from "../workspace/index.ts";
import { openLanguage } from "./open-language.ts";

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

/** A translator's link opens on its language, and plays in it. */
function OpenOwnLanguage(): null {
  const { translates } = useSession().saveState;
  useEffect(() => {
    if (translates !== null) {
      openPanel("translations");
      openLanguage(translates);
      preferLanguage(translates);
    }
    return () => openLanguage(null);
  }, [translates]);
  return null;
}

export default {
  lenses: [
    {
      id: "language",
      order: 40,
      title: "Language",
      component: lazy(() => import("./language-lens.tsx")),
    },
  ],
  panels: [
    {
      id: "translations",
      order: 80,
      title: "Translations",
      icon: Languages,
      component: lazy(() => import("./translations-panel.tsx")),
    },
  ],
  background: [FollowTyping, OpenOwnLanguage],
} satisfies Contribution;
