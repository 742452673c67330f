import { CheckCheck, PencilLine } from "lucide-react";
import { useEffect, useState } from "react";
import { useSession } from "../session/index.ts";
import {
  Button,
  Checkbox,
  counted,
  EmptyState,
  PanelBody,
  PanelHeader,
  Tabs,
  toast,
} from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { acceptAll } from "./deciding.ts";
import type { Placed } from "./placing.ts";
import { isOpen, useSuggestions } from "./store.ts";
import { SuggestionCard } from "./suggestion-card.tsx";
import "./suggestions.css";

const MOST_DECIDED = 200;

export default function SuggestionsPanel() {
  const session = useSession();
  const { live, canEdit, canComment } = session;
  const { all, selected, arePlayed } = useSuggestions();
  const [tab, setTab] = useState<"open" | "decided">("open");
  useEffect(() => {
    if (all.some((one) => one.id === selected && isOpen(one))) setTab("open");
  }, [selected]);
  const order = new Map([...live.story.sections.keys()].map((id, at) => [id, at]));
  const rank = ({ edit }: Placed): number => order.get(edit?.target.section.id ?? "") ?? order.size;
  const open = all
    .filter(isOpen)
    .sort(
      (a, b) => rank(a) - rank(b) || (a.edit?.target.offset ?? 0) - (b.edit?.target.offset ?? 0),
    );
  const decided = all
    .filter((one) => !isOpen(one))
    .sort((a, b) => (b.decision?.time ?? 0) - (a.decision?.time ?? 0));
  const shown = tab === "open" ? open : decided.slice(0, MOST_DECIDED);
  const tabs = [
    { id: "open", title: `Open (${open.length})` },
    { id: "decided", title: `Decided (${decided.length})` },
  ] as const;
  const takeAll = (): void => {
    const count = acceptAll(session);
    const rest = count < open.length ? ` Look at the other ${open.length - count} one by one.` : "";
    toast(`Accepted ${counted(count, "suggestion")}.${rest}`);
  };
  return (
    <>
      <PanelHeader title="Suggestions">
        {canEdit && open.length > 0 && (
          <Button size="small" icon={CheckCheck} onClick={() => attempt(takeAll)}>
            Accept all
          </Button>
        )}
      </PanelHeader>
      <div className="suggestions-preview">
        <Checkbox
          label="Play with suggestions applied"
          checked={arePlayed}
          onChange={(on) => useSuggestions.setState({ arePlayed: on })}
        />
      </div>
      <Tabs label="Suggestions" tabs={tabs} value={tab} onChange={setTab}>
        <PanelBody className="suggestions">
          {shown.map((one) => (
            <SuggestionCard key={one.id} suggestion={one} />
          ))}
          {tab === "decided" && decided.length > MOST_DECIDED && (
            <p className="muted">These are the latest {MOST_DECIDED}.</p>
          )}
          {shown.length === 0 && (
            <EmptyState icon={PencilLine} title={`No ${tab} suggestions`}>
              {canComment && "Press Suggest above the screenplay, and write. "}
              The script stays as it is until an editor accepts.
            </EmptyState>
          )}
        </PanelBody>
      </Tabs>
    </>
  );
}
