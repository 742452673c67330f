import { useEffect, useMemo, useState } from "react";
import type { Board, Coloring } from "../../../graph-model/index.ts";
import { useTheme } from "../../ui/index.ts";
import { type LensColors, useLens, useOverlays, useView } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { type ResolveColor, readThemeColors, type Scene } from "./paint.ts";

export function useThemeColors(): ResolveColor | null {
  const [resolveColor, setResolveColor] = useState<ResolveColor | null>(null);
  useEffect(() => {
    // The page takes up a new theme after the store does.
    const read = (): void =>
      void requestAnimationFrame(() => setResolveColor(() => readThemeColors(document.body)));
    const system = matchMedia("(prefers-color-scheme: dark)");
    read();
    system.addEventListener("change", read);
    const stop = useTheme.subscribe(read);
    return () => {
      system.removeEventListener("change", read);
      stop();
    };
  }, []);
  return resolveColor;
}

export const coloringOf = ({ cards }: Board, lens: LensColors | null): Coloring => ({
  toneOf: (id) => (lens ? lens.marks.get(id)?.tone : cards.get(id)?.marks?.color),
  isLens: lens !== null,
});

export function useScene(resolveColor: ResolveColor): Scene {
  const board = useBoard((state) => state.board);
  const selected = useView((view) => view.selected);
  const overlays = useOverlays();
  const colors = useLens((lens) => lens.colors);
  return useMemo(
    () => ({
      board,
      resolveColor,
      selected,
      overlays: Object.values(overlays),
      coloring: coloringOf(board, colors),
    }),
    [board, resolveColor, selected, overlays, colors],
  );
}
