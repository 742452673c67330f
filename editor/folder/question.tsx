import "./folder-banner.css";
import { FolderX } from "lucide-react";
import type { FolderQuestion } from "../../collab-server/protocol.ts";
import { api, useSession } from "../session/index.ts";
import { Button, counted } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { answer } from "./answer.ts";
import { usePauseReason } from "./use-pause.ts";
import { useQuestion } from "./use-question.ts";
import { QUESTIONS, wordingOf } from "./wording.ts";

function Files({ paths, pathCount }: FolderQuestion) {
  if (pathCount === 0) return null;
  return (
    <details>
      <summary>{counted(pathCount, "file")}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list is scrolled with the keyboard. */}
      <ul tabIndex={0} aria-label="Files in question">
        {paths.map((path) => (
          <li key={path}>{path}</li>
        ))}
        {pathCount > paths.length && <li>and {pathCount - paths.length} more</li>}
      </ul>
    </details>
  );
}

export default function Question() {
  const session = useSession();
  const { question, refresh } = useQuestion();
  const reason = usePauseReason();
  const isOwner = session.role === "owner";
  return (
    <section className="folder-banner row" data-tone="warning" aria-label="Syncing is paused">
      <FolderX aria-hidden />
      <div className="folder-banner-text">
        <p role="alert">
          <strong>Syncing is paused.</strong> {reason}
        </p>
        {question && (
          <p>
            <strong>{QUESTIONS[question.kind].title}</strong> {QUESTIONS[question.kind].hint}
          </p>
        )}
        <p>
          {session.canEdit && "You can go on writing: your edits are kept on the server. "}
          Syncing resumes by itself if the folder is put right, or when{" "}
          {isOwner ? "you choose" : "the owner chooses"} what happens.
        </p>
        {question && <Files {...question} />}
      </div>
      <div className="folder-banner-choices row">
        {isOwner &&
          question?.choices.map((choice) => (
            <Button
              key={choice}
              onClick={() => attempt(() => answer(session, question, choice).finally(refresh))}
            >
              {wordingOf(question.kind, choice).action}…
            </Button>
          ))}
        <a href={api.exportUrl(session.id)} download>
          Download a copy
        </a>
      </div>
    </section>
  );
}
