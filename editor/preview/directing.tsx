import { Move, TextCursor } from "lucide-react";
import { useEffect } from "react";
import { create } from "zustand";
import { overflowMarks, SpriteHandles, statementAt, usesTextBox } from "../directing/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { IconButton } from "../ui/index.ts";
import { openNode, setLineMarks, useCaretLine, useView } from "../workspace/index.ts";
import { readStored, writeStored } from "./browser-storage.ts";
import type { Player } from "./player.ts";
import { usePreview } from "./preview-store.ts";
import { nodeAtLocation } from "./route-overlay.ts";

const FOLLOWS_KEY = "follows-caret";
/** A caret that is only passing through a line does not move the stage. */
const REST_MS = 300;

const useDirecting = create(() => ({
  follows: readStored(FOLLOWS_KEY) !== false,
  isPlacing: false,
}));

const isWriting = (): boolean => document.activeElement?.closest(".cm-content") != null;

function followCaret({ live }: ProjectSession, player: Player): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (): void => {
    const caret = useCaretLine.getState();
    const found = caret && isWriting() && statementAt(live.story, caret);
    if (!found || !useDirecting.getState().follows) return;
    const spot = usePreview.getState().status?.spot;
    if (spot && statementAt(live.story, spot)?.statement === found.statement) return;
    player.playFrom({ section: found.section.id, line: found.statement.span.line }, false);
  };
  const stopCaret = useCaretLine.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(show, REST_MS);
  });
  const stopPlay = usePreview.subscribe(({ status }, { status: old }) => {
    const section = status?.spot?.section;
    if (!old || !section || section === old.spot?.section || isWriting()) return;
    const node = nodeAtLocation(live, status.spot);
    const isOpen = useView.getState().openSection === section;
    if (node && !isOpen && useDirecting.getState().follows) openNode(node, { show: false });
  });
  return () => {
    clearTimeout(timer);
    stopCaret();
    stopPlay();
  };
}

/** The stage knows the text box once it has shown a line in it. */
function markOverflows({ live }: ProjectSession, player: Player): () => void {
  let overflows: ((line: string) => boolean) | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;
  const mark = async (): Promise<void> => {
    const { status, settings, failure } = usePreview.getState();
    // The stage may still be loading when the first line is ready.
    if (!player.stage) return failure ? undefined : markSoon();
    const { statement } = (status?.spot && statementAt(live.story, status.spot)) ?? {};
    const isInBox = statement?.kind === "say" && usesTextBox(live.story, statement);
    if (isInBox && status?.event.event === "say" && !status.frame.inMenu)
      overflows = await player.stage.overflowTest();
    const section = live.section(useView.getState().openSection ?? "");
    if (isOver || !section || !overflows) return;
    setLineMarks("overflow", overflowMarks(live.story, section, settings.language, overflows));
  };
  const markSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(mark, REST_MS);
  };
  const stops = [usePreview.subscribe(markSoon), useView.subscribe(markSoon)];
  markSoon();
  return () => {
    isOver = true;
    clearTimeout(timer);
    for (const stop of stops) stop();
    setLineMarks("overflow", []);
  };
}

/** Ties the stage to the screenplay for as long as the preview is open. */
export function Directing({ player }: { player: Player }) {
  const session = useSession();
  const status = usePreview((state) => state.status);
  const isPlacing = useDirecting((state) => state.isPlacing);
  useEffect(() => followCaret(session, player), [session, player]);
  useEffect(() => markOverflows(session, player), [session, player]);
  useEffect(() => () => useDirecting.setState({ isPlacing: false }), []);
  return isPlacing && session.canEdit && status && player.stage ? (
    <SpriteHandles stage={player.stage} status={status} />
  ) : null;
}

export function DirectingButtons() {
  const { canEdit } = useSession();
  const { follows, isPlacing } = useDirecting();
  return (
    <>
      <IconButton
        size="small"
        icon={TextCursor}
        label="Keep the stage and the screenplay together"
        pressed={follows}
        onClick={() => {
          writeStored(FOLLOWS_KEY, !follows);
          useDirecting.setState({ follows: !follows });
        }}
      />
      {canEdit && (
        <IconButton
          size="small"
          icon={Move}
          label="Place sprites"
          pressed={isPlacing}
          onClick={() => useDirecting.setState({ isPlacing: !isPlacing })}
        />
      )}
    </>
  );
}
