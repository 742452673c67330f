import "./preview.css";
import {
  ChevronLeft,
  ChevronRight,
  Database,
  Ellipsis,
  FastForward,
  Maximize,
  RotateCcw,
  Timer,
  Volume2,
  VolumeX,
  X,
} from "lucide-react";
import type { Pace } from "../../engine-runtime/index.ts";
import { namedStates } from "../../language/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import {
  askText,
  Button,
  copyText,
  counted,
  IconButton,
  Menu,
  type MenuEntry,
  toast,
  toastError,
} from "../ui/index.ts";
import { openPanel } from "../workspace/index.ts";
import { Directing, DirectingButtons } from "./directing.tsx";
import { hasPersistentFields } from "./kept-data.ts";
import { LocationLink } from "./location-link.tsx";
import { askAssumption, keepState } from "./play-comments.ts";
import type { Player } from "./player.ts";
import { usePreview } from "./preview-store.ts";
import { playerOf } from "./project-player.ts";
import { routeSummary } from "./route-summary.ts";
import { StageOverlay } from "./stage-overlay.tsx";
import { StageView } from "./stage-view.tsx";

const DEVICES = [
  ["computer", "A computer"],
  ["browser", "A computer's browser"],
  ["tablet", "A tablet"],
  ["phone", "A phone"],
] as const;

async function giveResult(session: ProjectSession): Promise<void> {
  const spot = usePreview.getState().status?.spot;
  const result = await askText({
    title: "Give this screen's result",
    label: "Result, as Python",
    message:
      'For a screen that the preview cannot play, such as a mini-game. The story goes on as if it had returned this: True, 3 or "won".',
    value: "True",
    action: "Go on",
  });
  if (!result) return;
  await playerOf(session).answer({ result });
  if (spot && session.canEdit)
    toast("Play from here and the explorer can go on with this result too.", {
      action: {
        label: "Assume it…",
        run: () => askAssumption(session, spot, `return ${result}`).catch(toastError),
      },
    });
}

async function copyLink(player: Player): Promise<void> {
  copyText(await player.link());
  toast("The link is copied. It opens this line for anyone who has access to the project.");
}

function stateItems(session: ProjectSession): MenuEntry[] {
  const { status, settings } = usePreview.getState();
  const names = namedStates(session.live.story).map(({ name }) => name);
  const chosen = names.find((name) => name === settings.state);
  return [
    ...[undefined, ...names].map((name) => ({
      label: name ?? "As a route leaves it",
      checked: name === chosen,
      run: () => playerOf(session).chooseState(name),
    })),
    "separator",
    {
      label: "Keep this state…",
      disabled: !status || !session.canEdit,
      run: () => keepState(session).catch(toastError),
    },
  ];
}

function moreItems(session: ProjectSession): MenuEntry[] {
  const player = playerOf(session);
  const { status, settings } = usePreview.getState();
  const languages = status?.languages.length ? [null, ...status.languages] : [];
  const changing = (change: Parameters<Player["changeSettings"]>[0]) => () =>
    player.changeSettings(change).catch(toastError);
  return [
    { label: "Route, variables and history", run: () => openPanel("playthrough") },
    { label: "Copy a link to this line", disabled: !status, run: () => copyLink(player) },
    { label: "Give this screen's result…", disabled: !status, run: () => giveResult(session) },
    { label: "State", items: stateItems(session) },
    "separator",
    { label: "Play from the title screen", run: () => player.playFromTitle() },
    { label: "Reset persistent data", run: () => player.resetPersistent() },
    {
      label: `Draw other random numbers (seed ${settings.seed + 1})`,
      run: changing({ seed: settings.seed + 1 }),
    },
    {
      label: "Screens for",
      items: DEVICES.map(([device, label]) => ({
        label,
        checked: device === (status?.device ?? settings.device ?? "computer"),
        run: changing({ device }),
      })),
    },
    languages.length > 0 && {
      label: "Language",
      items: languages.map((language) => ({
        label: language ?? "As written",
        checked: language === settings.language,
        run: changing({ language }),
      })),
    },
  ];
}

export default function PreviewPane() {
  const session = useSession();
  const player = playerOf(session);
  const { status, pace, isMuted, warnings, version } = usePreview();
  const route = status && routeSummary(status);
  const notes = (status?.notices.length ?? 0) + warnings.length;
  const isStuck =
    status?.event.event === "screen" && status.event.buttons + status.event.timers === 0;
  const paceToggle = (wanted: Pace) => ({
    pressed: pace === wanted,
    onClick: () => usePreview.setState({ pace: pace === wanted ? "manual" : wanted }),
  });
  return (
    <section className="preview" aria-label="Preview">
      <div className="preview-screen">
        <StageView player={player} />
        <Directing player={player} />
        <StageOverlay player={player} place={(spot) => <LocationLink spot={spot} />} />
      </div>
      <div className="preview-bar">
        <IconButton
          size="small"
          icon={ChevronLeft}
          repeats
          label="Previous line"
          disabled={!status?.canRollBack}
          onClick={() => player.rollBack()}
        />
        <IconButton
          size="small"
          icon={ChevronRight}
          repeats
          label="Next line"
          disabled={!status}
          onClick={() =>
            status?.canRollForward ? player.rollForward() : player.stage?.command("dismiss")
          }
        />
        <IconButton size="small" icon={Timer} label="Go on by itself" {...paceToggle("auto")} />
        <IconButton
          size="small"
          icon={FastForward}
          label="Skip to the next choice"
          {...paceToggle("skip")}
        />
        <IconButton
          size="small"
          icon={RotateCcw}
          label="Restart"
          onClick={() => player.playAgain()}
        />
        <DirectingButtons />
        <div className="grow row preview-notes">
          {version && (
            <Button size="small" title="Play the script as it is" onClick={version.leave}>
              {version.name}
            </Button>
          )}
          {isStuck && (
            <Button size="small" onClick={() => giveResult(session)}>
              Give its result…
            </Button>
          )}
          {route && !route.isPlain && (
            <Button
              size="small"
              variant="ghost"
              title={route.long}
              data-warns={!route.isFound}
              onClick={() => openPanel("playthrough")}
            >
              {route.short}
            </Button>
          )}
          {notes > 0 && (
            <Button
              size="small"
              variant="ghost"
              data-warns
              title="What the preview could not do"
              onClick={() => openPanel("playthrough")}
            >
              {counted(notes, "note")}
            </Button>
          )}
        </div>
        {status && hasPersistentFields(status.lasting) && (
          <IconButton
            size="small"
            icon={Database}
            label="The game has persistent data"
            onClick={() => openPanel("playthrough")}
          />
        )}
        <IconButton
          size="small"
          icon={isMuted ? VolumeX : Volume2}
          label="Mute"
          pressed={isMuted}
          onClick={() => usePreview.setState({ isMuted: !isMuted })}
        />
        <IconButton
          size="small"
          icon={Maximize}
          label="Full screen"
          onClick={() => player.stage?.setFullScreen(true).catch(toastError)}
        />
        <Menu
          align="end"
          trigger={<IconButton size="small" icon={Ellipsis} label="More for the preview" />}
          items={() => moreItems(session)}
        />
        <IconButton size="small" icon={X} label="Stop playing" onClick={() => player.stop()} />
      </div>
    </section>
  );
}
