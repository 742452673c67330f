import { Ellipsis, Maximize, Menu as MenuIcon, Scale, Undo2, VolumeX } from "lucide-react";
import { LICENCES_PATH } from "../../codegen/index.ts";
import { type Player, usePreview } from "../preview/index.ts";
import { Button, Menu, type MenuEntry } from "../ui/index.ts";

const toggleFullScreen = (): Promise<void> =>
  document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();

function entries(player: Player): MenuEntry[] {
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
    { label: "Licences", icon: Scale, run: () => open(LICENCES_PATH, "_blank", "noopener") },
  ];
}

/** A phone has no wheel, right button or Escape key, so what those do is here too. */
export function PlayerMenu({ player }: { player: Player }) {
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only passes the focus on.
    <div
      className="game-menu"
      // A closing menu focuses its button, and the keys would no longer reach the game.
      onFocus={({ target, relatedTarget, currentTarget }) => {
        if (currentTarget.contains(target) && !relatedTarget) player.stage?.focus();
      }}
    >
      <Menu
        align="end"
        trigger={<Button icon={Ellipsis} aria-label="Player options" data-icon-only />}
        items={() => entries(player)}
      />
    </div>
  );
}
