import { CircleCheck } from "lucide-react";
import { useMemo, useState } from "react";
import {
  coverageOf,
  engineStringRows,
  type Original,
  type TranslationRow,
  type TranslationState,
  wholeReport,
} from "../../analysis/index.ts";
import { type Place, placeOf, type Story } from "../../graph-model/index.ts";
import { playInLanguage } from "../preview/index.ts";
import { useSession } from "../session/index.ts";
import { Dialog, EmptyState, Select, Tabs, TextField, VirtualList } from "../ui/index.ts";
import { attempt, reveal } from "../workspace/index.ts";
import { Orphans } from "./orphans.tsx";
import { SheetButtons } from "./sheet-buttons.tsx";
import { STATE_LOOKS } from "./states.ts";
import { TranslationLine } from "./translation-line.tsx";

type View = "all" | Exclude<TranslationState, "translated"> | "engine" | "orphaned";

const idOf = ({ kind, key }: Original): string => `${kind} ${key}`;

interface LinesProps {
  language: string;
  all: readonly TranslationRow[];
  view: View;
  search: string;
  onReveal: (place: Place) => void;
  onPlay: (original: Original) => void;
}

function Lines({ language, all, view, search, onReveal, onPlay }: LinesProps) {
  // A row that has matched stays, so that it does not vanish from under the translator's first
  // keystroke.
  const [matched] = useState(() => new Set<string>());
  const rows = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const matches = ({ state, original, translation }: TranslationRow): boolean =>
      (view === "all" || view === "engine" || state === view) &&
      (!wanted ||
        `${original.what}\n${translation?.text ?? ""}\n${original.key}\n${original.section.file}`
          .toLowerCase()
          .includes(wanted));
    for (const row of all) if (matches(row)) matched.add(idOf(row.original));
    return all.filter(({ original }) => matched.has(idOf(original)));
  }, [all, view, search, matched]);
  if (rows.length === 0)
    return <EmptyState icon={CircleCheck} title={search ? "Nothing matches" : "No such lines"} />;
  return (
    <VirtualList label="Lines" items={rows} rowHeight={72}>
      {({ original }) => (
        <TranslationLine
          key={idOf(original)}
          language={language}
          original={original}
          onReveal={onReveal}
          onPlay={onPlay}
        />
      )}
    </VirtualList>
  );
}

interface SideBySideProps {
  story: Story;
  language: string;
  languages: readonly string[];
  /** Null closes the view. */
  onLanguage: (language: string | null) => void;
}

export function SideBySide({ story, language, languages, onLanguage }: SideBySideProps) {
  const session = useSession();
  const report = useMemo(() => wholeReport(story, language), [story, language]);
  const engineRows = useMemo(() => engineStringRows(story, language), [story, language]);
  const [view, setView] = useState<View>("all");
  const [search, setSearch] = useState("");
  const coverage = coverageOf(report);
  const counts = { ...coverage, all: coverage.total, engine: engineRows.length };
  const tab = (id: View, title: string) => ({
    id,
    title: `${title} (${counts[id].toLocaleString("en")})`,
  });
  const tabs = [
    tab("all", "All"),
    ...(["missing", "stale", "same"] as const).map((state) => tab(state, STATE_LOOKS[state].title)),
    tab("orphaned", "Orphaned"),
    ...(engineRows.length > 0 ? [tab("engine", "Engine")] : []),
  ];
  const show = (place: Place): void => {
    onLanguage(null);
    reveal(place, place.file.startsWith("tl/") ? { tab: "script" } : {});
  };
  const play = ({ section, line }: Original): void => {
    show(placeOf(story, section, line));
    attempt(() => playInLanguage(session, language, { section: section.id, line }));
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
        options={languages.map((name) => ({ value: name, label: name }))}
        onChange={onLanguage}
      />
    </div>
  );
  return (
    <Dialog
      title={`Translation: ${language}`}
      size="full"
      onClose={() => onLanguage(null)}
      footer={<SheetButtons language={language} />}
    >
      <Tabs label="Show" tabs={tabs} value={view} onChange={setView} actions={filters}>
        {view === "orphaned" ? (
          <Orphans story={story} report={report} onReveal={show} />
        ) : (
          <Lines
            key={`${language} ${view} ${search}`}
            language={language}
            all={view === "engine" ? engineRows : report.rows}
            view={view}
            search={search}
            onReveal={show}
            onPlay={play}
          />
        )}
      </Tabs>
    </Dialog>
  );
}
