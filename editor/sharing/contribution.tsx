import { UsersRound } from "lucide-react";
import { useSession } from "../session/index.ts";
import { Button, loadDialog } from "../ui/index.ts";
import { attempt, type Contribution } from "../workspace/index.ts";

const share = async (): Promise<void> => (await loadDialog(import("./share-dialog.tsx"))).share();

function ShareButton() {
  return (
    useSession().role === "owner" && (
      <Button icon={UsersRound} onClick={() => attempt(share)}>
        Share
      </Button>
    )
  );
}

export default {
  toolbar: [{ id: "share", order: 30, component: ShareButton }],
  actions: [
    {
      id: "share",
      title: "Share…",
      icon: UsersRound,
      when: ({ role }) => role === "owner",
      run: share,
    },
  ],
} satisfies Contribution;
