import { create } from "zustand";
import type { Anchor, Author, FlowNode, Thread } from "../../graph-model/index.ts";
import { me } from "../presence/identity.ts";
import type { ProjectSession } from "../session/index.ts";
import { openPanel } from "../workspace/index.ts";
import type { Located } from "./anchors.ts";

export interface PlacedThread extends Thread {
  readonly place: Located | null;
  readonly node: FlowNode | null;
}

interface Threads {
  /** In the order of the script. Those whose text is gone come last. */
  readonly threads: readonly PlacedThread[];
  /** Where the thread that is being started will go. */
  readonly starting: Anchor | null;
  readonly selected: string | null;
}

export const useThreads = create<Threads>(() => ({ threads: [], starting: null, selected: null }));

export const authorIn = ({ info }: ProjectSession): Author => ({ ...me(), id: info.person });

export function startThread(starting: Anchor): void {
  useThreads.setState({ starting, selected: null });
  openPanel("comments");
}

export function showThread(selected: string): void {
  useThreads.setState({ selected });
  openPanel("comments");
}
