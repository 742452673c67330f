import { X } from "lucide-react";
import { useSession } from "../session/index.ts";
import { Button, IconButton } from "../ui/index.ts";
import { editIdentity } from "./edit-identity.ts";
import { useIdentity } from "./identity.ts";

/** Invites a guest to give a name. The owner is not asked, since they may be working alone. */
export function NameBanner() {
  const { role } = useSession();
  const { name, asked } = useIdentity();
  if (asked || role === "owner") return null;
  return (
    <section className="ui-banner row" data-tone="accent" aria-label="Your name">
      Teammates see you as {name || "a guest"}.
      <Button size="small" onClick={editIdentity}>
        Set your name
      </Button>
      <IconButton
        size="small"
        icon={X}
        label="Stay a guest"
        onClick={() => useIdentity.setState({ asked: true })}
      />
    </section>
  );
}
