import {
  Ellipsis,
  Footprints,
  Maximize,
  Menu as MenuIcon,
  MessageSquarePlus,
  Play,
  Scale,
  Undo2,
  VolumeX,
} from "lucide-react";
import { LICENCES_PATH } from "../../codegen/index.ts";
import { usePreview } from "../preview/index.ts";
import { Button, Menu, type MenuEntry } from "../ui/index.ts";
import { useConsent } from "./feedback.ts";
import { askNote } from "./feedback-dialogs.tsx";
import { continueFrom, useLastPlace } from "./last-place.ts";
import type { OpenGame } from "./open-game.ts";

const toggleFullScreen = (): Promise<void> =>
  document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();

type Props = Pick<OpenGame, "player" | "feedback">;

function entries({ player, feedback }: Props): MenuEntry[] {
  const agrees = useConsent.getState().agrees === true;
  const { status, isMuted } = usePreview.getState();
  return [
    {
      label: "Go back a line",
      icon: Undo2,
      disabled: !status?.canRollBack || !status.frame.canRollBack || status.frame.inMenu,
      run: () => player.stage?.command("rollback"),
    },
    { label: "The game's menu", icon: MenuIcon, run: () => player.stage?.queue("mouseup_3") },
    "separator",
    {
      label: "Mute",
      icon: VolumeX,
      checked: isMuted,
      run: () => usePreview.setState({ isMuted: !isMuted }),
    },
    document.fullscreenEnabled && {
      label: "Full screen",
      icon: Maximize,
      checked: document.fullscreenElement !== null,
      run: toggleFullScreen,
    },
    feedback && {
      label: "Record my choices",
      icon: Footprints,
      checked: agrees,
      run: () => feedback.setConsent(!agrees),
    },
    { label: "Licences", icon: Scale, run: () => open(LICENCES_PATH, "_blank", "noopener") },
  ];
}

/** A phone has no wheel, right button or Escape key, so what those do is here too. */
export function PlayerMenu({ player, feedback }: Props) {
  const lastPlace = useLastPlace();
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only passes the focus on.
    <div
      className="game-menu row"
      // A closing menu focuses its button, and the keys would no longer reach the game.
      onFocus={({ target, relatedTarget, currentTarget }) => {
        if (currentTarget.contains(target) && !relatedTarget) player.stage?.focus();
      }}
    >
      {lastPlace && (
        <Button variant="primary" icon={Play} onClick={() => continueFrom(player, lastPlace)}>
          Back to my place
        </Button>
      )}
      {feedback && (
        <Button
          icon={MessageSquarePlus}
          onClick={() => askNote(feedback).then(() => setTimeout(() => player.stage?.focus()))}
        >
          Note
        </Button>
      )}
      <Menu
        align="end"
        trigger={<Button icon={Ellipsis} aria-label="Player options" data-icon-only />}
        items={() => entries({ player, feedback })}
      />
    </div>
  );
}
