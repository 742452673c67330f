import { useEffect, useMemo } from "react";
import { useSession } from "../../session/index.ts";
import { Button, counted } from "../../ui/index.ts";
import { setOverlay, useLensColors, useSettledStory } from "../../workspace/index.ts";
import { oddsColors, oddsOverlay } from "./odds-overlay.ts";
import { startSimulating, stopSimulating, useOdds } from "./odds-store.ts";

export default function OddsLens() {
  const session = useSession();
  const story = useSettledStory();
  const { running, runs, found, failure } = useOdds();
  // After an edit, a share could stand beside an edge that it was not counted on.
  const odds = found?.story === story ? found.odds : null;
  useLensColors(useMemo(() => odds && oddsColors(session.live, odds), [session, odds]));
  useEffect(() => {
    setOverlay("odds", odds && oddsOverlay(session.live, odds));
    return () => setOverlay("odds", null);
  }, [session, odds]);
  if (odds)
    return <span className="muted">Who sees each card, of {counted(odds.runs, "player")}</span>;
  return (
    <>
      <Button
        size="small"
        onClick={() => (running ? stopSimulating() : void startSimulating(session))}
      >
        {running ? "Stop" : `Play as ${counted(runs, "player")}`}
      </Button>
      <span className="muted truncate" role={failure ? "alert" : undefined}>
        {running ? `${running.played} played` : (failure ?? (found && "The story has changed."))}
      </span>
    </>
  );
}
