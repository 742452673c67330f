import {
  CircleCheck,
  CircleX,
  Ellipsis,
  Lightbulb,
  type LucideIcon,
  Settings2,
  TriangleAlert,
  Wrench,
} from "lucide-react";
import { useMemo, useState } from "react";
import { isCheckCode, PROVED_CODES } from "../../analysis/index.ts";
import { groupBy, isScriptPath, type Severity } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  counted,
  EmptyState,
  IconButton,
  ListRow,
  Loading,
  Menu,
  Notice,
  PanelHeader,
  SectionTitle,
  showDialog,
  TextField,
  type Tone,
  VirtualList,
  WithCode,
} from "../ui/index.ts";
import { openPanel, reveal } from "../workspace/index.ts";
import { CheckSettingsDialog } from "./check-settings.tsx";
import { quickFixes } from "./problem-actions.ts";
import { problemMenu } from "./problem-menu.ts";
import { type ShownProblem, useProblems } from "./problem-store.ts";
import "./problems.css";

const LOOKS: Readonly<Record<Severity, { icon: LucideIcon; tone: Tone }>> = {
  error: { icon: CircleX, tone: "danger" },
  warning: { icon: TriangleAlert, tone: "warning" },
  hint: { icon: Lightbulb, tone: "blue" },
};
const SEVERITIES = Object.keys(LOOKS) as Severity[];

function SeverityIcon({ severity }: { severity: Severity }) {
  const { icon: Icon, tone } = LOOKS[severity];
  return <Icon className="problem-icon" data-tone={tone} role="img" aria-label={severity} />;
}

function ProblemRow({ problem }: { problem: ShownProblem }) {
  const session = useSession();
  const { severity, message, line, code, file } = problem;
  const [fix] = quickFixes(session, problem);
  const more = <IconButton icon={Ellipsis} size="small" label="Fix or ignore" />;
  return (
    <div className="problem">
      <ListRow
        wrap
        leading={<SeverityIcon severity={severity} />}
        title={
          PROVED_CODES.some((proved) => proved === code) ? <WithCode text={message} /> : message
        }
        detail={line === undefined ? code : `Line ${line} · ${code}`}
        onClick={() => (isScriptPath(file) ? reveal(problem) : openPanel("assets"))}
        trailing={
          session.canEdit &&
          isCheckCode(code) && (
            <Menu trigger={more} align="end" items={() => problemMenu(session, problem)} />
          )
        }
      />
      {fix && (
        <Button className="problem-fix" size="small" icon={Wrench} onClick={fix.run}>
          <span className="truncate">{fix.label}</span>
        </Button>
      )}
    </div>
  );
}

/** Files with the worst problems come first. */
function rowsOf(problems: readonly ShownProblem[]): (string | ShownProblem)[] {
  const rank = ({ severity }: ShownProblem): number => SEVERITIES.indexOf(severity);
  const sorted = problems.toSorted(
    (a, b) => rank(a) - rank(b) || Number(isScriptPath(b.file)) - Number(isScriptPath(a.file)),
  );
  return [...groupBy(sorted, ({ file }) => file)].flatMap(([file, found]) => [file, ...found]);
}

export default function ProblemsPanel() {
  const { problems, counts, failure, unproved } = useProblems();
  const [hidden, setHidden] = useState<readonly Severity[]>([]);
  const [filter, setFilter] = useState("");
  const rows = useMemo(() => {
    const matches = ({ severity, message, code, file }: ShownProblem): boolean =>
      !hidden.includes(severity) &&
      `${message} ${code} ${file}`.toLowerCase().includes(filter.trim().toLowerCase());
    return rowsOf(problems?.filter(matches) ?? []);
  }, [problems, hidden, filter]);
  const toggle = (severity: Severity): void =>
    setHidden(
      hidden.includes(severity)
        ? hidden.filter((other) => other !== severity)
        : [...hidden, severity],
    );
  return (
    <>
      <PanelHeader title="Problems">
        <IconButton
          icon={Settings2}
          label="Choose checks"
          onClick={() => showDialog((close) => <CheckSettingsDialog onClose={close} />)}
        />
      </PanelHeader>
      {failure && (
        <Notice tone="danger">
          The checks stopped, so this list may be out of date. {failure}
        </Notice>
      )}
      {unproved && (
        <details className="problems-skipped muted padded">
          <summary>Some checks were skipped</summary>
          <p>{unproved}</p>
          <p>The Explorer looks for them by playing.</p>
        </details>
      )}
      {problems === null && !failure && <Loading label="Checking the story…" />}
      {problems?.length === 0 && (
        <EmptyState
          icon={CircleCheck}
          title={unproved === null ? "No problems" : "No problems found so far"}
        >
          Flow, names, assets, text and translations are checked as you write.
        </EmptyState>
      )}
      {Boolean(problems?.length) && (
        <>
          <div className="problem-filters stack padded">
            <div className="row">
              {SEVERITIES.map((severity) => (
                <Button
                  key={severity}
                  size="small"
                  data-tone={LOOKS[severity].tone}
                  aria-pressed={!hidden.includes(severity)}
                  onClick={() => toggle(severity)}
                >
                  {counted(counts[severity], severity)}
                </Button>
              ))}
            </div>
            <TextField
              label="Filter problems"
              hideLabel
              type="search"
              placeholder="Filter by text, file or code"
              value={filter}
              onChange={setFilter}
            />
          </div>
          {rows.length === 0 && <EmptyState title="Nothing matches these filters" />}
          <VirtualList label="Problems" items={rows} rowHeight={60}>
            {(row) =>
              typeof row === "string" ? (
                <SectionTitle>{row}</SectionTitle>
              ) : (
                <ProblemRow problem={row} />
              )
            }
          </VirtualList>
        </>
      )}
    </>
  );
}
