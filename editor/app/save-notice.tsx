import "./save-notice.css";
import { Copy, Download, OctagonAlert, TriangleAlert } from "lucide-react";
import { useEffect } from "react";
import { useIsPaused } from "../folder/index.ts";
import { type ProjectSession, unsavedText, useSaveState, useSession } from "../session/index.ts";
import { Button, closeDialogs, confirm, copyText, download, toast } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";

async function discard({ sync }: ProjectSession): Promise<void> {
  const message = "They are removed from this browser for good. What the server has saved stays.";
  if (
    !(await confirm({
      title: "Discard your unsaved edits?",
      message,
      action: "Discard",
      danger: true,
    }))
  )
    return;
  await Promise.all(Object.values(sync.copies).map((copy) => copy.discard()));
  location.reload();
}

function RescueButtons() {
  const session = useSession();
  const { project, sync } = session;
  const text = (): string => unsavedText(project, sync.copies);
  const copy = (): void => {
    copyText(text());
    toast("Copied what was not saved, each label whole.", { tone: "success" });
  };
  const save = (): void =>
    download(`${project.name} (unsaved).txt`, new Blob([text()], { type: "text/plain" }));
  return (
    <div className="row">
      {text() !== "" && (
        <>
          <Button icon={Copy} onClick={copy}>
            Copy unsaved text
          </Button>
          <Button icon={Download} onClick={save}>
            Download unsaved text
          </Button>
        </>
      )}
      <Button onClick={() => attempt(() => discard(session))}>Discard…</Button>
    </div>
  );
}

function whatNext({ sync, saveState }: ProjectSession): string {
  if (!saveState.hasRefusedEdits) return "Everything that you wrote was saved.";
  if (!sync.canResume)
    return "Your last edits were not saved. Take a copy of them, then discard them to go on.";
  const keeper = sync.copies.story.isKept
    ? "This browser keeps them"
    : "They last only while this page is open";
  return `Your last edits were not saved. ${keeper}, and they are sent as soon as you may write here again.`;
}

function useWarningOnLeaving({ sync }: ProjectSession): void {
  useEffect(() => {
    const warn = (event: Event): void => {
      const wouldLose = Object.values(sync.copies).some(
        ({ hasUnsaved, isKept }) => hasUnsaved && !isKept,
      );
      if (wouldLose || sync.state.trouble !== null) event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [sync]);
}

/** A field may hold its text until it is left, and a dialog would cover the notice. */
function leaveFields(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  closeDialogs();
}

/** Says across the whole page that edits do not reach the server, and why. */
export function SaveNotice() {
  const session = useSession();
  const ended = useSaveState("ended");
  const trouble = useSaveState("trouble");
  const hasRefusedEdits = useSaveState("hasRefusedEdits");
  // A paused folder has a notice of its own.
  const isPaused = useIsPaused();
  useWarningOnLeaving(session);
  useEffect(() => {
    session.sync.onStopping = leaveFields;
  }, [session]);
  if (ended === null && (trouble === null || isPaused)) return null;
  const Icon = ended === null ? TriangleAlert : OctagonAlert;
  const stopped = session.canEdit ? "Commenting has stopped." : "Editing has stopped.";
  return (
    <div className="save-notice row" role="alert" data-tone={ended === null ? "warning" : "danger"}>
      <Icon aria-hidden />
      <div className="save-notice-text">
        <p>
          <strong>{ended === null ? "Forkline cannot save." : stopped}</strong> {ended ?? trouble}
        </p>
        {ended !== null && <p>{whatNext(session)}</p>}
      </div>
      {hasRefusedEdits && <RescueButtons />}
    </div>
  );
}
