import { X } from "lucide-react";
import { useEffect, useState } from "react";
import { useSession } from "../session/index.ts";
import { IconButton, Keys } from "../ui/index.ts";
import { useLens } from "../workspace/index.ts";
import { useMapState } from "./board/map-state.ts";

const SHOWN_MS = 40_000;

/** Shown once in each browser. Clicks pass through it, so it is never in the way. */
export default function FirstSteps() {
  const { canEdit } = useSession();
  const [isOver, setOver] = useState(false);
  const isFar = useMapState((state) => state.isFar);
  const hasLens = useLens(({ id }) => id !== null);
  useEffect(() => {
    const timer = setTimeout(setOver, isFar || hasLens ? 0 : SHOWN_MS, true);
    return () => clearTimeout(timer);
  }, [isFar, hasLens]);
  if (isOver || isFar) return null;
  return (
    <div className="map-bar map-first-steps" role="note" aria-label="Three things to try">
      <div className="row">
        <b className="grow">Three things to try</b>
        <IconButton icon={X} size="small" label="Hide these hints" onClick={() => setOver(true)} />
      </div>
      <ol>
        <li>Click a card to {canEdit ? "write in" : "read"} it.</li>
        <li>Play from that card, at the top right.</li>
        <li>
          Zoom out, or press <Keys keys="0" />, to see the plot.
        </li>
      </ol>
    </div>
  );
}
