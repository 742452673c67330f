import { lazy } from "../ui/index.ts";
import { useIsPaused } from "./use-pause.ts";

const Question = lazy(() => import("./question.tsx"));

/**
 * While syncing with a linked folder is paused: why, and for the owner, what can be done about it.
 */
export function FolderBanner() {
  return useIsPaused() && <Question />;
}
