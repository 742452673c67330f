import { Play } from "lucide-react";
import { useEffect } from "react";
import { useSession } from "../session/index.ts";
import { toastError } from "../ui/index.ts";
import { addLineAction, setLineMarks, setOverlay, showNodes } from "../workspace/index.ts";
import { playBookmark } from "./play-bookmark.ts";
import { preloadsPython } from "./preload-setting.ts";
import { usePreview } from "./preview-store.ts";
import { nodeAtLocation, routeOverlay } from "./route-overlay.ts";

/** Python starts late, so that it does not slow the opening of the project. */
const WARM_UP_AFTER_MS = 5000;

/** The editor rewrites `location` as it opens, so a bookmark is read from the original address. */
let firstAddress: string | undefined = performance.getEntriesByType("navigation")[0]?.name;

/** Marks the playing line on the map and in the screenplay, and opens bookmark links. */
export function PreviewEffects() {
  const session = useSession();
  useEffect(() => {
    const player = async () => (await import("./project-player.ts")).playerOf(session);
    let overflows: Promise<{ close(): void } | undefined> | undefined;
    const markOverflows = (): void => {
      overflows ??= import("./overflow-marks.ts").then(
        ({ OverflowMarks }) => new OverflowMarks(session),
        () => (overflows = undefined),
      );
    };
    // Playing repeats this, and shows its errors.
    const warmUp = () =>
      player().then(
        (loaded) => {
          loaded.warmUp();
          markOverflows();
        },
        () => {},
      );
    const warming = setTimeout(() => preloadsPython() && warmUp(), WARM_UP_AFTER_MS);
    const openBookmark = (address = ""): void => {
      const [, bookmark] = address.split("#play=");
      if (bookmark === undefined) return;
      playBookmark(session, bookmark).catch(toastError);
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
        player()
          .then((loaded) =>
            loaded.playFrom({ section: section.id, line: Math.min(line, statement.span.line) }),
          )
          .catch(toastError),
    });
    const unsubscribe = usePreview.subscribe(({ status }, { status: old }) => {
      if (status === old) return;
      if (status) markOverflows();
      setOverlay("preview", status && routeOverlay(session.live, status));
      setLineMarks(
        "preview",
        status?.spot ? [{ ...status.spot, tone: "playing", message: "The preview is here" }] : [],
      );
      const here = nodeAtLocation(session.live, status?.spot ?? null);
      const before = nodeAtLocation(session.live, old?.spot ?? null);
      if (here && here !== before) showNodes([here]);
    });
    return () => {
      clearTimeout(warming);
      removeEventListener("hashchange", onHashChange);
      removeAction();
      void overflows?.then((marks) => marks?.close());
      import("./project-player.ts").then(
        ({ closePlayer }) => closePlayer(session),
        () => {},
      );
      unsubscribe();
    };
  }, [session]);
  return null;
}
