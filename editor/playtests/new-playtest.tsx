import { useCallback, useState } from "react";
import type { NewPlaytest, Version } from "../../collab-server/protocol.ts";
import { messageOf } from "../../graph-model/index.ts";
import { api, useSession } from "../session/index.ts";
import { expiryIn, FreshLink, LIFETIMES, ReachNotice } from "../sharing/index.ts";
import { Button, Dialog, Notice, Select, showDialog, TextField, useFetched } from "../ui/index.ts";
import { playtestApi } from "./playtest-api.ts";

const versionOptions = (versions: readonly Version[] = []) => [
  { value: "", label: "The live story" },
  ...versions.flatMap(({ id, name }) => (name ? { value: id, label: name } : [])),
];

/** The link takes the place of the field that had the keyboard, and is then ready to be copied. */
const focusLink = (holder: HTMLElement | null): void => holder?.querySelector("input")?.focus();

function NewPlaytestDialog({ close }: { close: () => void }) {
  const session = useSession();
  const { id, live } = session;
  const versions = useFetched(useCallback(() => api.versions(id), [id]));
  const [label, setLabel] = useState("");
  const [version, setVersion] = useState("");
  const [scene, setScene] = useState("");
  const [hours, setHours] = useState("");
  const [fresh, setFresh] = useState<NewPlaytest | null>(null);
  const [refusal, setRefusal] = useState("");
  const scenes = [
    { value: "", label: "The title screen" },
    ...[...live.flow.labels.keys()].map((name) => ({ value: name, label: name })),
  ];
  const create = async (): Promise<void> => {
    await session.whenSaved();
    const request = { label, version: version || null, scene: scene || null };
    setFresh(await playtestApi.create(id, { ...request, expires: expiryIn(hours) }));
  };
  return (
    <Dialog
      title="New playtest link"
      description="It opens only the game. Its holder cannot read comments or history, but their browser does receive the script."
      onClose={close}
      onSubmit={fresh ? close : () => create().catch((error) => setRefusal(messageOf(error)))}
      footer={
        <>
          {!fresh && <Button onClick={close}>Cancel</Button>}
          <Button type="submit" variant="primary">
            {fresh ? "Done" : "Make the link"}
          </Button>
        </>
      }
    >
      <ReachNotice />
      {fresh ? (
        <div ref={focusLink}>
          <FreshLink link={fresh} />
        </div>
      ) : (
        <>
          <TextField
            label="Who it is for"
            placeholder="Optional"
            value={label}
            onChange={setLabel}
          />
          <Select
            label="Plays"
            hint="To keep it as it is today, name a version in History."
            options={versionOptions(versions.value)}
            value={version}
            onChange={setVersion}
          />
          <Select label="Starts at" options={scenes} value={scene} onChange={setScene} />
          <Select label="Expires" options={LIFETIMES} value={hours} onChange={setHours} />
          {refusal && (
            <Notice tone="danger" role="alert">
              {refusal}
            </Notice>
          )}
        </>
      )}
    </Dialog>
  );
}

export const newPlaytest = (): Promise<void> =>
  showDialog((close) => <NewPlaytestDialog close={() => close()} />);
