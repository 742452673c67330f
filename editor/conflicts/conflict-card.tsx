import type { ReactNode } from "react";
import type { Conflict } from "../../merge/index.ts";
import { useSession } from "../session/index.ts";
import { Button } from "../ui/index.ts";
import "./conflicts.css";
import { type Version, versionsOf } from "./versions.ts";
import { type Choice, causeOf, choicesFor } from "./wording.ts";

function ChoiceButton({ choice }: { choice: Choice }): ReactNode {
  return (
    <Button size="small" onClick={choice.run}>
      {choice.label}
    </Button>
  );
}

function VersionView({
  version,
  choice,
}: {
  version: Version;
  choice: Choice | undefined;
}): ReactNode {
  const { owner, state, parts, isCode } = version;
  const Text = isCode ? "pre" : "p";
  return (
    <figure className="conflict-version" aria-label={owner}>
      <figcaption>
        <strong>{owner}</strong>
        {state && <span className="muted">, {state}</span>}
      </figcaption>
      {parts.some(({ text }) => text !== "") ? (
        <Text dir={isCode ? undefined : "auto"}>
          {parts.map(({ text, differs }, at) =>
            differs ? <mark key={String(at)}>{text}</mark> : text,
          )}
        </Text>
      ) : (
        <p className="muted">No lines</p>
      )}
      {choice && (
        <ChoiceButton
          choice={{ ...choice, label: state === "set aside" ? "Use this instead" : choice.label }}
        />
      )}
    </figure>
  );
}

/**
 * What happened, each version with its owner and its differing words, and the buttons that settle
 * it.
 */
export function ConflictCard({ conflict }: { conflict: Conflict }): ReactNode {
  const session = useSession();
  const versions = versionsOf(session.live.story, session.live.flow, conflict);
  const choices = choicesFor(session, conflict);
  const rest = choices.filter(({ settlement }) =>
    versions.every(({ chosenBy }) => chosenBy !== settlement),
  );
  return (
    <>
      <p>{causeOf(conflict)}</p>
      {versions.map((version, at) => (
        <VersionView
          key={String(at)}
          version={version}
          choice={choices.find(({ settlement }) => settlement === version.chosenBy)}
        />
      ))}
      {rest.length > 0 && (
        <div className="conflict-choices">
          {rest.map((choice) => (
            <ChoiceButton key={choice.settlement} choice={choice} />
          ))}
        </div>
      )}
    </>
  );
}

/**
 * A press that began on one conflict must not end on another that a teammate's edit has put in its
 * place.
 */
export const identityOf = (conflict: Conflict): string =>
  `${conflict.section.id} ${conflict.kind} ${conflict.kind === "git" ? conflict.theirs.script : conflict.kept}`;
