import type { Anchor } from "../../graph-model/index.ts";
import { holdKeysFor } from "../ui/index.ts";
import { startThread } from "./threads.ts";

export const loadPanel = () => import("./comments-panel.tsx");

/** Starts a thread from outside the panel, which may still have to load. */
export function commentOn(anchor: Anchor): void {
  startThread(anchor);
  // The panel says so itself if it cannot be loaded.
  holdKeysFor(".composer", loadPanel()).catch(() => {});
}
