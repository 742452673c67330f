import { create } from "zustand";

/** How much of the story the screenplay shows around the open label. */
export type Extent = "label" | "chapter" | "route";

export const TEXT_SIZES = [14, 16, 18, 20, 24];
const SIZE_KEY = "forkline.writing-size";

interface ReadingView {
  readonly extent: Extent;
  /** For each section on a route, the one that the reader has chosen to go on to. */
  readonly turns: ReadonlyMap<string, string>;
  /** Whether the screenplay has the window to itself. */
  readonly isWritingMode: boolean;
  /** The size of the text in writing mode, in pixels. */
  readonly size: number;
}

export const useReadingView = create<ReadingView>(() => ({
  extent: "label",
  turns: new Map(),
  isWritingMode: false,
  size: TEXT_SIZES.find((size) => String(size) === localStorage.getItem(SIZE_KEY)) ?? 18,
}));

export function setTextSize(size: number): void {
  localStorage.setItem(SIZE_KEY, String(size));
  useReadingView.setState({ size });
}

export function takeTurn(from: string, to: string): void {
  useReadingView.setState(({ turns }) => ({ turns: new Map(turns).set(from, to) }));
}
