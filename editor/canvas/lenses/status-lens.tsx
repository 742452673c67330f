import { useMemo } from "react";
import { type MapTone, planOf, STATUSES } from "../../../graph-model/index.ts";
import { type LensColors, type LensMark, useLensColors } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";

const TONES: Readonly<Record<(typeof STATUSES)[number], MapTone>> = {
  planned: "purple",
  draft: "orange",
  revised: "blue",
  final: "green",
};

export default function StatusLens() {
  const cards = useBoard((state) => state.allCards);
  const structure = useBoard((state) => state.structure);
  const colors = useMemo((): LensColors => {
    const marks = new Map<string, LensMark>();
    for (const { id, nodes } of structure?.scenes.byId.values() ?? []) {
      const label = cards.get(id)?.node;
      const status = label && planOf(label).status;
      if (!status) continue;
      const tone = new Map(Object.entries(TONES)).get(status) ?? "yellow";
      for (const node of nodes) marks.set(node, { tone, text: node === id ? status : undefined });
    }
    const hasOthers = [...marks.values()].some(({ tone }) => tone === "yellow");
    const legend = STATUSES.map((status) => ({ tone: TONES[status], text: status as string }));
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
