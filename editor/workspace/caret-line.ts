import { create } from "zustand";

/** The id of a parsed section, and a line within it, from 0. */
export interface CaretLine {
  readonly section: string;
  readonly line: number;
}

/** The line that the caret is on in the screenplay, or null while that is not shown. */
export const useCaretLine = create<CaretLine | null>(() => null);

export function setCaretLine(place: CaretLine | null): void {
  const old = useCaretLine.getState();
  if (old?.section !== place?.section || old?.line !== place?.line)
    useCaretLine.setState(place, true);
}
