import type { ProjectSession } from "../session/index.ts";
import { setPreviewOpen } from "../workspace/index.ts";
import { type PlayedGame, Player } from "./player.ts";
import { usePreview } from "./preview-store.ts";
import { Sandbox } from "./sandbox/sandbox.ts";

function gameOf(session: ProjectSession): PlayedGame {
  return {
    id: session.id,
    newSandbox(warn) {
      const sandbox = new Sandbox(session, warn);
      sandbox.source = () => usePreview.getState().version ?? session.live;
      return sandbox;
    },
    watch(listener) {
      const unsubscribe = session.live.subscribe(listener);
      session.project.assets.observe(listener);
      return () => {
        unsubscribe();
        session.project.assets.unobserve(listener);
      };
    },
    setOpen: setPreviewOpen,
  };
}

const players = new WeakMap<ProjectSession, Player>();

export function playerOf(session: ProjectSession): Player {
  const player = players.get(session) ?? new Player(gameOf(session));
  players.set(session, player);
  return player;
}

export function closePlayer(session: ProjectSession): void {
  players.get(session)?.close();
  players.delete(session);
}
