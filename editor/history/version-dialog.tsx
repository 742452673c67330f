import { Equal, RotateCcw } from "lucide-react";
import { useCallback, useState } from "react";
import { CURRENT_VERSION, type SectionChange, type Version } from "../../collab-server/protocol.ts";
import { api, useSession } from "../session/index.ts";
import { Button, Dialog, EmptyState, Loading, Notice, Tabs, useFetched } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { ChangeList, hasChanges } from "./change-list.tsx";
import { restoreChange, restoreEverything } from "./restore.tsx";
import { versionDetails } from "./versions.ts";

const TABS = [
  { id: "in", title: "Changed in this version" },
  { id: "since", title: "Changed since" },
] as const;
type Span = (typeof TABS)[number]["id"];

interface DiffProps {
  version: Version;
  span: Span;
  restore: ((change: SectionChange) => void) | undefined;
}

function Diff({ version, span, restore }: DiffProps) {
  const session = useSession();
  const ask = useCallback(async () => {
    if (span === "in") return api.changes(session.id, version.id);
    await session.whenSaved();
    return api.changes(session.id, CURRENT_VERSION, version.id);
  }, [session, version, span]);
  const { value, error } = useFetched(ask);
  if (error) return <Notice tone="danger">{error}</Notice>;
  if (!value) return <Loading />;
  if (!hasChanges(value))
    return (
      <EmptyState icon={Equal} title="No changes to the script or the files">
        {span === "in" &&
          "This version reads the same as the one before it. Changed since compares it with the project as it is now."}
      </EmptyState>
    );
  // Restoring a label that this version lacks would only delete it.
  const lacking = span === "in" ? "removed" : "added";
  const actionFor = (change: SectionChange) =>
    restore &&
    change.kind !== lacking && (
      <Button
        size="small"
        icon={RotateCcw}
        aria-label={`Restore ${change.title}`}
        onClick={() => restore(change)}
      >
        Restore
      </Button>
    );
  return <ChangeList changes={value} actionFor={actionFor} />;
}

export function VersionDialog({
  version,
  first,
  close,
}: {
  version: Version;
  first: Span;
  close: () => void;
}) {
  const session = useSession();
  const [span, setSpan] = useState(first);
  const restore = (change: SectionChange): void =>
    attempt(() => restoreChange(session, version, change).then(close));
  const restoreAll = (): void =>
    attempt(async () => (await restoreEverything(session, version)) && close());
  const authors = version.authors.length > 0 ? ` · ${version.authors.join(", ")}` : "";
  return (
    <Dialog
      size="full"
      title={version.name ?? "Automatic version"}
      description={versionDetails(version) + authors}
      onClose={close}
      footer={
        session.canEdit && (
          <>
            <span className="grow muted">
              Restoring is a new edit. You can undo it, and what it replaces stays in the history.
            </span>
            <Button variant="primary" icon={RotateCcw} onClick={restoreAll}>
              Restore the whole project
            </Button>
          </>
        )
      }
    >
      <Tabs label="Changes" tabs={TABS} value={span} onChange={setSpan}>
        <div className="version-diff">
          <Diff
            key={span}
            version={version}
            span={span}
            restore={session.canEdit ? restore : undefined}
          />
        </div>
      </Tabs>
    </Dialog>
  );
}
