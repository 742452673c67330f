import { useMemo, useState } from "react";
import { groupBy, summaryOf, symbolsOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Select } from "../ui/index.ts";
import { type LensColors, useLensColors, useSettledStory } from "../workspace/index.ts";
import { nameOf } from "./cast.tsx";

export default function CharacterLens() {
  const { live } = useSession();
  const story = useSettledStory();
  const [chosen, setChosen] = useState("");
  // Those who speak on the most cards come first.
  const speakers = useMemo(() => {
    const parts = [...live.flow.nodes.values()].flatMap((node) =>
      summaryOf(node).speakers.map((who) => ({ who, node })),
    );
    return [...groupBy(parts, ({ who }) => who)]
      .map(([value, own]) => {
        const character = symbolsOf(story).characters.get(value);
        return {
          value,
          label: character ? nameOf(character) : value,
          nodes: own.map(({ node }) => node),
        };
      })
      .sort((a, b) => b.nodes.length - a.nodes.length);
  }, [live, story]);
  const speaker = speakers.find(({ value }) => value === chosen) ?? speakers[0];
  useLensColors(
    useMemo((): LensColors | null => {
      if (!speaker) return null;
      const marks = speaker.nodes.map((node) => {
        const tone = summaryOf(node).speakers.length === 1 ? "purple" : "blue";
        return [
          node.id,
          { tone, text: node.kind === "label" ? speaker.label : undefined },
        ] as const;
      });
      return {
        marks: new Map(marks),
        legend: [
          { tone: "blue", text: "Speaks with others" },
          { tone: "purple", text: "Is the only speaker" },
        ],
        subject: `where ${speaker.label} speaks`,
      };
    }, [speaker]),
  );
  if (!speaker) return <span className="muted">Nobody speaks yet.</span>;
  return (
    <Select
      label="Character"
      hideLabel
      options={speakers}
      value={speaker.value}
      onChange={setChosen}
    />
  );
}
