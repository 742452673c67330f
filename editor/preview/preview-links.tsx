import { Play } from "lucide-react";
import { useEffect } from "react";
import { addLineAction, setLineMarks } from "../screenplay/line-extensions.ts";
import { useSession } from "../session/index.ts";
import { toastError } from "../ui/index.ts";
import { setOverlay, showNodes } from "../workspace/index.ts";
import { closePlayer, playerOf } from "./player.ts";
import { usePreview } from "./preview-store.ts";
import { decode } from "./saved-plays.ts";
import { startsAhead } from "./starting-ahead.ts";
import { nodeOfSpot, trailOverlay } from "./trail-overlay.ts";

/** Opening the project comes first. */
const WARM_UP_AFTER_MS = 5000;

/** The editor rewrites the address as it opens, so the page's first one is asked for. */
let firstAddress: string | undefined = performance.getEntriesByType("navigation")[0]?.name;

/** Ties the preview to the map, the lines and the address. */
export default function PreviewLinks() {
  const session = useSession();
  useEffect(() => {
    const player = playerOf(session);
    const warming = setTimeout(() => startsAhead() && player.warmUp(), WARM_UP_AFTER_MS);
    const openBookmark = (address = ""): void => {
      const [, bookmark] = address.split("#play=");
      try {
        if (bookmark !== undefined) player.resume(decode(bookmark));
      } catch (error) {
        toastError(error);
      }
    };
    const onHashChange = ({ newURL }: HashChangeEvent): void => openBookmark(newURL);
    openBookmark(firstAddress);
    firstAddress = undefined;
    addEventListener("hashchange", onHashChange);
    const removeAction = addLineAction({
      id: "play",
      label: "Play this line",
      icon: Play,
      run: ({ section, line, statement }) =>
        player.playFrom({ section: section.id, line: Math.min(line, statement.span.line) }),
    });
    const unsubscribe = usePreview.subscribe(({ status }, { status: old }) => {
      if (status === old) return;
      setOverlay("preview", status && trailOverlay(session.live, status));
      setLineMarks(
        "preview",
        status?.spot ? [{ ...status.spot, tone: "playing", message: "The preview is here" }] : [],
      );
      const [here, before] = [status, old].map((one) => nodeOfSpot(session.live, one?.spot ?? null));
      if (here && here !== before) showNodes([here]);
    });
    return () => {
      clearTimeout(warming);
      removeEventListener("hashchange", onHashChange);
      removeAction();
      closePlayer(session);
      unsubscribe();
    };
  }, [session]);
  return null;
}
