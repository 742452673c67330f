import type { ReactNode } from "react";
import { Button, counted, Progress } from "../ui/index.ts";
import type { Player } from "./player.ts";
import { usePreview } from "./preview-store.ts";
import { SpotLink } from "./spot-link.tsx";

function Cover({ role, children }: { role: "alert" | "status"; children: ReactNode }) {
  return (
    <div className="preview-cover">
      <div className="preview-card stack" role={role}>
        {children}
      </div>
    </div>
  );
}

/** What stands in front of the stage when the story cannot go on by itself. */
export function StageCover({ player }: { player: Player }) {
  const { status, waiting, trouble } = usePreview();
  const event = status?.event;
  const again = <Button onClick={() => player.playAgain()}>Play again</Button>;
  const back = status?.canRollBack && (
    <Button repeats onClick={() => player.rollBack()}>
      Go back
    </Button>
  );
  if (waiting) {
    return (
      <Cover role="status">
        <Progress
          label={waiting.legs === null ? waiting.what : `${waiting.what} ${counted(waiting.legs, "choice")} tried`}
        />
        <div className="row">
          <Button onClick={() => player.interrupt()}>
            {waiting.legs === null ? "Stop" : "Start there without a route"}
          </Button>
        </div>
      </Cover>
    );
  }
  if (trouble) {
    return (
      <Cover role="alert">
        <p>{trouble}</p>
        <div className="row">{again}</div>
      </Cover>
    );
  }
  if (event?.event === "error") {
    return (
      <Cover role="alert">
        <strong>The story stops with an error</strong>
        <p className="preview-error">{event.message}</p>
        <div className="row">
          <Button variant="primary" onClick={() => player.answer(null)}>
            Step over it
          </Button>
          {back}
          <SpotLink spot={event.spot} />
        </div>
      </Cover>
    );
  }
  if (event?.event !== "end") return null;
  return (
    <Cover role="status">
      <strong>{event.reason === "return" ? "The end" : "The story is in a loop that shows nothing"}</strong>
      <div className="row">
        {again}
        {back}
      </div>
    </Cover>
  );
}
