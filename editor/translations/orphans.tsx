import { CircleCheck, Link } from "lucide-react";
import { useMemo } from "react";
import {
  type LanguageReport,
  type Match,
  matchOrphans,
  type Original,
  reattach,
  sureLinks,
  translationReports,
} from "../../analysis/index.ts";
import { type Place, placeOf, type Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Badge, Button, counted, EmptyState, Notice, VirtualList } from "../ui/index.ts";
import { useCommand } from "../workspace/index.ts";
import { Reworded } from "./translation-line.tsx";

interface OrphansProps {
  story: Story;
  report: LanguageReport;
  onReveal: (place: Place) => void;
}

/**
 * Translations whose line changed outside the editor, each with the lines that it may belong to.
 */
export function Orphans({ story, report, onReveal }: OrphansProps) {
  const { canEdit } = useSession();
  const run = useCommand();
  const all = useMemo(() => matchOrphans(story, translationReports(story)), [story]);
  const matches = all.filter(({ language }) => language === report.language);
  const sure = sureLinks(all);
  if (matches.length === 0)
    return <EmptyState icon={CircleCheck} title="Every translation has its line" />;
  // One answer settles the same line in every language.
  const attach = ({ orphan }: Match, line: Original): void => {
    const alike = all.filter(
      (other) => other.orphan.key === orphan.key && other.candidates.includes(line),
    );
    run((draft) =>
      reattach(
        draft,
        alike.map((other) => [other.orphan, line]),
      ),
    );
  };
  return (
    <>
      <Notice>
        <span className="row">
          <span className="grow">
            The lines that these were made for were changed or removed. Their text is kept.
          </span>
          {canEdit && sure.length > 0 && (
            <Button
              variant="primary"
              icon={Link}
              onClick={() => run((draft) => reattach(draft, sure))}
            >
              Re-attach {counted(sure.length, "sure match", "sure matches")} in all languages
            </Button>
          )}
        </span>
      </Notice>
      <VirtualList label="Orphaned translations" items={matches} rowHeight={96}>
        {(match) => {
          const { orphan, candidates } = match;
          const place = placeOf(story, orphan.section, orphan.line);
          return (
            <div className="translation-line orphan">
              <div>
                <div className="row translation-meta muted">
                  <button type="button" className="truncate" onClick={() => onReveal(place)}>
                    {place.file}:{place.line}
                  </button>
                </div>
                <p dir="auto">{orphan.text}</p>
                <p dir="auto" className="muted">
                  {orphan.from}
                </p>
              </div>
              <div className="stack">
                {candidates.length === 0 && (
                  <p className="muted">No untranslated line is like it.</p>
                )}
                {candidates.map((line) => (
                  <div key={line.key} className="row">
                    <p dir="auto" className="grow">
                      <Reworded from={orphan.from ?? line.what} to={line.what} />
                    </p>
                    <Badge tone={match.sure ? "success" : "warning"}>
                      {match.sure ? "Sure" : "Unsure"}
                    </Badge>
                    <Button
                      size="small"
                      icon={Link}
                      disabled={!canEdit}
                      onClick={() => attach(match, line)}
                    >
                      Attach
                    </Button>
                  </div>
                ))}
              </div>
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}
