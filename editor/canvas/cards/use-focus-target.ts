import { type RefObject, useEffect } from "react";
import { useMapState } from "../board/map-state.ts";

/** Gives the keyboard to a piece's node, or to the field of an empty note, when the map asks for that. */
export function useFocusTarget(id: string, inside: RefObject<HTMLElement | null>): void {
  const wanted = useMapState((state) => state.focusTarget === id);
  useEffect(() => {
    if (!wanted) return;
    const field = inside.current?.querySelector<HTMLElement>("textarea:placeholder-shown");
    (field ?? inside.current?.parentElement)?.focus({ preventScroll: true });
    useMapState.setState({ focusTarget: null });
  }, [wanted, inside]);
}
