import { MessageSquarePlus } from "lucide-react";
import { useEffect } from "react";
import { useHasEntries, useSession } from "../session/index.ts";
import { lazy } from "../ui/index.ts";
import { addLineAction } from "../workspace/index.ts";
import { anchorAt } from "./anchors.ts";
import { commentOn, loadPanel } from "./comment-on.ts";
import { keepDrafts } from "./drafts.ts";

const PlacingThreads = lazy(async () => ({ default: (await loadPanel()).PlacingThreads }));

/** Offers commenting on a line. */
export function Commenting() {
  const session = useSession();
  useEffect(() => keepDrafts(session.id), [session]);
  useEffect(
    () =>
      addLineAction({
        id: "comment",
        label: "Comment on this line",
        icon: MessageSquarePlus,
        available: () => session.canComment,
        run: ({ section, from }) => commentOn(anchorAt(session.live, "line", section, from)),
      }),
    [session],
  );
  return null;
}

/** What places threads loads only once the project has one. */
export function PlacingOnceNeeded() {
  return useHasEntries("messages") && <PlacingThreads />;
}
