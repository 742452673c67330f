import { create } from "zustand";
import type { Anchor, FlowNode, Thread } from "../../graph-model/index.ts";
import { openPanel } from "../workspace/index.ts";
import type { Located } from "./anchors.ts";
import { useDrafts } from "./drafts.ts";

export interface PlacedThread extends Thread {
  readonly place: Located | null;
  readonly node: FlowNode | null;
}

interface Threads {
  /** In the order of the script. Those whose text is gone come last. */
  readonly threads: readonly PlacedThread[];
  readonly tab: "open" | "resolved";
  readonly selected: string | null;
}

export const useThreads = create<Threads>(() => ({ threads: [], tab: "open", selected: null }));

export function startThread(starting: Anchor): void {
  useDrafts.setState({ starting });
  useThreads.setState({ selected: null, tab: "open" });
  openPanel("comments");
}

export function showThread(selected: string): void {
  useThreads.setState({ selected, tab: "open" });
  openPanel("comments");
}
