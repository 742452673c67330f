import { Palette } from "lucide-react";
import { useSession } from "../session/index.ts";
import { IconButton, loadDialog } from "../ui/index.ts";
import { attempt, type Contribution } from "../workspace/index.ts";

const TITLE = "Game settings";

// The dialog outlives the press that opened it, so nothing waits for it to close.
const open = async (): Promise<void> =>
  void (await loadDialog(import("./settings-dialog.tsx"))).showGameSettings();

function SettingsButton() {
  const { canEdit } = useSession();
  return canEdit && <IconButton icon={Palette} label={TITLE} onClick={() => attempt(open)} />;
}

export default {
  toolbar: [{ id: "game-settings", order: 35, component: SettingsButton }],
  actions: [{ id: "game-settings", title: TITLE, icon: Palette, edits: true, run: open }],
} satisfies Contribution;
