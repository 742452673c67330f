import { ClipboardList, Mic } from "lucide-react";
import { useEffect } from "react";
import { isAudioPath } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";

/** Notes the words of the takes that came with the game, before anybody rewords their lines. */
function NoteTakes(): null {
  const session = useSession();
  const { canEdit } = session;
  useEffect(() => {
    const isVoiced = [...session.live.story.sections.values()].some(({ text }) =>
      /^\s*voice\s|config\.auto_voice/m.test(text),
    );
    if (!canEdit || !isVoiced || !session.project.assetPaths().some(isAudioPath)) return;
    // Without a connection, it is left for the next opening.
    import("./note-takes.ts").then(({ noteTakes }) => noteTakes(session)).catch(() => {});
  }, [session, canEdit]);
  return null;
}

export default {
  panels: [
    {
      id: "recording",
      order: 82,
      title: "Recording",
      icon: Mic,
      component: lazy(() => import("./recording-panel.tsx")),
    },
    {
      id: "needs",
      order: 84,
      title: "Art and sound",
      icon: ClipboardList,
      component: lazy(() => import("./needs-panel.tsx")),
    },
  ],
  background: [NoteTakes],
} satisfies Contribution;
