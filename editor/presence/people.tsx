import { useShallow } from "zustand/react/shallow";
import { useSession } from "../session/index.ts";
import { Button, Menu, Tooltip } from "../ui/index.ts";
import { Avatar } from "./avatar.tsx";
import { editIdentity } from "./edit-identity.ts";
import { useIdentity } from "./identity.ts";
import { follow, useTeam } from "./teammates.ts";

const MOST_SHOWN = 4;

function Person({ client }: { client: number }) {
  const { live } = useSession();
  const { name, color, node, isFollowed } = useTeam(
    useShallow(({ teammates, following }) => {
      const { name = "", color = "", view } = teammates.find((one) => one.client === client) ?? {};
      return { name, color, node: view?.node, isFollowed: following === client };
    }),
  );
  const label = live.flow.nodes.get(node ?? "")?.owner;
  return (
    <Tooltip
      text={`${name}${label ? `, in ${label}` : ""}. Click to ${isFollowed ? "stop following" : "follow"}.`}
    >
      <button
        type="button"
        aria-label={`Follow ${name}`}
        aria-pressed={isFollowed}
        onClick={() => follow(isFollowed ? null : client)}
      >
        <Avatar name={name} color={color} />
      </button>
    </Tooltip>
  );
}

/** Who has the project open, in the top bar. */
export function People() {
  const clients = useTeam(useShallow(({ teammates }) => teammates.map(({ client }) => client)));
  const { name, color } = useIdentity();
  const others = () =>
    useTeam
      .getState()
      .teammates.slice(MOST_SHOWN)
      .map((one) => ({ label: `Follow ${one.name}`, run: () => follow(one.client) }));
  return (
    <section className="people" aria-label="People here">
      {clients.slice(0, MOST_SHOWN).map((client) => (
        <Person key={client} client={client} />
      ))}
      {clients.length > MOST_SHOWN && (
        <Menu
          items={others}
          trigger={<Button size="small">{clients.length - MOST_SHOWN} more</Button>}
        />
      )}
      <Tooltip text={`You, as ${name}. Click to change.`}>
        <button type="button" aria-label="Your name and colour" onClick={editIdentity}>
          <Avatar name={name} color={color} />
        </button>
      </Tooltip>
    </section>
  );
}
