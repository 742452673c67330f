import { useEffect, useMemo, useState } from "react";
import { useTheme } from "../../ui/index.ts";
import { useOverlays, useView } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { type Ink, readInk, type Scene } from "./paint.ts";

export function useInk(): Ink | null {
  const [ink, setInk] = useState<Ink | null>(null);
  useEffect(() => {
    // The page takes up a new theme after the store does.
    const read = (): void => void requestAnimationFrame(() => setInk(() => readInk(document.body)));
    const system = matchMedia("(prefers-color-scheme: dark)");
    read();
    system.addEventListener("change", read);
    const stop = useTheme.subscribe(read);
    return () => {
      system.removeEventListener("change", read);
      stop();
    };
  }, []);
  return ink;
}

export function useScene(ink: Ink): Scene {
  const board = useBoard((state) => state.board);
  const selected = useView((view) => view.selected);
  const overlays = useOverlays();
  return useMemo(() => ({ board, ink, selected, overlays: Object.values(overlays) }), [board, ink, selected, overlays]);
}
