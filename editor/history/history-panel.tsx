import { Bookmark, BookmarkPlus, Clock, History, Pencil, Radio } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import type { Version } from "../../collab-server/protocol.ts";
import { api, useSession } from "../session/index.ts";
import {
  Checkbox,
  EmptyState,
  fullTime,
  IconButton,
  ListRow,
  Loading,
  Notice,
  PanelHeader,
  showDialog,
  useFetched,
  VirtualList,
} from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import "./history.css";
import { VersionDialog } from "./version-dialog.tsx";
import { nameVersion, saveVersion } from "./versions.ts";

/** The server saves versions by itself, and does not announce them. */
const REFRESH_MS = 10_000;

function summaryOf({ authors, changed, changedCount }: Version): string {
  const more = changedCount > changed.length ? ` and ${changedCount - changed.length} more` : "";
  return [authors.join(", "), changed.join(", ") + more].filter(Boolean).join(": ");
}

export default function HistoryPanel() {
  const session = useSession();
  const {
    value: versions,
    error,
    refresh,
  } = useFetched(useCallback(() => api.versions(session.id), [session]));
  const [onlyNamed, setOnlyNamed] = useState(false);
  // A version that is saved meanwhile would push another under the pointer, so it waits until that
  // has left the list.
  const [aimedAt, setAimedAt] = useState<ReadonlySet<string> | null>(null);
  useEffect(() => {
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, [refresh]);
  const changing = (action: () => Promise<unknown>) => () =>
    attempt(() => action().finally(refresh));
  const open = (version: Version, first: "in" | "since") =>
    changing(() =>
      showDialog((close) => (
        <VersionDialog version={version} first={first} close={() => close()} />
      )),
    );
  const [latest] = versions ?? [];
  const shown = versions?.filter(
    ({ id, name }) => name !== null || (!onlyNamed && (aimedAt?.has(id) ?? true)),
  );
  return (
    <>
      <PanelHeader title="History">
        {session.canEdit && (
          <IconButton
            icon={BookmarkPlus}
            label="Save a version"
            onClick={changing(() => saveVersion(session))}
          />
        )}
      </PanelHeader>
      <div className="padded stack">
        <Checkbox label="Only named versions" checked={onlyNamed} onChange={setOnlyNamed} />
        {error && <Notice tone="danger">{error}</Notice>}
      </div>
      {latest && (
        <ListRow
          leading={<Radio aria-hidden />}
          title="Now"
          detail="Changes since the last version"
          onClick={open(latest, "since")}
        />
      )}
      {!shown ? (
        !error && <Loading />
      ) : shown.length === 0 ? (
        <EmptyState icon={History} title={onlyNamed ? "No named versions" : "No versions yet"}>
          Versions are saved as you work. Name one to mark a milestone.
        </EmptyState>
      ) : (
        <div
          className="version-list"
          onPointerEnter={() => setAimedAt(new Set(versions?.map(({ id }) => id)))}
          onPointerLeave={() => setAimedAt(null)}
        >
          <VirtualList label="Versions" items={shown} rowHeight={48}>
            {(version) => (
              <ListRow
                key={version.id}
                leading={
                  version.name === null ? (
                    <Clock aria-hidden className="muted" />
                  ) : (
                    <Bookmark aria-hidden />
                  )
                }
                title={version.name ?? fullTime(version.time)}
                detail={[
                  version.branch && `On ${version.branch}`,
                  version.name !== null && fullTime(version.time),
                  summaryOf(version),
                ]
                  .filter(Boolean)
                  .join(" · ")}
                trailing={
                  session.canEdit && (
                    <IconButton
                      size="small"
                      icon={Pencil}
                      label="Name this version"
                      onClick={changing(() => nameVersion(session, version))}
                    />
                  )
                }
                onClick={open(version, version === versions?.at(-1) ? "since" : "in")}
              />
            )}
          </VirtualList>
        </div>
      )}
    </>
  );
}
