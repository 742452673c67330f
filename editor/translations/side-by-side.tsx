import { CircleCheck } from "lucide-react";
import { useMemo, useState } from "react";
import {
  coverageOf,
  type LanguageReport,
  type Original,
  type TranslationRow,
  type TranslationState,
  translationReports,
} from "../../analysis/index.ts";
import type { Place, Story } from "../../graph-model/index.ts";
import { Dialog, EmptyState, Loading, Select, Tabs, TextField, VirtualList } from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";
import { Orphans } from "./orphans.tsx";
import { STATE_LOOKS } from "./states.ts";
import { TranslationLine } from "./translation-line.tsx";

type View = "all" | Exclude<TranslationState, "translated"> | "orphaned";

const idOf = ({ kind, key }: Original): string => `${kind} ${key}`;

interface LinesProps {
  report: LanguageReport;
  view: View;
  search: string;
  onReveal: (place: Place) => void;
}

function Lines({ report, view, search, onReveal }: LinesProps) {
  // A row that has matched stays, so that it does not vanish from under the translator's first
  // keystroke.
  const [matched] = useState(() => new Set<string>());
  const rows = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const matches = ({ state, original, translation }: TranslationRow): boolean =>
      (view === "all" || state === view) &&
      (!wanted ||
        `${original.what}\n${translation?.text ?? ""}\n${original.key}\n${original.section.file}`
          .toLowerCase()
          .includes(wanted));
    for (const row of report.rows) if (matches(row)) matched.add(idOf(row.original));
    return report.rows.filter(({ original }) => matched.has(idOf(original)));
  }, [report, view, search, matched]);
  if (rows.length === 0)
    return <EmptyState icon={CircleCheck} title={search ? "No line matches" : "Nothing here"} />;
  return (
    <VirtualList label="Lines" items={rows} rowHeight={72}>
      {({ original }) => (
        <TranslationLine
          key={idOf(original)}
          language={report.language}
          original={original}
          onReveal={onReveal}
        />
      )}
    </VirtualList>
  );
}

interface SideBySideProps {
  story: Story;
  language: string;
  /** Null closes the view. */
  onLanguage: (language: string | null) => void;
}

export function SideBySide({ story, language, onLanguage }: SideBySideProps) {
  const reports = translationReports(story);
  const report = reports.find((one) => one.language === language);
  const [view, setView] = useState<View>("all");
  const [search, setSearch] = useState("");
  const coverage = report && coverageOf(report);
  const tab = (id: View, title: string) => ({
    id,
    title: `${title} (${coverage?.[id === "all" ? "total" : id].toLocaleString("en")})`,
  });
  const tabs = [
    tab("all", "All"),
    ...(["missing", "stale", "same"] as const).map((state) => tab(state, STATE_LOOKS[state].title)),
    tab("orphaned", "Orphaned"),
  ];
  const show = (place: Place): void => {
    onLanguage(null);
    reveal(place, place.file.startsWith("tl/") ? { tab: "script" } : {});
  };
  const filters = (
    <div className="row translation-filters">
      {view !== "orphaned" && (
        <TextField
          label="Find a line"
          hideLabel
          type="search"
          placeholder="Find a line, label or file"
          value={search}
          onChange={setSearch}
        />
      )}
      <Select
        label="Language"
        hideLabel
        value={language}
        options={reports.map((one) => ({ value: one.language, label: one.language }))}
        onChange={onLanguage}
      />
    </div>
  );
  return (
    <Dialog title={`Translation: ${language}`} size="full" onClose={() => onLanguage(null)}>
      {report ? (
        <Tabs label="Show" tabs={tabs} value={view} onChange={setView} actions={filters}>
          {view === "orphaned" ? (
            <Orphans story={story} report={report} onReveal={show} />
          ) : (
            <Lines
              key={`${language} ${view} ${search}`}
              report={report}
              view={view}
              search={search}
              onReveal={show}
            />
          )}
        </Tabs>
      ) : (
        <Loading />
      )}
    </Dialog>
  );
}
