import { CUT_OFF, formatShare, type Halt, type Odds } from "../../../analysis/index.ts";
import { playerOf } from "../../preview/index.ts";
import { useSession } from "../../session/index.ts";
import { SectionTitle } from "../../ui/index.ts";
import { reveal } from "../../workspace/index.ts";
import { Bar } from "../bar-chart.tsx";
import { SpreadChart } from "./spread-chart.tsx";

function Unfinished({ odds: { errors, stuck, cutOff } }: { odds: Odds }) {
  const session = useSession();
  if (errors.length + stuck.length + cutOff.length === 0) return null;
  const bar = (halt: Halt, name: string, color: string) => (
    <Bar
      key={`${halt.file}:${halt.line} ${name}`}
      name={name}
      figure={formatShare(halt.share)}
      length={halt.share}
      color={color}
      detail={`${halt.file}:${halt.line} · Click to play there`}
      onOpen={() => playerOf(session).playRoute(halt.itinerary, halt.spot)}
    />
  );
  return (
    <section aria-label="No ending">
      <SectionTitle>No ending</SectionTitle>
      {errors.map((error) => bar(error, error.message, "var(--danger)"))}
      {stuck.map((halt) => bar(halt, "Nothing to pick leads on", "var(--warning)"))}
      {cutOff.map((place) => (
        <Bar
          key={`${place.file}:${place.line}`}
          name={`Still playing at ${place.file}:${place.line}`}
          figure={formatShare(place.share)}
          length={place.share}
          color="var(--warning)"
          detail={CUT_OFF}
          onOpen={() => reveal(place)}
        />
      ))}
    </section>
  );
}

export function OddsCharts({ odds }: { odds: Odds }) {
  const { endings, scores, words } = odds;
  return (
    <>
      <Unfinished odds={odds} />
      {endings.length > 0 && (
        <section aria-label="Endings">
          <SectionTitle>Endings</SectionTitle>
          {endings.map((ending) => (
            <Bar
              key={`${ending.file}:${ending.line}`}
              name={ending.name}
              figure={formatShare(ending.share)}
              length={ending.share}
              onOpen={() => reveal(ending)}
            />
          ))}
        </section>
      )}
      {scores.length > 0 && (
        <section aria-label="Scores at the end">
          <SectionTitle>Scores at the end</SectionTitle>
          {scores.map((score) => (
            <SpreadChart key={score.name} name={score.name} spread={score} />
          ))}
        </section>
      )}
      {words && (
        <section aria-label="Words read">
          <SectionTitle>Words read</SectionTitle>
          <SpreadChart name="From start to ending" spread={words} />
        </section>
      )}
    </>
  );
}
