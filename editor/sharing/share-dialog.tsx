import { Link2 } from "lucide-react";
import { useCallback, useState } from "react";
import type { LinkRights, NewShareLink, ShareLink } from "../../collab-server/protocol.ts";
import { api, useSession } from "../session/index.ts";
import {
  Badge,
  Button,
  confirm,
  Dialog,
  ListRow,
  Notice,
  relativeTime,
  Select,
  showDialog,
  TextField,
  useFetched,
} from "../ui/index.ts";
import { attempt, openPanel } from "../workspace/index.ts";
import { expiryIn, FreshLink, LIFETIMES, ReachNotice } from "./new-link.tsx";
import { changeRole, ROLES, RoleFields, rightsOf, roleName } from "./roles.tsx";
import "./sharing.css";

function LinkRow({
  link,
  change,
  revoke,
}: {
  link: ShareLink;
  change: () => void;
  revoke: () => void;
}) {
  const { label, role, created, expires } = link;
  const hasExpired = expires !== null && expires <= Date.now();
  const ending =
    expires === null
      ? "never expires"
      : `${hasExpired ? "expired" : "expires"} ${relativeTime(expires)}`;
  const title = label || `${ROLES[role].label} link`;
  return (
    <li>
      <ListRow
        leading={<Link2 aria-hidden className="muted" />}
        title={title}
        detail={`Made ${relativeTime(created)}, ${ending}`}
        trailing={
          <span className="row">
            <Badge tone={hasExpired ? "neutral" : "accent"}>
              {hasExpired ? "Expired" : roleName(link)}
            </Badge>
            {!hasExpired && (
              <Button size="small" aria-label={`Change the role of ${title}`} onClick={change}>
                Change…
              </Button>
            )}
            <Button size="small" aria-label={`Revoke ${title}`} onClick={revoke}>
              Revoke
            </Button>
          </span>
        }
      />
    </li>
  );
}

function ShareDialog({ close }: { close: () => void }) {
  const { id, project } = useSession();
  const links = useFetched(useCallback(() => api.links(id), [id]));
  const [rights, setRights] = useState<LinkRights>({ role: "editor" });
  const [label, setLabel] = useState("");
  const [hours, setHours] = useState("");
  const [fresh, setFresh] = useState<NewShareLink | null>(null);
  const create = async (): Promise<void> => {
    const expires = expiryIn(hours);
    setFresh(await api.createLink(id, { ...rightsOf(rights), label: label.trim(), expires }));
    setLabel("");
    links.refresh();
  };
  const showPlaytests = (): void => {
    close();
    openPanel("playtests");
  };
  const revoke = async (link: ShareLink): Promise<void> => {
    const message = "Anyone who is using it is disconnected at once, and it cannot be used again.";
    if (!(await confirm({ title: "Revoke this link?", message, action: "Revoke", danger: true })))
      return;
    await api.revokeLink(id, link.id);
    if (fresh?.id === link.id) setFresh(null);
    links.refresh();
  };
  return (
    <Dialog
      size="wide"
      title={`Share ${project.name}`}
      onClose={close}
      onSubmit={() => attempt(create)}
    >
      <ReachNotice />
      <div className="share-fields">
        <TextField
          label="Who it is for"
          placeholder="Optional"
          className="grow"
          value={label}
          onChange={setLabel}
        />
        <RoleFields rights={rights} onChange={setRights} />
        <Select label="Expires" options={LIFETIMES} value={hours} onChange={setHours} />
        <Button type="submit" variant="primary">
          Make a link
        </Button>
      </div>
      <p className="muted">{ROLES[rights.role].may}</p>
      <p className="row muted">
        <span className="grow">A playtester gets a link that opens only the game.</span>
        <Button size="small" onClick={showPlaytests}>
          Playtests
        </Button>
      </p>
      {fresh && <FreshLink link={fresh} />}
      {links.error && <Notice tone="danger">{links.error}</Notice>}
      {links.value && links.value.length > 0 && (
        <ul className="share-links" aria-label="Links">
          {links.value.map((link) => (
            <LinkRow
              key={link.id}
              link={link}
              change={() => attempt(() => changeRole(link).then(links.refresh))}
              revoke={() => attempt(() => revoke(link))}
            />
          ))}
        </ul>
      )}
    </Dialog>
  );
}

export const share = (): Promise<void> =>
  showDialog((close) => <ShareDialog close={() => close()} />);
