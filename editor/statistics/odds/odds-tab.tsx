import "./odds.css";
import { Dices } from "lucide-react";
import { describeRuns } from "../../../analysis/index.ts";
import { useSession } from "../../session/index.ts";
import { Button, counted, EmptyState, Notice, Progress, Select } from "../../ui/index.ts";
import { useLensWhile, useSettledStory } from "../../workspace/index.ts";
import { OddsCharts } from "./odds-charts.tsx";
import { startSimulating, stopSimulating, useOdds } from "./odds-store.ts";

const RUNS = [100, 1000, 10_000].map((runs) => ({
  value: String(runs),
  label: counted(runs, "player"),
}));

export default function OddsTab() {
  const session = useSession();
  const story = useSettledStory();
  const { running, runs, found, failure } = useOdds();
  const isCurrent = found?.story === story;
  useLensWhile("odds", isCurrent);
  const stopText = running?.isStopping ? "Give up" : "Stop";
  return (
    <div className="odds">
      <div className="stack padded">
        <div className="row">
          <Select
            label="Players"
            hideLabel
            className="grow"
            options={RUNS}
            value={String(runs)}
            disabled={running !== null}
            onChange={(value) => useOdds.setState({ runs: Number(value) })}
          />
          <Button
            variant={running ? "secondary" : "primary"}
            onClick={() => (running ? stopSimulating() : void startSimulating(session))}
          >
            {running ? stopText : "Simulate"}
          </Button>
        </div>
        {failure && (
          <Notice tone="danger" role="alert">
            {failure}
          </Notice>
        )}
        {running && (
          <Progress
            label={running.played ? `${counted(running.played, "player")} so far` : "Starting…"}
            value={running.played ? running.played / runs : undefined}
          />
        )}
        {found && !running && !isCurrent && (
          <Notice tone="warning">
            The story has been edited since. Simulate again to see the odds on the map.
          </Notice>
        )}
        {found && !running && (
          <p className="muted chart-detail" role="status">
            {found.odds.runs < found.asked && "Stopped early. "}
            {describeRuns(found.odds)}
          </p>
        )}
      </div>
      {found && <OddsCharts odds={found.odds} />}
      {!found && !running && (
        <EmptyState icon={Dices} title="Where do players end up?">
          New players pick evenly among the choices. See how many come to each ending, and with what
          scores.
        </EmptyState>
      )}
    </div>
  );
}
