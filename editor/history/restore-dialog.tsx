import type { Version } from "../../collab-server/protocol.ts";
import { groupBy } from "../../graph-model/index.ts";
import { Button, Dialog, Notice } from "../ui/index.ts";
import { ShowMore } from "./change-list.tsx";
import type { Effect } from "./restore-effects.ts";
import { versionDetails } from "./versions.ts";

const TITLES = {
  missing: "Cannot be restored",
  removed: "Will be deleted",
  changed: "Will be replaced",
  added: "Will come back",
} as const;
const NAMES_AT_ONCE = 20;

interface Props {
  version: Version;
  effects: readonly Effect[];
  /** The project changed while the question was last open. */
  isAgain: boolean;
  close: (answer?: true) => void;
}

export function RestoreDialog({ version, effects, isAgain, close }: Props) {
  const name = version.name === null ? "" : `“${version.name}”, of `;
  const deletes = effects.some(({ kind }) => kind === "removed");
  return (
    <Dialog
      size="wide"
      title="Restore the whole project?"
      description={`It goes back to ${name}${versionDetails(version)}, for everyone. The project as it is now is saved as a version first.`}
      onClose={() => close()}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button variant={deletes ? "danger" : "primary"} onClick={() => close(true)}>
            Restore
          </Button>
        </>
      }
    >
      {isAgain && (
        <Notice tone="warning">
          The project has changed meanwhile. This is what restoring does now.
        </Notice>
      )}
      {[...groupBy(effects, ({ kind }) => kind)].map(([kind, group]) => (
        <section key={kind} className="change" data-kind={kind} aria-label={TITLES[kind]}>
          <header className="row">
            <h3>{TITLES[kind]}</h3>
          </header>
          {kind === "missing" && (
            <Notice tone="warning">
              Forkline has no copy of what these held then, so they stay as they are now.
            </Notice>
          )}
          <dl className="restore-effects">
            {group.map(({ sort, names }) => (
              <div key={sort}>
                <dt className="muted">{sort}</dt>
                <dd>
                  <ShowMore items={names} step={NAMES_AT_ONCE}>
                    {(name, key) => <p key={key}>{name}</p>}
                  </ShowMore>
                </dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
