import { useMemo, useState } from "react";
import { translationReports } from "../../analysis/index.ts";
import { groupBy, nodeAt } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Select } from "../ui/index.ts";
import {
  type LensColors,
  type LensMark,
  useLensColors,
  useSettledStory,
} from "../workspace/index.ts";

export default function LanguageLens() {
  const { live } = useSession();
  const reports = translationReports(useSettledStory());
  const [chosen, setChosen] = useState("");
  const report = reports.find(({ language }) => language === chosen) ?? reports[0];
  useLensColors(
    useMemo((): LensColors | null => {
      if (!report) return null;
      const byCard = groupBy(report.rows, ({ original }) => nodeAt(live.flow, original)?.id ?? "");
      const marks = [...byCard].map(([id, rows]): [string, LensMark] => {
        const done = rows.filter(({ state }) => state === "translated").length;
        const tone = done === rows.length ? "green" : done > 0 ? "orange" : "red";
        return [id, { tone, text: `${done} of ${rows.length}` }];
      });
      return {
        marks: new Map(marks),
        legend: [
          { tone: "green", text: "Translated" },
          { tone: "orange", text: "In part" },
          { tone: "red", text: "Not yet" },
        ],
        subject: `progress in ${report.language}`,
      };
    }, [live, report]),
  );
  if (!report) return <span className="muted">There are no translations yet.</span>;
  const options = reports.map(({ language }) => ({ value: language, label: language }));
  return (
    <Select
      label="Language"
      hideLabel
      options={options}
      value={report.language}
      onChange={setChosen}
    />
  );
}
