import { Ellipsis, Gamepad2, Plus } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import type { Playtest, Version } from "../../collab-server/protocol.ts";
import { api, useSession } from "../session/index.ts";
import {
  Button,
  confirm,
  EmptyState,
  IconButton,
  ListRow,
  Menu,
  Notice,
  PanelBody,
  PanelHeader,
  relativeTime,
  useFetched,
} from "../ui/index.ts";
import { newPlaytest } from "./new-playtest.tsx";
import { playtestApi } from "./playtest-api.ts";
import { RecordedRoutes } from "./recorded-routes.tsx";

/** Routes are not part of the shared document, so nothing says when one has come in. */
const ASK_EVERY_MS = 5000;

const titleOf = ({ label, created }: Playtest): string =>
  label || `Playtest made ${relativeTime(created)}`;
const hasEnded = ({ expires }: Playtest): boolean => expires !== null && expires <= Date.now();

function describe(playtest: Playtest, versions: readonly Version[]): string {
  const { version, scene, expires } = playtest;
  const name = versions.find(({ id }) => id === version)?.name ?? "An earlier version";
  const ending = expires && `${hasEnded(playtest) ? "ended" : "ends"} ${relativeTime(expires)}`;
  return [version ? name : "The live story", scene && `from ${scene}`, ending]
    .filter(Boolean)
    .join(", ");
}

function Actions({ playtest, onChange }: { playtest: Playtest; onChange: () => void }) {
  const { id } = useSession();
  const end = async (): Promise<void> => {
    const message = "Its link stops working for good. Its notes and routes stay.";
    if (await confirm({ title: "End this playtest?", message, action: "End" }))
      await playtestApi.end(id, playtest.id).then(onChange);
  };
  const remove = async (): Promise<void> => {
    const message = "Its link stops working, and its routes are deleted. Its notes stay.";
    if (await confirm({ title: "Delete this playtest?", message, action: "Delete", danger: true }))
      await playtestApi.remove(id, playtest.id).then(onChange);
  };
  return (
    <Menu
      align="end"
      trigger={
        <IconButton size="small" icon={Ellipsis} label={`Actions for ${titleOf(playtest)}`} />
      }
      items={[
        !hasEnded(playtest) && { label: "End…", run: end },
        { label: "Delete…", danger: true, run: remove },
      ]}
    />
  );
}

export default function PlaytestsPanel() {
  const { id, role } = useSession();
  const [chosen, setChosen] = useState("");
  const ask = useCallback(async () => {
    const [playtests, versions] = await Promise.all([playtestApi.list(id), api.versions(id)]);
    const shown = playtests.find((one) => one.id === chosen) ?? playtests[0];
    return { playtests, versions, shown, tally: shown && (await playtestApi.routes(id, shown.id)) };
  }, [id, chosen]);
  const { value, error, refresh } = useFetched(ask);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || refresh(), ASK_EVERY_MS);
    return () => clearInterval(timer);
  }, [refresh]);
  const isOwner = role === "owner";
  const add = (): Promise<void> => newPlaytest().then(refresh);
  return (
    <>
      <PanelHeader title="Playtests">
        {isOwner && <IconButton icon={Plus} label="New link" onClick={add} />}
      </PanelHeader>
      <PanelBody>
        {error && <Notice tone="danger">{error}</Notice>}
        {value?.playtests.length === 0 && (
          <EmptyState
            icon={Gamepad2}
            title="No playtests yet"
            action={isOwner && <Button onClick={add}>Make a link</Button>}
          >
            The owner can make a link that opens only the game. Players' notes and crashes arrive in
            Comments, and their choices show here and on the map.
          </EmptyState>
        )}
        {value?.playtests.map((playtest) => (
          <ListRow
            key={playtest.id}
            title={titleOf(playtest)}
            detail={describe(playtest, value.versions)}
            selected={playtest === value.shown}
            trailing={isOwner && <Actions playtest={playtest} onChange={refresh} />}
            onClick={() => setChosen(playtest.id)}
          />
        ))}
        {value?.tally && <RecordedRoutes tally={value.tally} />}
      </PanelBody>
    </>
  );
}
