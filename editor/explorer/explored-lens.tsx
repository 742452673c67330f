import { useEffect, useMemo } from "react";
import { useSession } from "../session/index.ts";
import { Button } from "../ui/index.ts";
import {
  type LensColors,
  type LensMark,
  openPanel,
  setOverlay,
  useLensColors,
  useSettledStory,
} from "../workspace/index.ts";
import { coverageOverlay, useExplorer } from "./explorer-store.ts";

const ENDS: LensMark = { tone: "green", text: "A route ends here" };
const MISSED: LensMark = { tone: "orange", text: "Not all reached, or assumed" };
const FAILS: LensMark = { tone: "red", text: "Fails" };

export default function ExploredLens() {
  const { live } = useSession();
  const story = useSettledStory();
  const found = useExplorer((state) => state.found);
  const overlay = useMemo(() => found && coverageOverlay(live, found), [live, found]);
  useEffect(() => {
    setOverlay("coverage", overlay);
    return () => setOverlay("coverage", null);
  }, [overlay]);
  useLensColors(
    useMemo((): LensColors | null => {
      if (!overlay?.nodes) return null;
      const marks = [...overlay.nodes].map(([id, { ring }]): [string, LensMark] => {
        const { tone } = ring === "success" ? ENDS : ring === "danger" ? FAILS : MISSED;
        return [id, { tone }];
      });
      return {
        marks: new Map(marks),
        legend: [ENDS, MISSED, FAILS].map(({ tone, text = "" }) => ({ tone, text })),
        subject: "what the explorer found",
      };
    }, [overlay]),
  );
  if (found)
    return found.story !== story && <span className="muted">The story has changed since.</span>;
  return (
    <Button size="small" onClick={() => openPanel("explorer")}>
      Open the explorer
    </Button>
  );
}
