import "./stage-view.css";
import { useEffect, useRef, useState } from "react";
import { loadStage, needsDecision, type Stage } from "../../engine-runtime/index.ts";
import { messageOf } from "../../graph-model/index.ts";
import { isUnreachable } from "../session/index.ts";
import { ChunkUnavailable, Unreachable, useOnReconnect } from "../ui/index.ts";
import type { Player } from "./player.ts";
import { type PreviewState, usePreview } from "./preview-store.ts";

function updateStage(
  stage: Stage,
  { status, isJump, pace, isMuted }: PreviewState,
  old?: PreviewState,
): void {
  stage.sound.isMuted = isMuted;
  if (pace !== old?.pace) stage.setPace(pace);
  if (!status || status === old?.status) return;
  stage.show(status.frame, status.event, isJump);
  // As in the engine, skipping stops where the player is needed.
  if (pace === "skip" && needsDecision(status.event)) usePreview.setState({ pace: "manual" });
}

export const warmUpStage = async (): Promise<void> => (await loadStage()).Stage.warmUp();

export function StageView({ player }: { player: Player }) {
  const holder = useRef<HTMLDivElement>(null);
  const [mounts, setMounts] = useState(0);
  const lacksFiles = useRef(false);
  // The stage caches failed reads too, so it is mounted again once the server is back.
  useOnReconnect(() => lacksFiles.current && setMounts(mounts + 1));
  useEffect(() => {
    // The story may be playing by now, or still starting.
    const { status, waiting } = usePreview.getState();
    if (lacksFiles.current && (status || waiting))
      usePreview.setState({ failure: null, warnings: [] });
    lacksFiles.current = false;
    const noteFailure = (error: unknown): never => {
      lacksFiles.current ||= error instanceof Unreachable || isUnreachable(error);
      throw error;
    };
    const mounting = loadStage().then(async ({ Stage }) => {
      const stage = await Stage.mount(holder.current ?? document.createElement("div"), {
        read: (path) => player.readFile(path).catch(noteFailure),
        thumbnail: (slot) => player.slots.all[slot]?.picture,
        warn: (message) => player.warn(message),
        answer: (answer) => player.answer(answer),
        tick: (tick) => player.tick(tick),
        rollBack: () => player.rollBack(),
        rollForward: () => player.rollForward(),
      });
      player.stage = stage;
      updateStage(stage, usePreview.getState());
      const unsubscribe = usePreview.subscribe((state, old) => updateStage(stage, state, old));
      return () => {
        unsubscribe();
        stage.close();
        if (player.stage === stage) player.stage = null;
      };
    });
    const mounted = mounting.catch(noteFailure).catch((error) => {
      const advice = error instanceof ChunkUnavailable ? "" : "It needs WebGL. ";
      usePreview.setState({ failure: `The stage could not start. ${advice}${messageOf(error)}` });
    });
    return () => void mounted.then((unmount) => unmount?.());
  }, [player, mounts]);
  return <div ref={holder} className="preview-stage" />;
}
