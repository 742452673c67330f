import { BatteryMedium, Clapperboard, Footprints, Play, Zap } from "lucide-react";
import type { FlowNode } from "../../graph-model/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { Button, Keys, lazy, Tooltip, toastError } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { canPlay, locationOfNode, selectedNode } from "./node-location.ts";
import { preloadsPython, setPreloadsPython } from "./preload-setting.ts";
import { PreviewEffects } from "./preview-effects.tsx";

const KEYS = "Mod+Shift+Enter";
const player = async (session: ProjectSession) =>
  (await import("./project-player.ts")).playerOf(session);

async function playNode(node: FlowNode, session: ProjectSession): Promise<void> {
  (await player(session)).playFrom(locationOfNode(node, session));
}

const playSelected = async (session: ProjectSession): Promise<void> =>
  playNode(selectedNode(session), session);

function PlayButton() {
  const session = useSession();
  // Failures are ignored here: playing repeats these steps, and shows their errors.
  const warmUp = (): Promise<unknown> =>
    Promise.allSettled([
      player(session).then((loaded) => loaded.warmUp()),
      import("./stage-view.tsx").then(({ warmUpStage }) => warmUpStage()),
    ]);
  return (
    <Tooltip
      text={
        <>
          Play the selected card, as a player would reach it <Keys keys={KEYS} />
        </>
      }
    >
      <Button
        variant="primary"
        icon={Play}
        onClick={() => playSelected(session).catch(toastError)}
        onPointerEnter={warmUp}
      >
        Play from here
      </Button>
    </Tooltip>
  );
}

export default {
  toolbar: [{ id: "play", order: 50, component: PlayButton }],
  preview: lazy(() => import("./preview-pane.tsx")),
  panels: [
    {
      id: "playthrough",
      order: 55,
      title: "Playthrough",
      icon: Footprints,
      component: lazy(() => import("./playthrough-panel.tsx")),
    },
  ],
  actions: [
    { id: "play", title: "Play the selected card", icon: Play, keys: KEYS, run: playSelected },
    {
      id: "play-title",
      title: "Play from the title screen",
      icon: Clapperboard,
      run: async (session) => (await player(session)).playFromTitle(),
    },
    {
      id: "start-late",
      title: "Start Python only when I play",
      icon: BatteryMedium,
      when: preloadsPython,
      run: () => setPreloadsPython(false),
    },
    {
      id: "start-ahead",
      title: "Start Python when a project opens",
      icon: Zap,
      when: () => !preloadsPython(),
      run: () => setPreloadsPython(true),
    },
  ],
  nodeActions: [
    { id: "play-node", title: "Play this card", icon: Play, when: canPlay, run: playNode },
  ],
  background: [PreviewEffects],
} satisfies Contribution;
