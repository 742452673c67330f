import { ChartColumn, Download, Route } from "lucide-react";
import { Suspense, useMemo, useState } from "react";
import {
  actorLinesCsv,
  formatMinutes,
  type NamedCount,
  readingTime,
  routeScreenplay,
  routeStatistics,
  storyStatistics,
} from "../../analysis/index.ts";
import { symbolsOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  download,
  EmptyState,
  IconButton,
  Loading,
  lazy,
  PanelHeader,
  Tabs,
} from "../ui/index.ts";
import { openNode, openPanel, reveal, useSettledStory } from "../workspace/index.ts";
import { BarChart } from "./bar-chart.tsx";
import { usePlayedRoutes } from "./played-routes.ts";
import "./statistics.css";

const TABS = [
  { id: "characters", title: "Cast" },
  { id: "labels", title: "Labels" },
  { id: "chapters", title: "Chapters" },
  { id: "routes", title: "Routes" },
  { id: "odds", title: "Odds" },
] as const;

const OddsTab = lazy(() => import("./odds/odds-tab.tsx"));

function Figure({ name, value }: { name: string; value: string | number }) {
  return (
    <div>
      <dt className="muted">{name}</dt>
      <dd>{value.toLocaleString("en")}</dd>
    </div>
  );
}

function Routes() {
  const { live } = useSession();
  const routes = usePlayedRoutes();
  const items = useMemo(
    () => routes.map((route) => ({ route, name: route.title, ...routeStatistics(route) })),
    [routes],
  );
  if (items.length === 0) {
    return (
      <EmptyState
        icon={Route}
        title="No routes played yet"
        action={<Button onClick={() => openPanel("explorer")}>Open the explorer</Button>}
      >
        Each ending that the explorer reaches shows here with its words, and can be saved as a
        screenplay.
      </EmptyState>
    );
  }
  const save = ({ route }: (typeof items)[number]): void =>
    download(
      `${route.title}.txt`,
      new Blob([routeScreenplay(live.story, live.flow, route)], { type: "text/plain" }),
    );
  return (
    <BarChart
      label="Words by route"
      items={items}
      action={(item) => (
        <IconButton
          icon={Download}
          size="small"
          label={`Save ${item.name} as a screenplay`}
          onClick={() => save(item)}
        />
      )}
    />
  );
}

export default function StatisticsPanel() {
  const { live, project } = useSession();
  const story = useSettledStory();
  const [tab, setTab] = useState<(typeof TABS)[number]["id"]>("characters");
  const [counts, time] = useMemo(
    () => [storyStatistics(story), readingTime(live.flow)] as const,
    [story, live],
  );
  const colorOf = ({ name }: NamedCount): string | undefined =>
    [...symbolsOf(story).characters.values()].find(
      (character) => (character.shownName ?? character.name) === name,
    )?.color ?? undefined;
  const saveLines = (character?: string): void =>
    download(
      `${character ?? project.name} lines.csv`,
      new Blob([actorLinesCsv(live.story, character)], { type: "text/csv" }),
    );
  return (
    <>
      <PanelHeader title="Statistics">
        <IconButton icon={Download} label="Save all lines as CSV" onClick={() => saveLines()} />
      </PanelHeader>
      <dl className="figures padded">
        <Figure name="Words" value={counts.words} />
        <Figure name="Lines" value={counts.lines} />
        <Figure name="Choices" value={counts.choices} />
        <Figure name="Shortest read" value={time ? formatMinutes(time.shortest) : "–"} />
        <Figure name="Longest read" value={time ? formatMinutes(time.longest) : "–"} />
        <Figure name="All text" value={formatMinutes(counts.minutes)} />
      </dl>
      {time?.partial && (
        <p className="muted figures-note">Times stop at a computed or missing label.</p>
      )}
      {counts.words === 0 ? (
        <EmptyState icon={ChartColumn} title="No words yet" />
      ) : (
        <Tabs label="Charts" tabs={TABS} value={tab} onChange={setTab}>
          {tab === "characters" && (
            <BarChart
              label="Words by character"
              items={counts.characters}
              colorOf={colorOf}
              action={({ name }) => (
                <IconButton
                  icon={Download}
                  size="small"
                  label={`Save the lines of ${name} as CSV`}
                  onClick={() => saveLines(name)}
                />
              )}
            />
          )}
          {tab === "labels" && (
            <BarChart
              label="Words by label"
              items={counts.labels}
              onOpen={({ name }) => openNode(live.flow.labels.get(name)?.id ?? "")}
            />
          )}
          {tab === "chapters" && (
            <BarChart
              label="Words by chapter"
              items={counts.chapters}
              onOpen={({ name }) => reveal({ file: name })}
            />
          )}
          {tab === "routes" && <Routes />}
          {tab === "odds" && (
            <Suspense fallback={<Loading />}>
              <OddsTab />
            </Suspense>
          )}
        </Tabs>
      )}
    </>
  );
}
