import { Languages, Plus } from "lucide-react";
import {
  coverageOf,
  type LanguageReport,
  TRANSLATION_STATES,
  wholeReport,
} from "../../analysis/index.ts";
import { languagesOf } from "../../codegen/index.ts";
import { useSession } from "../session/index.ts";
import { Badge, Button, EmptyState, IconButton, PanelBody, PanelHeader } from "../ui/index.ts";
import { useSettledStory } from "../workspace/index.ts";
import { IdChoice } from "./id-choice.tsx";
import { askNewLanguage } from "./new-language.tsx";
import { openLanguage, useOpenLanguage } from "./open-language.ts";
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
  const { canEdit, saveState } = useSession();
  const story = useSettledStory();
  const open = useOpenLanguage();
  // A translator's language need not exist yet, and one that was just started has not settled.
  const languages = [
    ...new Set([saveState.translates ?? [], languagesOf(story), open ?? []].flat()),
  ];
  const reports = languages.map((language) => wholeReport(story, language));
  const start = async (): Promise<void> => openLanguage((await askNewLanguage()) ?? null);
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
            onOpen={() => openLanguage(report.language)}
          />
        ))}
        <IdChoice story={story} />
      </PanelBody>
      {open !== null && (
        <SideBySide story={story} language={open} languages={languages} onLanguage={openLanguage} />
      )}
    </>
  );
}
