import "./explorer.css";
import { Compass, Download, Play, RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import {
  describeCompleteness,
  type Exploration,
  printRoutes,
  type Reached,
  savedRoute,
} from "../../analysis/index.ts";
import { describeNeeds } from "../../engine-runtime/index.ts";
import { type Story, withoutTags } from "../../graph-model/index.ts";
import { askAssumption, LimitList, playerOf } from "../preview/index.ts";
import { askAbout } from "../reach/index.ts";
import { useSession, useStory } from "../session/index.ts";
import {
  Button,
  counted,
  download,
  EmptyState,
  IconButton,
  ListRow,
  Notice,
  PanelBody,
  PanelHeader,
  Progress,
  SectionTitle,
  toastError,
} from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";
import { startExploring, stopExploring, useExplorer } from "./explorer-store.ts";

const MAX_ROWS = 200;

function saveAsTests(endings: Exploration["endings"]): void {
  const routes = endings.map((ending) => savedRoute(ending.name, ending, ending.label));
  download("routes.json", new Blob([printRoutes(routes)], { type: "application/json" }));
}

function RouteRow({
  title,
  route,
  children,
}: {
  title: string;
  route: Reached;
  children?: ReactNode;
}) {
  const session = useSession();
  const { itinerary, spot, file, line, choices } = route;
  const needs = describeNeeds(route.needs);
  // An ending opens after its last choice, and anything else where it happens.
  const play = (): void => playerOf(session).playRoute(itinerary, "label" in route ? null : spot);
  return (
    <ListRow
      wrap
      title={
        <>
          {title}
          {needs && (
            <span className="route-needs muted truncate" title={`Needs ${needs}`}>
              {" "}
              Needs {needs}
            </span>
          )}
        </>
      }
      detail={`${file}:${line} · after ${counted(choices.length, "choice")}`}
      leading={<Play size={14} aria-hidden />}
      trailing={children}
      onClick={play}
    />
  );
}

function Group<Item>({
  title,
  items,
  children,
}: {
  title: string;
  items: readonly Item[];
  children: (item: Item) => ReactNode;
}) {
  if (items.length === 0) return null;
  return (
    <section aria-label={title}>
      <SectionTitle>
        {title} ({items.length})
      </SectionTitle>
      {items.slice(0, MAX_ROWS).map(children)}
      {items.length > MAX_ROWS && (
        <p className="padded muted">
          The command forkline explore lists the other {items.length - MAX_ROWS}.
        </p>
      )}
    </section>
  );
}

function Findings({ found }: { found: Exploration & { story: Story } }) {
  const session = useSession();
  const story = useStory();
  const assume = async ({ spot }: Reached): Promise<void> => {
    if (await askAssumption(session, spot)) await startExploring(session);
  };
  const isCurrent = ({ spot }: Reached): boolean =>
    story.sections.get(spot.section) === found.story.sections.get(spot.section);
  const partRow = (part: Exploration["assumed"][number]) => (
    <ListRow
      key={keyOf(part, part.kind)}
      title={withoutTags(part.text)}
      detail={`${part.kind} · ${part.file}:${part.line}`}
      onClick={() => reveal(part)}
      trailing={
        "verdict" in part && (
          <Button size="small" onClick={() => askAbout({ ...part.spot, isTaken: true })}>
            Why not?
          </Button>
        )
      }
    />
  );
  const unreached = (verdict: string) =>
    found.unreached
      .filter((part) => part.verdict === verdict)
      .sort((a, b) => Number(b.kind === "label") - Number(a.kind === "label"));
  const keyOf = ({ file, line }: { file: string; line: number }, text = ""): string =>
    `${file}:${line} ${text}`;
  return (
    <>
      <Group title="Errors" items={found.errors}>
        {(error) => (
          <RouteRow key={keyOf(error, error.message)} title={error.message} route={error} />
        )}
      </Group>
      <Group title="Broken facts" items={found.brokenFacts}>
        {(fact) => <RouteRow key={keyOf(fact, fact.message)} title={fact.message} route={fact} />}
      </Group>
      <Group title="Only a person can play" items={found.blocked}>
        {(blocked) => (
          <RouteRow key={keyOf(blocked)} title={`The screen ${blocked.screen}`} route={blocked}>
            <Button
              size="small"
              disabled={!session.canEdit || !isCurrent(blocked)}
              onClick={() => assume(blocked).catch(toastError)}
            >
              Assume…
            </Button>
          </RouteRow>
        )}
      </Group>
      <Group title="Dead ends" items={found.deadEnds}>
        {(stuck) => <RouteRow key={keyOf(stuck)} title="Nothing here leads on" route={stuck} />}
      </Group>
      <Group title="Endings" items={found.endings}>
        {(ending) => (
          <RouteRow key={ending.name} title={ending.name} route={ending}>
            <IconButton
              size="small"
              icon={Download}
              label={`Save the route to ${ending.name} as a test`}
              onClick={() => saveAsTests([ending])}
            />
          </RouteRow>
        )}
      </Group>
      <Group title="No player can reach" items={unreached("impossible")}>
        {partRow}
      </Group>
      <Group title="Not reached so far" items={unreached("unknown")}>
        {partRow}
      </Group>
      <Group title="Reached only by an assumption" items={found.assumed}>
        {partRow}
      </Group>
    </>
  );
}

export default function ExplorerPanel() {
  const session = useSession();
  const story = useStory();
  const { running, found, failure } = useExplorer();
  const [isStopping, setStopping] = useState(false);
  const isOutdated = found?.story !== story;
  const start = (budget?: number): void => {
    setStopping(false);
    void startExploring(session, budget);
  };
  const stop = (): void => {
    stopExploring(isStopping);
    setStopping(true);
  };
  return (
    <>
      <PanelHeader title="Explorer">
        {found && (
          <IconButton
            icon={Download}
            label="Save all routes as tests"
            disabled={found.endings.length === 0}
            onClick={() => saveAsTests(found.endings)}
          />
        )}
        {found && (
          <IconButton
            icon={RotateCcw}
            label="Explore again"
            disabled={!!running}
            onClick={() => start()}
          />
        )}
      </PanelHeader>
      <PanelBody>
        {(running || found || failure) && (
          <div className="stack padded">
            {failure && <Notice tone="danger">{failure}</Notice>}
            {running && (
              <Progress
                label={
                  running.choicesTried
                    ? `${counted(running.choicesTried, "choice")} tried`
                    : "Starting…"
                }
                value={
                  running.choicesTried && running.budget
                    ? running.choicesTried / running.budget
                    : undefined
                }
              />
            )}
            {running && (
              <Button onClick={stop}>{isStopping ? "Stop without a report" : "Stop"}</Button>
            )}
            {found && !running && (
              <Notice tone={found.complete && !isOutdated ? "success" : "warning"}>
                {isOutdated && <strong>The story has been edited since this search. </strong>}
                {describeCompleteness(found, false)}
              </Notice>
            )}
            {found && !running && <LimitList limits={found.limits} />}
            {found?.limits.some((limit) => limit === "budget" || limit === "chance") &&
              !running && (
                <Button onClick={() => start(found.covered.legs * 10)}>
                  Search ten times as far
                </Button>
              )}
          </div>
        )}
        {found && <Findings found={found} />}
        {!found && !running && (
          <EmptyState
            icon={Compass}
            title="Play every route"
            action={
              <Button variant="primary" onClick={() => start()}>
                Explore the story
              </Button>
            }
          >
            The explorer tries choices, buttons, timers and typed words with the real interpreter.
            It finds the endings, the errors, and what no player can reach.
          </EmptyState>
        )}
      </PanelBody>
    </>
  );
}
