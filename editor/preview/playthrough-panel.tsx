import "./preview.css";
import { Footprints } from "lucide-react";
import { useState } from "react";
import type { SourceLocation, Status } from "../../engine-runtime/index.ts";
import { withoutTags } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  askText,
  Button,
  EmptyState,
  ListRow,
  Notice,
  PanelBody,
  PanelHeader,
  SectionTitle,
  Select,
  Tabs,
  TextField,
  toastError,
} from "../ui/index.ts";
import { hasPersistentFields } from "./kept-data.ts";
import { LimitList } from "./limit-list.tsx";
import { LocationLink } from "./location-link.tsx";
import { askAssumption } from "./play-comments.ts";
import type { Player } from "./player.ts";
import { usePreview } from "./preview-store.ts";
import { playerOf } from "./project-player.ts";
import { routeSummary } from "./route-summary.ts";

interface Props {
  player: Player;
  status: Status;
}

const TABS = [
  { id: "route", title: "Route" },
  { id: "variables", title: "Variables" },
  { id: "history", title: "Lines" },
] as const;
const MAX_CHOICES = 100;

function Route({ player, status }: Props) {
  const session = useSession();
  const blockedAt = status.route?.blockedAt;
  const assume = async (spot: SourceLocation): Promise<void> => {
    if (await askAssumption(session, spot)) player.playAgain();
  };
  const warnings = usePreview((state) => state.warnings);
  const route = routeSummary(status);
  const notes = [...status.notices, ...warnings.map((message) => ({ message, spot: null }))];
  const first = Math.max(0, status.choices.length - MAX_CHOICES);
  return (
    <>
      <div className="stack padded">
        {route && <Notice tone={route.isFound ? "neutral" : "warning"}>{route.long}</Notice>}
        {blockedAt && (
          <>
            <p>
              One way stops at a screen that a search cannot play: <LocationLink spot={blockedAt} />
            </p>
            <Button disabled={!session.canEdit} onClick={() => assume(blockedAt).catch(toastError)}>
              Assume its outcome…
            </Button>
          </>
        )}
        {status.route?.outcome === "budget" && <LimitList limits={status.route.limits} />}
        {hasPersistentFields(status.lasting) && (
          <>
            <p className="muted">
              The game has persistent data. It outlasts this playthrough, as it does in Ren'Py.
            </p>
            <Button onClick={() => player.resetPersistent()}>Reset persistent data</Button>
          </>
        )}
        {status.choices.length === 0 && (
          <p className="muted">
            No choice has been made yet. Each will be listed here, where it can be changed.
          </p>
        )}
        {status.choices.slice(first).map(({ turn, options, pick }, index) => (
          <Select
            key={turn}
            label={`Choice ${first + index + 1}`}
            value={String(pick)}
            options={options.map((text, at) => ({ value: String(at), label: withoutTags(text) }))}
            onChange={(value) => player.changeChoice(turn, Number(value))}
          />
        ))}
      </div>
      {notes.length > 0 && <SectionTitle>What the preview could not do</SectionTitle>}
      <ul className="preview-note-list">
        {notes.map(({ message, spot }) => (
          <li key={message}>
            {message} <LocationLink spot={spot} />
          </li>
        ))}
      </ul>
    </>
  );
}

function Variables({ player, status }: Props) {
  const [filter, setFilter] = useState("");
  const change = async (name: string, value: string): Promise<void> => {
    const typed = await askText({
      title: `Set ${name}`,
      label: "Value, as Python",
      message: "It holds for this playthrough only.",
      value,
      action: "Set",
    });
    if (typed) await player.answer({ run: `${name} = ${typed}` });
  };
  if (status.variables.length === 0)
    return <EmptyState title="No variables">This story has not set any yet.</EmptyState>;
  return (
    <>
      <div className="padded">
        <TextField
          label="Filter variables"
          hideLabel
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
      </div>
      {status.variables
        .filter(([name]) => name.toLowerCase().includes(filter.toLowerCase()))
        .map(([name, value]) => (
          <ListRow key={name} title={name} detail={value} onClick={() => change(name, value)} />
        ))}
    </>
  );
}

function History({ player, status }: Props) {
  if (status.history.length === 0)
    return (
      <EmptyState title="No lines yet">
        Lines that have passed are listed here. A click goes back to one.
      </EmptyState>
    );
  return status.history
    .toReversed()
    .map(({ turn, who, what }) => (
      <ListRow
        key={turn}
        wrap
        title={withoutTags(what)}
        detail={who && withoutTags(who)}
        onClick={() => player.rollBack(turn)}
      />
    ));
}

export default function PlaythroughPanel() {
  const player = playerOf(useSession());
  const status = usePreview((state) => state.status);
  const [tab, setTab] = useState<(typeof TABS)[number]["id"]>("route");
  const Content = { route: Route, variables: Variables, history: History }[tab];
  return (
    <>
      <PanelHeader title="Playthrough" />
      {status ? (
        <Tabs label="Playthrough" tabs={TABS} value={tab} onChange={setTab}>
          <PanelBody>
            <Content player={player} status={status} />
          </PanelBody>
        </Tabs>
      ) : (
        <EmptyState icon={Footprints} title="Nothing is playing">
          Play a card to see the choices that lead to it, watch and set its variables, and go back
          to any line.
        </EmptyState>
      )}
    </>
  );
}
