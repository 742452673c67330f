import { useId, useState } from "react";
import { languagesOf, toName } from "../../codegen/index.ts";
import type { LinkRights, SharedRole, ShareLink } from "../../collab-server/protocol.ts";
import { UserError } from "../../graph-model/index.ts";
import { api, useSession, useStory } from "../session/index.ts";
import { FormDialog, Select, showDialog, TextField } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";

export const ROLES: Readonly<Record<SharedRole, { label: string; may: string }>> = {
  editor: {
    label: "Editor",
    may: "An editor can change the story and its files, comment, and restore versions.",
  },
  commenter: {
    label: "Commenter",
    may: "A commenter can read, play, download, comment and suggest, but not change the story.",
  },
  translator: {
    label: "Translator",
    may: "A translator can read, play and download the story, and change the words of one language and nothing else.",
  },
  viewer: {
    label: "Viewer",
    may: "A viewer can read, play and download the story, and change nothing.",
  },
};
const ROLE_OPTIONS = Object.entries(ROLES).map(([value, { label }]) => ({
  value: value as SharedRole,
  label,
}));

export const roleName = ({ role, language }: LinkRights): string =>
  ROLES[role].label + (language ? `: ${language}` : "");

/** What was filled in, as the server takes it. */
export function rightsOf({ role, language }: LinkRights): LinkRights {
  if (role !== "translator") return { role };
  const name = toName(language ?? "");
  if (!name) throw new UserError("Type the language that this link may translate.");
  return { role, language: name };
}

interface RoleFieldsProps {
  rights: LinkRights;
  onChange: (rights: LinkRights) => void;
}

export function RoleFields({ rights, onChange }: RoleFieldsProps) {
  const known = languagesOf(useStory());
  const list = useId();
  return (
    <>
      <Select
        label="Role"
        options={ROLE_OPTIONS}
        value={rights.role}
        onChange={(role) => onChange({ ...rights, role })}
      />
      {rights.role === "translator" && (
        <>
          <TextField
            label="Language"
            placeholder="french"
            size={10}
            list={list}
            value={rights.language ?? ""}
            onChange={(language) => onChange({ ...rights, language })}
          />
          <datalist id={list}>
            {known.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </>
      )}
    </>
  );
}

function ChangeRole({ link, close }: { link: ShareLink; close: () => void }) {
  const { id } = useSession();
  const [rights, setRights] = useState<LinkRights>(link);
  const change = (): void => {
    const wanted = rightsOf(rights);
    attempt(() => api.changeLink(id, link.id, wanted).then(close));
  };
  return (
    <FormDialog
      title="Change this link's role"
      description="The link stays the same. Pages that are open with it change at once."
      action="Change role"
      onSubmit={change}
      onClose={close}
    >
      <RoleFields rights={rights} onChange={setRights} />
      <p className="muted">{ROLES[rights.role].may}</p>
    </FormDialog>
  );
}

export const changeRole = (link: ShareLink): Promise<void> =>
  showDialog((close) => <ChangeRole link={link} close={() => close()} />);
