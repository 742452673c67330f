import { type RefObject, useEffect } from "react";
import { useMapState } from "../board/map-state.ts";

/** Focuses a card or a note (its field, if it is empty) when it becomes the map's `focusTarget`. */
export function useFocusTarget(id: string, inside: RefObject<HTMLElement | null>): void {
  const wanted = useMapState((state) => state.focusTarget === id);
  useEffect(() => {
    if (!wanted) return;
    const field = inside.current?.querySelector<HTMLElement>("textarea:placeholder-shown");
    (field ?? inside.current?.parentElement)?.focus({ preventScroll: true });
    useMapState.setState({ focusTarget: null });
  }, [wanted, inside]);
}
