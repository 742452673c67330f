import { X } from "lucide-react";
import { useEffect } from "react";
import { useSession } from "../session/index.ts";
import { IconButton, Keys } from "../ui/index.ts";

const SHOWN_MS = 40_000;

/** Shown once in each browser, below the map, so that it covers no card. */
export default function FirstSteps({ close }: { close: () => void }) {
  const { canEdit } = useSession();
  useEffect(() => {
    const timer = setTimeout(close, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [close]);
  return (
    <div className="row" role="note" aria-label="Three things to try">
      <b>Try</b>
      <ol className="grow">
        <li>Click a card to {canEdit ? "write in" : "read"} it</li>
        <li>Play from here, at the top right</li>
        <li>
          Press <Keys keys="0" /> to see the plot
        </li>
      </ol>
      <IconButton icon={X} size="small" label="Hide these hints" onClick={close} />
    </div>
  );
}
