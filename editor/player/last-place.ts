// A phone closes the pages that are out of sight, so the player's place is kept without a save.
import { create } from "zustand";
import type { Status } from "../../engine-runtime/index.ts";
import {
  decodePlay,
  encodePlay,
  type Player,
  readStored,
  usePreview,
  writeStored,
} from "../preview/index.ts";

const WRITE_PAUSE_MS = 1000;

/** Where the last visit stopped. Null if there is no such place, or this visit has a new one. */
export const useLastPlace = create<string | null>(() => null);

export function continueFrom(player: Player, place: string): void {
  useLastPlace.setState(null, true);
  // As a save, it leaves `persistent` as it is now.
  player.resume({ ...decodePlay(place), isSave: true });
}

export function keepLastPlace(player: Player, key: string, startsAtScene: boolean): void {
  const stored = readStored(key);
  useLastPlace.setState(typeof stored === "string" ? stored : null, true);
  // A splash screen, or the first line of a link's scene, must not take the last visit's place.
  let isPastOpening = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = async (): Promise<void> => {
    clearTimeout(timer);
    timer = undefined;
    const { status } = usePreview.getState();
    if (!status || status.frame.inMenu) return;
    const hasEnded = status.event.event === "end";
    writeStored(key, hasEnded ? null : encodePlay(await player.bookmark()));
  };
  // A story that has just stopped has no place to give.
  const tryWrite = (): void => void write().catch(() => {});
  const follow = ({ frame, spot }: Status, before: Status | null): void => {
    const hasMoved = before !== null && JSON.stringify(spot) !== JSON.stringify(before.spot);
    isPastOpening ||= startsAtScene ? hasMoved : frame.inMenu;
    if (!isPastOpening || frame.inMenu) return;
    useLastPlace.setState(null, true);
    timer ??= setTimeout(tryWrite, WRITE_PAUSE_MS);
  };
  usePreview.subscribe(({ status }, before) => {
    if (status && status !== before.status) follow(status, before.status);
  });
  document.addEventListener("visibilitychange", () => timer && tryWrite());
}
