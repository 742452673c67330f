import type { ReactNode } from "react";
import type { SourceLocation } from "../../engine-runtime/index.ts";
import { Button, counted, Progress } from "../ui/index.ts";
import type { Player } from "./player.ts";
import { usePreview } from "./preview-store.ts";

function Overlay({ role, children }: { role: "alert" | "status"; children: ReactNode }) {
  return (
    <div className="preview-cover">
      <div className="preview-card stack" role={role}>
        {children}
      </div>
    </div>
  );
}

interface StageOverlayProps {
  player: Player;
  /** Shows where an error is. */
  place(spot: SourceLocation): ReactNode;
}

/** Covers the stage while the preview is busy, has failed, or is at an error or an ending. */
export function StageOverlay({ player, place }: StageOverlayProps) {
  const { status, waiting, failure } = usePreview();
  const event = status?.event;
  const again = <Button onClick={() => player.playAgain()}>Play again</Button>;
  const back = status?.canRollBack && (
    <Button repeats onClick={() => player.rollBack()}>
      Go back
    </Button>
  );
  if (waiting) {
    return (
      <Overlay role="status">
        <Progress
          label={
            waiting.choicesTried === null
              ? waiting.what
              : `${waiting.what} ${counted(waiting.choicesTried, "choice")} tried`
          }
        />
        <div className="row">
          <Button onClick={() => player.interrupt()}>
            {waiting.choicesTried === null ? "Stop" : "Start there without a route"}
          </Button>
        </div>
      </Overlay>
    );
  }
  if (failure) {
    return (
      <Overlay role="alert">
        <p>{failure}</p>
        <div className="row">{again}</div>
      </Overlay>
    );
  }
  if (event?.event === "error") {
    return (
      <Overlay role="alert">
        <strong>The story stops with an error</strong>
        <p className="preview-error">{event.message}</p>
        <div className="row">
          <Button variant="primary" onClick={() => player.answer(null)}>
            Step over it
          </Button>
          {back}
          {place(event.spot)}
        </div>
      </Overlay>
    );
  }
  if (event?.event !== "end") return null;
  return (
    <Overlay role="status">
      <strong>
        {event.reason === "return" ? "The end" : "The story is in a loop that shows nothing"}
      </strong>
      <div className="row">
        {again}
        {back}
      </div>
    </Overlay>
  );
}
