import { useCallback, useMemo, useState } from "react";
import { CURRENT_VERSION } from "../../collab-server/protocol.ts";
import { nodesOfSection } from "../../graph-model/index.ts";
import { api, useSession } from "../session/index.ts";
import { counted, Select, useFetched } from "../ui/index.ts";
import {
  type LensColors,
  type LensMark,
  useLensColors,
  useSettledStory,
} from "../workspace/index.ts";
import { versionDetails } from "./versions.ts";

const ADDED: LensMark = { tone: "green", text: "New" };
const CHANGED: LensMark = { tone: "orange", text: "Changed" };

export default function ChangesLens() {
  const session = useSession();
  const story = useSettledStory();
  const versions = useFetched(useCallback(() => api.versions(session.id), [session]));
  const [chosen, setChosen] = useState("");
  const all = versions.value ?? [];
  const version = all.find(({ id }) => id === chosen) ?? all.find(({ name }) => name) ?? all[0];
  const changes = useFetched(
    useCallback(async () => {
      if (!version) return null;
      await session.whenSaved();
      const { sections } = await api.changes(session.id, CURRENT_VERSION, version.id);
      return {
        version,
        sections: sections.filter(
          ({ section, kind }) => kind === "removed" || story.sections.has(section),
        ),
      };
    }, [session, version, story]),
  );
  const found = changes.value;
  useLensColors(
    useMemo((): LensColors | null => {
      if (!found) return null;
      const marks = found.sections.flatMap(({ section, kind }) =>
        nodesOfSection(session.live.flow, section).map(({ id }): [string, LensMark] => {
          const { tone, text } = kind === "added" ? ADDED : CHANGED;
          return [id, { tone, text: id === section ? text : undefined }];
        }),
      );
      return {
        marks: new Map(marks),
        legend: [ADDED, CHANGED].map(({ tone, text = "" }) => ({ tone, text })),
        subject: `changes since ${found.version.name ?? versionDetails(found.version)}`,
      };
    }, [session, found]),
  );
  const error = versions.error ?? changes.error;
  if (error) return <span role="alert">{error}</span>;
  if (!version)
    return versions.value && <span className="muted">No version has been saved yet.</span>;
  const options = all.map((one) => ({
    value: one.id,
    label: `Since ${one.name ?? versionDetails(one)}`,
  }));
  const removed = found?.sections.filter(({ kind }) => kind === "removed").length ?? 0;
  return (
    <>
      <Select label="Version" hideLabel options={options} value={version.id} onChange={setChosen} />
      {removed > 0 && <span className="muted">{counted(removed, "label")} removed</span>}
    </>
  );
}
