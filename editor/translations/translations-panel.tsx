import { Languages, Plus } from "lucide-react";
import { useState } from "react";
import {
  coverageOf,
  type LanguageReport,
  TRANSLATION_STATES,
  translationReports,
} from "../../analysis/index.ts";
import { addLanguage, toName } from "../../codegen/index.ts";
import { useSession } from "../session/index.ts";
import {
  askText,
  Badge,
  Button,
  EmptyState,
  IconButton,
  PanelBody,
  PanelHeader,
} from "../ui/index.ts";
import { useCommand, useSettledStory } from "../workspace/index.ts";
import { IdChoice } from "./id-choice.tsx";
import { SideBySide } from "./side-by-side.tsx";
import { STATE_LOOKS } from "./states.ts";
import "./translations.css";

function LanguageCard({ report, onOpen }: { report: LanguageReport; onOpen: () => void }) {
  const coverage = coverageOf(report);
  const states = TRANSLATION_STATES.filter((state) => coverage[state] > 0);
  return (
    <button type="button" className="language-card" onClick={onOpen}>
      <span className="row">
        <strong className="grow truncate">{report.language}</strong>
        <span className="muted">
          {coverage.translated.toLocaleString("en")} of {coverage.total.toLocaleString("en")}
        </span>
      </span>
      <span className="coverage-bar">
        {states.map((state) => (
          <span
            key={state}
            data-tone={STATE_LOOKS[state].tone}
            data-state={state}
            style={{ flexGrow: coverage[state] }}
          />
        ))}
      </span>
      <span className="row language-counts">
        {states
          .filter((state) => state !== "translated")
          .map((state) => (
            <Badge key={state} tone={state === "stale" ? "warning" : "neutral"}>
              {coverage[state].toLocaleString("en")} {STATE_LOOKS[state].title.toLowerCase()}
            </Badge>
          ))}
        {coverage.orphaned > 0 && <Badge tone="danger">{coverage.orphaned} orphaned</Badge>}
      </span>
    </button>
  );
}

export default function TranslationsPanel() {
  const { canEdit } = useSession();
  const run = useCommand();
  const story = useSettledStory();
  const reports = translationReports(story);
  const [open, setOpen] = useState<string | null>(null);
  const start = async (): Promise<void> => {
    const typed = await askText({
      title: "New language",
      label: "Language",
      hint: "A name such as french or brazilian_portuguese. Its files go in tl/, where Ren'Py looks for them.",
      action: "Start translating",
      check: (value) => (toName(value) ? null : "Type the language's name."),
    });
    if (typed === undefined) return;
    const language = toName(typed).toLowerCase();
    run((draft) => {
      addLanguage(draft, language);
      draft.also(() => setOpen(language));
    });
  };
  return (
    <>
      <PanelHeader title="Translations">
        {canEdit && <IconButton icon={Plus} label="New language" onClick={start} />}
      </PanelHeader>
      <PanelBody>
        {reports.length === 0 && (
          <EmptyState
            icon={Languages}
            title="No translations yet"
            action={canEdit && <Button onClick={start}>Start a language</Button>}
          >
            Translations stay attached when you reword a line, or rename, split or move a label.
          </EmptyState>
        )}
        {reports.map((report) => (
          <LanguageCard
            key={report.language}
            report={report}
            onOpen={() => setOpen(report.language)}
          />
        ))}
        <IdChoice story={story} />
      </PanelBody>
      {open !== null && <SideBySide story={story} language={open} onLanguage={setOpen} />}
    </>
  );
}
