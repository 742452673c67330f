import { useMemo, useState } from "react";
import { groupBy, nodeAt, sectionAt } from "../../graph-model/index.ts";
import { nameUses } from "../../language/index.ts";
import { certainUses } from "../search/index.ts";
import { useSession } from "../session/index.ts";
import { Select } from "../ui/index.ts";
import {
  type LensColors,
  type LensMark,
  useLensColors,
  useSettledStory,
} from "../workspace/index.ts";
import { storyVariables } from "./story-variables.ts";

const CHANGES: LensMark = { tone: "green", text: "Changes it" };
const TESTS: LensMark = { tone: "orange", text: "Reads it" };
const BOTH: LensMark = { tone: "purple", text: "Reads and changes it" };

export default function VariableLens() {
  const { live } = useSession();
  const story = useSettledStory();
  const [chosen, setChosen] = useState("");
  const names = useMemo(() => storyVariables(story).map(({ name }) => name), [story]);
  const name = names.includes(chosen) ? chosen : names[0];
  useLensColors(
    useMemo((): LensColors | null => {
      if (!name) return null;
      const byCard = groupBy(certainUses(nameUses(story, name)), (use) => {
        const site = sectionAt(live.story, use);
        return (site && nodeAt(live.flow, site)?.id) ?? "";
      });
      const marks = [...byCard].map(([id, uses]): [string, LensMark] => {
        const writes = uses.filter(({ role }) => role === "sets");
        // `trust += 1` reads it too, but only to change it.
        const reads = uses.some((use) => !writes.some(({ line }) => line === use.line));
        return [id, writes.length === 0 ? TESTS : reads ? BOTH : CHANGES];
      });
      return {
        marks: new Map(marks),
        legend: [CHANGES, TESTS, BOTH].map(({ tone, text = "" }) => ({ tone, text })),
        subject: `where ${name} matters`,
      };
    }, [live, story, name]),
  );
  if (!name) return <span className="muted">The story has no variables.</span>;
  const options = names.map((value) => ({ value, label: value }));
  return <Select label="Variable" hideLabel options={options} value={name} onChange={setChosen} />;
}
