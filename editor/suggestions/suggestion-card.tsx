import { Check, X } from "lucide-react";
import { useEffect, useRef } from "react";
import { speakerName } from "../../analysis/index.ts";
import {
  nodeAt,
  placeOf,
  type Spoken,
  type SuggestedChange,
  Suggestions,
} from "../../graph-model/index.ts";
import { Avatar } from "../presence/index.ts";
import { useSession } from "../session/index.ts";
import { Button, Notice, Time } from "../ui/index.ts";
import { attempt, reveal, wordDifferences } from "../workspace/index.ts";
import { accept, reject } from "./deciding.ts";
import type { Placed } from "./placing.ts";
import { useSuggestions } from "./store.ts";
import { warningOf } from "./wording.ts";

function Words({ before, after }: { before: string; after: string }) {
  const differences = wordDifferences(before, after);
  return (
    <>
      {differences.map(({ from, to, insert }, at) => (
        <span key={from}>
          {before.slice(differences[at - 1]?.to ?? 0, from)}
          {from < to && <del>{before.slice(from, to)}</del>}
          {insert && <ins>{insert}</ins>}
        </span>
      ))}
      {before.slice(differences.at(-1)?.to ?? 0)}
    </>
  );
}

function Change({ change }: { change: SuggestedChange }) {
  const { story } = useSession().live;
  const cue = (line: Spoken | null): string =>
    line?.who ? `${speakerName(story, line.who)}: ` : "";
  const pairs: [Spoken | null, Spoken | null][] =
    change.kind === "add"
      ? change.lines.map((line) => [null, line])
      : [[change.was, change.kind === "reword" ? change.now : null]];
  return pairs.map(([was, now], at) => (
    <p key={String(at)} dir="auto">
      <Words before={cue(was) + (was?.text ?? "")} after={cue(now) + (now?.text ?? "")} />
    </p>
  ));
}

function Buttons({ suggestion }: { suggestion: Placed }) {
  const session = useSession();
  const { canEdit, canComment, info, comments } = session;
  const { id, author, fit, decision } = suggestion;
  const stored = new Suggestions(comments);
  const isMine = canComment && author.id === info.person;
  if (decision)
    return (
      <div className="row">
        <span className="grow muted">
          {decision.verdict === "accepted" ? "Accepted" : "Rejected"} by {decision.by.name}
        </span>
        {canEdit && (
          <Button size="small" onClick={() => attempt(() => stored.reopen(id))}>
            Reopen
          </Button>
        )}
      </div>
    );
  return (
    <div className="row">
      {canEdit && fit !== "gone" && fit !== "unusable" && (
        <Button
          size="small"
          icon={Check}
          onClick={() => attempt(() => accept(session, suggestion))}
        >
          {fit === "changed" ? "Accept anyway" : "Accept"}
        </Button>
      )}
      {canEdit && !isMine && (
        <Button size="small" icon={X} onClick={() => attempt(() => reject(session, [id]))}>
          Reject
        </Button>
      )}
      {isMine && (
        <Button size="small" icon={X} onClick={() => attempt(() => stored.withdraw(id))}>
          Withdraw
        </Button>
      )}
    </div>
  );
}

export function SuggestionCard({ suggestion }: { suggestion: Placed }) {
  const { live } = useSession();
  const { id, author, time, change, edit, fit, decision, anchor } = suggestion;
  const isSelected = useSuggestions(({ selected }) => selected === id);
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isSelected) card.current?.scrollIntoView({ block: "nearest" });
  }, [isSelected]);
  const scene = (edit && nodeAt(live.flow, edit.target)?.owner) ?? anchor.around?.label ?? "";
  const warning = decision ? null : warningOf(suggestion);
  const show = (): void => {
    useSuggestions.setState({ selected: id });
    if (edit) reveal(placeOf(live.story, edit.target.section, edit.target.line));
  };
  return (
    <article
      ref={card}
      className="suggestion"
      aria-label={`Suggestion by ${author.name}`}
      data-selected={isSelected}
    >
      <div className="row">
        <Avatar {...author} />
        <strong className="truncate">{author.name}</strong>
        <span className="suggestion-time muted">
          <Time at={time} />
        </span>
      </div>
      <button type="button" className="suggestion-words ui-clickable" onClick={show}>
        <span className="muted truncate">{scene}</span>
        <Change change={change} />
      </button>
      {warning && (
        <Notice tone="warning">
          <p>{warning}</p>
          {fit === "changed" && edit && (
            <>
              <p className="muted">Accepting it now would do this:</p>
              <Change change={edit.change} />
            </>
          )}
        </Notice>
      )}
      <Buttons suggestion={suggestion} />
    </article>
  );
}
