import { useMemo } from "react";
import { planOf, STATUS_COLORS } from "../../../graph-model/index.ts";
import { type LensColors, type LensMark, useLensColors } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";

export default function StatusLens() {
  const cards = useBoard((state) => state.allCards);
  const structure = useBoard((state) => state.structure);
  const colors = useMemo((): LensColors => {
    const marks = new Map<string, LensMark>();
    for (const { id, nodes } of structure?.scenes.byId.values() ?? []) {
      const label = cards.get(id)?.node;
      const status = label && planOf(label).status;
      if (!status) continue;
      const tone = STATUS_COLORS.get(status) ?? "yellow";
      for (const node of nodes) marks.set(node, { tone, text: node === id ? status : undefined });
    }
    const hasOthers = [...marks.values()].some(({ tone }) => tone === "yellow");
    const legend = [...STATUS_COLORS].map(([text, tone]) => ({ tone, text }));
    return {
      marks,
      legend: hasOthers ? [...legend, { tone: "yellow", text: "another status" }] : legend,
      subject: "how far along each scene is",
    };
  }, [cards, structure]);
  useLensColors(colors);
  return (
    colors.marks.size === 0 && (
      <span className="muted">No scene has one yet. Give it in the Outline.</span>
    )
  );
}
